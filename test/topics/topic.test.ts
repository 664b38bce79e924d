import { expect, it } from "vitest";
import { findTopic, topicNamed } from "../../src/topics/topic.ts";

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
