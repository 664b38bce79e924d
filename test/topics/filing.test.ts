import { expect, it } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { evaluateTopics } from "../../src/community/evaluate.ts";
import { importMessages } from "../../src/community/import.ts";
import { adopt } from "../../src/discovery/adopt.ts";
import { encodeOne } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";
import { improve } from "../../tools/generate-examples/improve.ts";
import { coreTools } from "../../tools/index.ts";
import { rowsOf, threadOf } from "../conversations/chat.ts";
import { openRuntime, TOPICS } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { SUBJECTS, textsOn } from "../subjects.ts";

const model = await modelServer(({ tools, messages }) =>
  tools[0].function.name === "name_topic"
    ? calls("name_topic", {
        topic_name: `${messages.at(-1).content.match(/(?<=Keywords: )[^,]*/)[0]} talk`,
        topic_description: "Questions.",
      })
    : calls("write_messages", {
        messages: ["the leaves of my tomato plants curl", "my guitar strings buzz a lot"],
      }),
);

async function archiveOf(rows, topics = TOPICS) {
  const runtime = openRuntime({ llmApiUrl: model.url });
  const community = runtime.openCommunity("own", { inMemory: true });
  const add = (more) =>
    runtime.organiserOf(community).during(
      importMessages(
        more.map((row) => checkMessage(row)),
        community,
      ),
    );
  community.topics.save(topics);
  await add(rows);
  const { messages } = community.archive;
  const all = () => messages.get(messages.passing({})).sort((a, b) => a.id - b.id);
  const run = async (tool, input = {}) => (await runtime.run(coreTools[tool], input, community)).result;
  return { runtime, community, add, all, run, topics: () => all().map(({ topic }) => topic) };
}

const CHARGED = threadOf(
  "I was charged twice for my last invoice",
  ["bo", "did you try again later?"],
  ["ana", "yes, no luck"],
  ["cy", "I forgot my password"],
);

/** A thread for each text, with a reply that says nothing by itself. */
const threadsOn = (texts) =>
  rowsOf(
    texts.flatMap((text, index) => [
      [600 * index, `asker${index}`, text],
      [600 * index + 1, "bo", "did you try that?", { thread: String(2 * index + 1) }],
    ]),
  );

it("files a message under its conversation's topic, unless it is surely about another", async () => {
  expect((await archiveOf(CHARGED)).topics()).toEqual(["Billing", "Billing", "Billing", "Login"]);
});

it("files a vague opening by what the replies show", async () => {
  const { topics } = await archiveOf(
    threadOf(
      "can somebody help me?",
      ["bo", "what with?"],
      ["ana", "my parcel has not arrived, and the tracking is stuck"],
    ),
  );
  expect(topics()).toEqual(Array(3).fill("Shipping"));
});

it("lets a correction cover the conversation, its later messages and later topics", async () => {
  const { community, add, all, topics } = await archiveOf(CHARGED);
  community.topics.correct(all()[1].seq, "Login");
  community.topics.correct(all()[2].seq, "Shipping");
  await add([{ ...CHARGED[1], id: "5", text: "my card was declined too" }]);
  community.topics.save([...TOPICS, { topic: "Weather" }]);
  await community.labeller.refresh();
  expect(topics()).toEqual(Array(5).fill("Shipping"));
  expect(community.topics.corrected()).toHaveLength(1);
});

it("files an adopted cluster's own conversations, by which topics can then be judged and improved", async () => {
  const { runtime, community, run, all } = await archiveOf(threadsOn(textsOn("tomato", "guitar", "refund")));
  const { clusters } = await run("discover_topics");
  expect(clusters.map(({ conversations, size }) => [conversations, size])).toEqual(Array(3).fill([8, 16]));
  const stored = community.archive.clusters.list();
  // Names that say nothing leave the classifier no chance to find them.
  const adoptions = stored.map((cluster) => ({
    cluster: { ...cluster, name: "x", description: "x", keywords: [] },
    name: `Group ${cluster.id}`,
  }));
  adopt(community.topics, adoptions, []);
  await community.labeller.refresh();
  for (const { id, members } of clusters) {
    expect(all().flatMap((each) => (each.topic === `Group ${id}` ? each.id : []))).toEqual(members);
  }
  expect((await evaluateTopics(community.topics, runtime.encoder)).judged_on.adopted).toBe(24);
  const asked = model.requests.length;
  expect((await improve({}, community.topics, runtime.context(community))).before.count).toBe(24);
  expect(model.requests.length).toBeGreaterThan(asked);
  expect(JSON.stringify(model.requests.slice(asked))).not.toContain(SUBJECTS.tomato[0]);
});

it("takes no long thread for a trend", async () => {
  const weekly = rowsOf(
    Array.from({ length: 6 }, (_, week) => [
      week * 10_080,
      "ana",
      SUBJECTS.refund[week],
      { thread: `w${week}` },
    ]),
  );
  const burst = (threadOf) =>
    SUBJECTS.parcel.map((text, index) => ({ ...weekly[5], id: `9${index}`, text, thread: threadOf(index) }));
  const rising = async (rows) =>
    (await (await archiveOf([...weekly, ...rows])).run("show_trends")).topics.flatMap((each) =>
      each.is_rising ? each.topic : [],
    );
  expect(await rising(burst(() => "long"))).toEqual([]);
  expect(await rising(burst((index) => `t${index}`))).toEqual(["Shipping"]);
});

it("finds the community's own name, and lets it name no cluster", async () => {
  const texts = textsOn("tomato", "guitar", "refund", "password", "parcel").flatMap((text) => [
    text,
    `Zorbly: ${text} with Zorbly`,
  ]);
  const { community, run } = await archiveOf(texts.map((text, id) => ({ id, text })));
  expect(community.archive.commonWords.list()).toEqual(["zorbly"]);
  const { clusters } = await run("discover_topics");
  expect(clusters.map(({ size }) => size)).toEqual(Array(5).fill(16));
  expect(JSON.stringify(clusters.map(({ keywords }) => keywords))).not.toContain("zorbly");
  await community.erase();
  expect(community.archive.commonWords.list()).toEqual([]);
});

it("reads a stored message again when the person whom it addresses turns up", async () => {
  const [question, reply] = rowsOf([
    [0, "Bartholomew", "my parcel is late"],
    [1, "bo", "Bartholomew: call the courier"],
  ]);
  const { runtime, add, all } = await archiveOf([reply]);
  const { vector } = await encodeOne(runtime.encoder, "call the courier");
  expect(dot(all()[0].vector, vector)).toBeLessThan(0.9);
  await add([question]);
  expect(all()[1].text).toBe(reply.text);
  expect(dot(all()[1].vector, vector)).toBeGreaterThan(0.97);
});
