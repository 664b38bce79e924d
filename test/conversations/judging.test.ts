import { beforeAll, describe, expect, it } from "vitest";
import { openWinnow } from "../fixtures.ts";
import { EXPORTING, listed, SYNCING, threadOf } from "./chat.ts";

let winnow = null;
let count = 0;
beforeAll(() => {
  winnow = openWinnow();
});

async function outcomeOf(...thread) {
  const channel = `c${count++}`;
  await winnow.import(threadOf(...thread).map((row) => ({ ...row, channel })));
  const [{ status, answer }] = await listed(winnow, { channel });
  return [status, answer];
}

describe("a conversation opens with a question", () => {
  it.each([
    "my printer stopped working after the update and I can't figure out why",
    "looking for a way to run the tests in parallel",
    "Hi all, I'm getting a 403 from the webhook endpoint even though the token is valid. Any pointers appreciated.",
  ])("without a question mark: %s", async (text) => {
    expect(await outcomeOf(text)).toEqual(["unanswered", null]);
  });

  it.each([
    "good morning everyone, how was your weekend?",
    "Version 2.1 is out, with a faster search. Enjoy!",
    "lol",
  ])("but not with: %s", async (text) => {
    expect(await outcomeOf(text)).toEqual([null, null]);
  });

  it("after a greeting, which the headline leaves out", async () => {
    await outcomeOf("hi everyone", ["ana", `Hello again, ${EXPORTING.question}`]);
    expect(await listed(winnow, { channel: `c${count - 1}` })).toMatchObject([
      { id: "1", status: "unanswered", headline: EXPORTING.question, opening: { id: "2" } },
    ]);
  });
});

describe("a reply", () => {
  it.each([
    ["bo", "same here, started this morning"],
    ["bo", "which version are you on? can you paste the log?"],
    ["ana", "bump, anyone?"],
    ["ana", "thanks in advance"],
  ])("by %s is no answer: %s", async (...reply) => {
    expect(await outcomeOf(SYNCING.question, reply)).toEqual(["unanswered", null]);
  });

  it("is picked from among those that are none", async () => {
    const before = [
      ["bo", "same problem here"],
      ["cy", "what OS?"],
      ["ana", "Windows 11"],
    ];
    expect(await outcomeOf(SYNCING.question, ...before, ["cy", SYNCING.answer], ["bo", "lol"])).toEqual([
      "answered",
      "5",
    ]);
  });

  it("by the asker who solved it alone is the answer", async () => {
    const [status, answer] = await outcomeOf(SYNCING.question, [
      "ana",
      "figured it out: I had to delete the lock file in the cache folder",
    ]);
    expect([status === "unanswered", answer]).toEqual([false, "2"]);
  });

  it("that the asker thanks for is confirmed, and one that did not work is not", async () => {
    const tried = ["bo", "try reinstalling the app"];
    const failed = ["ana", "thanks, but I already tried that and it still fails"];
    expect((await outcomeOf(SYNCING.question, tried, failed))[0]).not.toBe("solved");
    expect(
      await outcomeOf(
        SYNCING.question,
        tried,
        failed,
        ["cy", SYNCING.answer],
        ["ana", "that worked, thanks!"],
      ),
    ).toEqual(["solved", "4"]);
  });

  it("is found at the end of a very long thread", async () => {
    const chatter = Array.from({ length: 150 }, (_, index) => [`p${index}`, "same here"]);
    expect(
      await outcomeOf(
        SYNCING.question,
        ...chatter,
        ["cy", SYNCING.answer],
        ["ana", "that fixed it, thank you"],
      ),
    ).toEqual(["solved", "152"]);
  });
});

it("an answer runs over its author's consecutive messages", async () => {
  await outcomeOf(
    EXPORTING.question,
    ["bo", "Go to Settings > Billing and open the Invoices tab"],
    ["bo", "then click Export and choose CSV as the format"],
  );
  const [{ reply }] = await listed(winnow, { channel: `c${count - 1}` });
  expect(reply.text).toMatch(/^Go to Settings.*\nthen click Export/);
});
