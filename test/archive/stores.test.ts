import { describe, expect, it, onTestFinished } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { checkMessage } from "../../src/archive/message.ts";

function openArchive() {
  const archive = new Archive(":memory:");
  onTestFinished(() => archive.close());
  return archive;
}

const message = (more) => ({
  ...checkMessage({ id: "1", channel: "help", text: "hello" }),
  member: "ana",
  ...more,
});

it.each([true, false])(
  "bars an undated message of a member who was forgotten (for good: %s)",
  async (forGood) => {
    const { erase } = openArchive();
    await erase.member("ana", { forGood });
    expect([erase.blocks(message()), erase.blocks(message({ member: "bo" }))]).toEqual([true, false]);
  },
);

it.each([
  ["C#", "C"],
  ["lost card", "lost_card"],
])("does not hand the actions of a removed %j to %j", (removed, kept) => {
  const { topics } = openArchive();
  topics.replace([{ topic: kept }, { topic: removed }]);
  topics.setActions(removed, { reaction: "eyes", tag: null, triage: null });
  topics.replace([{ topic: kept }]);
  expect(topics.actions(kept).reaction).toBeNull();
});

describe("a cluster", () => {
  const vector = Float32Array.of(1, 0);
  const label = { primary_topic: "A", unsure: false, confidence: 1, classifier: "a" };
  function withCluster() {
    const archive = openArchive();
    archive.channels.remember({ id: "help", name: "help", parent: null });
    archive.messages.put(message(), vector, label);
    archive.messages.put(message({ id: "2", member: "bo" }), vector, label);
    const naming = { name: "Greetings", description: "", keywords: [], centre: vector, firstRun: "" };
    archive.clusters.add({ ...naming, channels: ["help"], typical: [1, 2] });
    return archive;
  }

  it("follows a typical message that is edited, and goes with its author alone", async () => {
    const { messages, clusters, erase } = withCluster();
    messages.put(message({ text: "hello again", edited: 1 }), vector, label);
    await erase.member("cy", { forGood: false });
    expect(clusters.list()).toMatchObject([{ typical: [3, 2] }]);
    await erase.member("ana", { forGood: false });
    expect(clusters.list()).toEqual([]);
  });

  it("goes with a member who had deleted their typical message", async () => {
    const { clusters, erase } = withCluster();
    await erase.messages("help", ["1"]);
    await erase.member("ana", { forGood: false });
    expect(clusters.list()).toEqual([]);
  });

  it("follows a channel whose id changes, as do its deletions", async () => {
    const { channels, clusters, erase } = withCluster();
    await erase.messages("help", ["2"]);
    channels.move("help", "shared");
    expect(erase.blocks(message({ id: "2", channel: "shared" }))).toBe(true);
    expect(clusters.list()).toMatchObject([{ channels: ["shared"] }]);
  });
});
