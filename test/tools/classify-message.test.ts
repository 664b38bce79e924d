import { describe, expect, it } from "vitest";
import { openWinnow, TOPICS } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const classifierOf = (topics, options) => {
  const winnow = openWinnow({ topics, ...options });
  return (text, engine) => winnow.run("classify_message", { text, engine });
};
const classify = classifierOf(TOPICS);

describe.each([
  ["three examples a topic", classify],
  ["names and descriptions alone", classifierOf(TOPICS.map(({ examples, ...topic }) => topic))],
])("from %s", (_, classify) => {
  it.each([
    ["please refund the extra charge on my bill", "Billing"],
    ["how do I reset my password?", "Login"],
    ["when will my order be delivered?", "Shipping"],
  ])("is sure that '%s' is %s, and only that", async (text, topic) => {
    expect(await classify(text)).toMatchObject({
      primary_topic: topic,
      secondary_topic: null,
      unsure: false,
    });
  });

  it.each([
    "lol same",
    "morning folks, lovely day for it",
    "my nephew scored two goals on Saturday",
    "we played a card game until midnight",
    "the bull charged across the field",
    "the cat locked eyes with the pigeon",
    "🎉🎉",
  ])("gives the closest topic to '%s', marked unsure", async (text) => {
    const result = await classify(text);
    expect(result).toMatchObject({ unsure: true, secondary_topic: null });
    expect(TOPICS.map(({ topic }) => topic)).toContain(result.primary_topic);
  });
});

it("gives a second topic to a message that has two", async () => {
  const result = await classify(
    "I was billed twice for my order, and I also can't sign in because my password is wrong",
  );
  expect([result.primary_topic, result.secondary_topic].sort()).toEqual(["Billing", "Login"]);
  expect(result.unsure).toBe(false);
});

it("gives no second topic to two sentences on one", async () => {
  expect((await classify("My parcel is late. The tracking page shows nothing.")).secondary_topic).toBeNull();
});

it("answers the same whatever the order of topics and examples", async () => {
  const reversed = classifierOf(
    TOPICS.toReversed().map((topic) => ({ ...topic, examples: topic.examples.toReversed() })),
  );
  for (const text of ["the payment page will not let me in", "hm"]) {
    expect(await reversed(text)).toEqual(await classify(text));
  }
});

it("tells on from off topic when there is only one", async () => {
  const classifyOne = classifierOf([TOPICS[0]]);
  expect((await classifyOne("why was I billed again?")).unsure).toBe(false);
  expect(await classifyOne("who wants pizza")).toMatchObject({ primary_topic: "Billing", unsure: true });
});

it("lets small talk be a topic", async () => {
  const greetings = { topic: "Greetings", examples: ["hello all", "good morning", "hey there"] };
  expect(await classifierOf([...TOPICS, greetings])("hello everyone")).toMatchObject({
    primary_topic: "Greetings",
    unsure: false,
  });
});

it("works with two hundred topics and two thousand examples", async () => {
  const things =
    "kettle laptop bicycle sofa camera guitar fridge tent drill watch printer mattress lamp oven router phone boat piano jacket mirror";
  const troubles = "wet stolen noisy scratched expensive missing burnt heavy dirty cracked";
  const frames = [
    "my X is Y",
    "the X seems Y",
    "why is this X so Y",
    "a Y X",
    "got a Y X",
    "our X was Y",
    "Y X again",
    "is your X Y",
    "this X looks Y",
    "help, Y X",
  ];
  const topics = things.split(" ").flatMap((thing) =>
    troubles.split(" ").map((trouble) => ({
      topic: `${trouble} ${thing}`,
      examples: frames.map((frame) => frame.replace("X", thing).replace("Y", trouble)),
    })),
  );
  expect(await classifierOf(topics)("I think the piano got scratched")).toMatchObject({
    primary_topic: "scratched piano",
    unsure: false,
  });
});

it("reads a long message to its end", async () => {
  const text = `${"and so on ".repeat(90)}${"I forgot my password and my account is locked. ".repeat(40)}`;
  expect((await classify(text)).primary_topic).toBe("Login");
});

it("starts a community that has no topics with a sensible set", async () => {
  const classifyFresh = classifierOf(undefined);
  expect(await classifyFresh("the editor crashes whenever I paste")).toMatchObject({
    primary_topic: "Bug Reports",
    unsure: false,
  });
  for (const text of ["ok", "haha nice one", "what did you all have for dinner?"]) {
    expect((await classifyFresh(text)).unsure).toBe(true);
  }
});

describe("the model engine", () => {
  it("classifies with the real model", { tags: "language-model" }, async () => {
    expect(await classify("I want my money back", "model")).toMatchObject({ primary_topic: "Billing" });
  });

  it("lets the model decide, and is unsure when it goes against the evidence or picks none", async () => {
    const server = await modelServer(
      calls("choose_topic", { topic: "Shipping" }),
      calls("choose_topic", { topic: null }),
    );
    const scripted = classifierOf(TOPICS, { llmApiUrl: server.url });
    expect(await scripted("I forgot my password", "model")).toMatchObject({
      primary_topic: "Shipping",
      unsure: true,
    });
    expect(await scripted("I forgot my password", "model")).toMatchObject({
      primary_topic: "Login",
      unsure: true,
    });
  });

  it("never returns a topic that the model invented", async () => {
    const server = await modelServer(calls("choose_topic", { topic: "Gardening" }));
    await expect(classifierOf(TOPICS, { llmApiUrl: server.url })("hello", "model")).rejects.toMatchObject({
      code: "model_failed",
    });
  });
});
