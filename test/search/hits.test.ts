import { beforeAll, expect, it } from "vitest";
import { literalsIn } from "../../src/search/query.ts";
import { EXPORTING, threadOf } from "../conversations/chat.ts";
import { openWinnow } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const server = await modelServer();
const winnow = openWinnow({ llmApiUrl: server.url });
const search = async (query, more) =>
  (await winnow.run("search_messages", { query, expand: false, ...more })).hits;

const ALONE = [
  "We agreed at the meeting that the man bites dog headline goes on page two of the spring newsletter",
  "dog bites man",
  "invoice 2025-04417 is still unpaid",
  "invoice 2025-04471 was paid",
  "we ported the whole game engine from Java over to C++ during the summer holidays and it went fine",
  "I wrote the driver in C last year",
  "the log ends in:\n```\nstarting\nloading\nworker_pool_size is 0\n```",
  "what size should the worker pool be?",
  "is a ?? b the same as a || b",
  "which port does the server listen on? netstat shows nothing",
  "open that port in the firewall, then check with netstat",
  "my headphone cable is frayed",
  "Correct",
  "Thanks",
  "Hmm",
];

beforeAll(() =>
  winnow.import([
    ...threadOf(
      EXPORTING.question,
      ["cy", "I need my invoices as CSV too"],
      ["bo", EXPORTING.answer],
      ["ana", "Thanks"],
    ),
    ...ALONE.map((text) => ({ text })),
  ]),
);

it("gives a conversation one place, with what was asked and how it ended", async () => {
  const hits = (await search("export invoices to CSV")).filter(({ channel }) => channel);
  expect(hits).toMatchObject([
    { conversation: { headline: EXPORTING.question, status: "solved", reply: { text: EXPORTING.answer } } },
  ]);
});

it.each([
  ['"man bites dog"', 0],
  ["“Man bites  dog”", 0],
  ["2025-04417", 2],
  ["was invoice 2025-04417 paid by the customer?", 2],
  ["C++", 4],
  ["worker_pool_size", 6],
  ["??", 8],
])("puts the literal match of %s first", async (query, index) => {
  expect((await search(query))[0].text).toBe(ALONE[index]);
});

it.each(["is that correct", "thanks", "hmm", "thanks for the invoice"])(
  "finds no mere remark for %j",
  async (query) => {
    expect((await search(query)).filter(({ text }) => /^\w+$/.test(text))).toEqual([]);
  },
);

it("does not fill the list with weak hits", async () => {
  expect((await search("broken headphone cable")).map(({ text }) => text)).toEqual([ALONE[11]]);
});

it.each(["cy", "@CY", "<@cy>"])("filters by the author %s", async (author) => {
  expect(await search("invoices", { author })).toMatchObject([{ id: "2", conversation: { id: "1" } }]);
});

it("keeps the model's term only where the archive uses it in that sense", async () => {
  server.script = [calls("add_terms", { terms: ["cable", "socket", "firewall"] })];
  const expand = async (from) => (await from.run("expand_query", { query: "server ports" })).expanded_query;
  expect(await expand(winnow)).toMatch(/^(?=.*netstat)(?=.*firewall)(?!.*(cable|socket))/);
  expect(await expand(openWinnow({ llmApiUrl: server.url }))).toMatch(/socket/);
});

it("shows the part that matched, and keeps a phrase's quotes in a mention", async () => {
  server.script = [calls("search_messages", { query: "TEXT1" }), calls("add_terms", { terms: [] })];
  expect((await winnow.ask('search for "man bites dog"')).result.hits[0].text).toBe(ALONE[0]);
  server.script = [calls("search_messages", { query: "TEXT1" }), calls("add_terms", { terms: [] })];
  expect((await winnow.ask('search for "as CSV too"')).reply).toContain(
    `- ${EXPORTING.question}\n  · cy: I need my invoices as CSV too\n  → bo: Go to Settings`,
  );
});

it.each([
  ["error E0382 in main.rs", ["E0382", "main.rs"]],
  ["is C# like .NET?", ["C#", ".NET"]],
  ["useEffect throws ENOENT (see /etc/hosts)", ["useEffect", "ENOENT", "/etc/hosts"]],
  ["my 2nd 64bit laptop from 2019, e.g. the old one", []],
  ['a 5" disk or a 3" one', []],
])("takes %j to hold the literals %j", (query, literals) => {
  expect(literalsIn(query).map(({ text }) => text)).toEqual(literals);
});
