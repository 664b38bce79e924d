import { expect, it } from "vitest";
import { findTopic, mergeTopics, topicNamed } from "../../src/topics/topic.ts";
import { parseTopics } from "../../src/topics/topics-file.ts";

const named = (...names) => names.map((topic) => ({ topic }));

it.each([
  ["c#", ["C", "C++", "C#"], "C#"],
  ["C#", ["C", "C++"], undefined],
  ["C", ["C++"], undefined],
  ["lost card", ["Lost_Card"], "Lost_Card"],
  ["bugs?", ["🐛 Bugs"], "🐛 Bugs"],
  ["alerts", ["🔴 Alerts", "🟢 Alerts"], undefined],
])("takes %j, among %j, for %j", (typed, names, found) => {
  expect(findTopic(named(...names), typed)?.topic).toBe(found);
});

it("counts a name as taken only if it differs in no more than case and spacing", () => {
  const topics = named("C", "Net", "v10", "Lost card");
  const taken = ["C#", "C++", "C-", ".NET", "v1.0", "lost-card"].filter((name) => topicNamed(topics, name));
  expect(taken).toEqual(["lost-card"]);
});

it("merges all that is given of a topic into the one of its name, and no other", () => {
  const old = { topic: "C", description: "Old", includes: ["gcc"], examples: ["a"], synthetic: { 1: ["x"] } };
  const given = { topic: "c", includes: ["clang"], examples: ["a", "b"], synthetic: { 1: ["y"], 2: ["z"] } };
  expect(mergeTopics([old], [given, { topic: "C#" }])).toEqual([
    { ...old, includes: ["gcc", "clang"], examples: ["a", "b"], synthetic: { 1: ["x", "y"], 2: ["z"] } },
    { topic: "C#" },
  ]);
});

it.each(["- A\n- topic: B", "[A, B]"])("reads the pasted list %j as topics", (text) => {
  expect(parseTopics(text, "That")).toMatchObject(named("A", "B"));
});
