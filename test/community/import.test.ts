import { describe, expect, it, vi } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { importMessages } from "../../src/community/import.ts";
import { MESSAGES, openRuntime, openWinnow, TOPICS } from "../fixtures.ts";

describe("importing", () => {
  it("never brings back a message that was deleted", async () => {
    const community = openRuntime().openCommunity("a");
    const messages = MESSAGES.map((message) => checkMessage(message));
    await importMessages(messages, community);
    await community.archive.erase.messages("help", ["1"]);
    const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 365 * 86_400_000);
    await community.archive.erase.messages("help", ["2"]);
    now.mockRestore();
    expect(await importMessages(messages, community)).toMatchObject({ imported: 0 });
  });

  it("never brings back a deleted thread, nor a deleted message from an export without ids", async () => {
    const community = openRuntime().openCommunity("a");
    const [lone, reply] = [MESSAGES[0], { ...MESSAGES[1], thread: "9" }].map((message) =>
      checkMessage(message),
    );
    await community.ingester.add([lone, reply]);
    await community.archive.erase.place("9", { isGone: true });
    const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 365 * 86_400_000);
    await community.archive.erase.messages("help", ["1"]);
    now.mockRestore();
    expect(await community.ingester.add([reply, { ...lone, id: "row 1", hasMadeUpId: true }])).toEqual([]);
  });

  it("gets past a text that the encoder always fails on", async () => {
    const runtime = openRuntime();
    const encode = runtime.encoder.encode.bind(runtime.encoder);
    vi.spyOn(runtime.encoder, "encode").mockImplementation((texts) =>
      texts.includes(MESSAGES[2].text) ? Promise.reject(new Error("refused")) : encode(texts),
    );
    const messages = MESSAGES.map((message) => checkMessage(message));
    expect(await importMessages(messages, runtime.openCommunity("a"))).toMatchObject({ imported: 7 });
  });

  it("keeps a topic's corrections when only its spelling changes, and a thread to its channel", async () => {
    const community = openRuntime().openCommunity("a");
    community.topics.save(TOPICS);
    const rows = [
      { id: 1, channel: "a", text: "opener" },
      { id: 1, channel: "b", text: "elsewhere" },
      { id: 2, channel: "a", thread: 1, text: "reply" },
    ];
    await community.ingester.add(rows.map((row) => checkMessage(row)));
    const { messages } = community.archive;
    community.topics.correct(1, "Billing");
    community.topics.save(TOPICS.map((each) => ({ ...each, topic: each.topic.toLowerCase() })));
    expect(messages.corrected()).toEqual([{ seq: 1, topic: "billing" }]);
    expect(messages.inThread("1").map(({ text }) => text)).toEqual(["opener", "reply"]);
  });

  it("does not take a message for the opener of a thread that merely has its id", async () => {
    const community = openRuntime().openCommunity("a");
    const rows = [
      { id: 1, thread: 2, text: "printer" },
      { id: 3, thread: 1, text: "cake" },
    ];
    await community.ingester.add(rows.map((row) => checkMessage(row)));
    expect(community.archive.messages.inThread("1")).toMatchObject([{ text: "cake" }]);
  });

  it("adds nothing the second time, with or without ids", async () => {
    const winnow = openWinnow();
    const messages = [...MESSAGES, { text: "no id here" }];
    expect(await winnow.import(messages)).toEqual({ imported: 8, skipped: 0 });
    expect(await winnow.import(messages)).toEqual({ imported: 0, skipped: 8 });
  });

  it("keeps equal ids of different channels, and equal texts of different people", async () => {
    const messages = [
      { id: 1, channel: "a", text: "x" },
      { id: 1, channel: "b", text: "y" },
      { author: "a", text: "+1" },
      { author: "b", text: "+1" },
    ];
    expect(await openWinnow().import(messages)).toEqual({ imported: 4, skipped: 0 });
  });

  it("stores awkward text whole, and finds what is added after a search", async () => {
    const winnow = openWinnow();
    const search = async (query) =>
      (await winnow.run("search_messages", { query, expand: false })).hits[0].text;
    await winnow.import([{ text: "before\0after 😀" }]);
    expect(await search("before")).toBe("before\uFFFDafter 😀");
    await winnow.import([{ text: "a puppy" }]);
    expect(await search("dog")).toBe("a puppy");
  });

  it.each([
    "2025-03-04T09:15:00Z",
    "2025-03-04 09:15",
    "2025-03-04T10:15:00+01:00",
    "1741079700.000200",
    1741079700,
    1741079700000,
  ])("reads the time %j", (ts) => {
    expect(checkMessage({ text: "x", ts }).ts).toBe(Date.UTC(2025, 2, 4, 9, 15));
  });

  it.each([
    { ts: "03/04/2025" },
    { ts: "2025-02-30" },
    { ts: 1e300 },
    { ts: 20250304 },
    { ts: 1741079700000000 },
    { id: 2 ** 60 },
  ])("refuses to guess at %j", (field) => {
    expect(() => checkMessage({ text: "x", ...field })).toThrow(new RegExp(`^${Object.keys(field)}: `));
  });
});
