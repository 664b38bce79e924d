import { beforeAll, describe, expect, it } from "vitest";
import { readPeriod } from "../../src/text/period.ts";
import { MESSAGES, openWinnow, TOPICS, tempFolder } from "../fixtures.ts";
import { deadAddress } from "../servers/loopback.ts";

const dataDir = tempFolder();
const winnow = openWinnow({ dataDir, topics: TOPICS });
const find = async (query, more, from = winnow) =>
  (await from.run("search_messages", { query, expand: false, ...more })).hits.map(({ id }) => id);

beforeAll(() => winnow.import(MESSAGES));

it.each([
  ["by meaning", "missing parcel", "4"],
  ["by a code that means nothing to the encoder", "QX-7731", "5"],
  ["by a word of a script without spaces", "東京", "6"],
])("finds a message %s", async (_, query, id) => {
  expect((await find(query))[0]).toBe(id);
});

it("expands the query with the real model", { tags: "language-model" }, async () => {
  const { hits, related_terms } = await winnow.run("search_messages", { query: "missing parcel", limit: 1 });
  expect(hits).toMatchObject([{ id: "4", author: "di", channel: "sales", topic: "Shipping" }]);
  expect(related_terms).not.toEqual([]);
});

it("needs no language model without expansion", async () => {
  expect((await find("refund", {}, openWinnow({ dataDir, llmApiUrl: await deadAddress() })))[0]).toBe("3");
});

it("leaves out what has nothing to do with the query", async () => {
  expect(await find("medieval falconry")).toEqual([]);
});

it.each([
  'password" OR "',
  "password NEAR(",
  "text:password*",
  "password -- ; DROP TABLE messages",
  "password\0",
])("takes %j as plain words", async (query) => {
  expect(await find(query)).toContain("2");
});

it("filters by channel, topic and date", async () => {
  expect(await find("refund or password", { channel: "#Sales" })).toEqual(["3"]);
  expect(await find("refund or password", { topic: "billing" })).toEqual(["3"]);
  expect(await find("forgotten password", { period: "last week", limit: 1 })).toEqual(["2"]);
  expect(await find("password", { until: "20 days ago", channel: "help" })).toEqual(["1"]);
});

it("sorts the archive again for other topics", async () => {
  const other = openWinnow({ dataDir, topics: [{ topic: "Weather" }, { topic: "Passwords" }] });
  expect(await find("today", { topic: "Weather" }, other)).toEqual(["7"]);
});

it.each([
  [{ channel: "dev" }, /no channel "dev".*chat, help, sales/],
  [{ topic: "Pets" }, /no topic "Pets".*Billing/],
  [{ period: "whenever" }, /"whenever" is not a date/],
  [{ since: "2025-02-01", until: "2025-01-01" }, /ends before it starts/],
])("says what is wrong with the filter %j", async (filter, message) => {
  await expect(find("password", filter)).rejects.toThrow(message);
});

it("keeps communities apart", async () => {
  await expect(find("password", {}, openWinnow({ dataDir, community: "other" }))).rejects.toThrow(
    /winnow import/,
  );
});

describe("on Wednesday 12 March 2025", () => {
  const day = (time) => time && new Date(time).toLocaleDateString("sv");
  it.each([
    ["last week", "2025-03-05", undefined],
    ["in the past 3 days", "2025-03-09", undefined],
    ["this week", "2025-03-10", "2025-03-17"],
    ["yesterday", "2025-03-11", "2025-03-12"],
    ["since Friday", "2025-03-07", undefined],
    ["June", "2024-06-01", "2024-07-01"],
    ["2023", "2023-01-01", "2024-01-01"],
    ["2024-02", "2024-02-01", "2024-03-01"],
    ["before 2025-01-31", undefined, "2025-01-31"],
    ["until 2025-01-31", undefined, "2025-02-01"],
  ])("'%s' runs from %s to before %s", async (text, since, before) => {
    const period = await readPeriod(text, "en-US", undefined, new Date(2025, 2, 12, 15));
    expect([day(period.since), day(period.before)]).toEqual([since, before]);
  });
});

it.each([
  ["last month", "2025-03-31", "2025-02-28"],
  ["last month", "2025-08-31", "2025-07-31"],
  ["last year", "2024-02-29", "2023-02-28"],
  ["past 3 months", "2024-05-31", "2024-02-29"],
  ["a month ago", "2025-03-31", "2025-02-01"],
])("'%s' on %s starts on %s", async (text, today, start) => {
  const { since } = await readPeriod(text, "en-US", undefined, new Date(`${today}T15:00`));
  expect(new Date(since).toLocaleDateString("sv")).toBe(start);
});
