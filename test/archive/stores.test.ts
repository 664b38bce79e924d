import { expect, it, onTestFinished } from "vitest";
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

it.each([true, false])("bars an undated message of a member who was forgotten (for good: %s)", (forGood) => {
  const { erase } = openArchive();
  erase.member("ana", { forGood });
  expect([erase.bars(message()), erase.bars(message({ member: "bo" }))]).toEqual([true, false]);
});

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
