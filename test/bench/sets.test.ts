import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { openSources } from "./sources.ts";

// The samples are model-written, in the formats of the sources.

it("turns BANKING77's training split into the pool, and trims the texts", async () => {
  const files = {
    "banking_data/train.csv": 'text,category\r\n"\nHello, is my ""gold"" card lost?",card_arrival\r\n',
    "banking_data/test.csv": "text,category\nWhat is  the fee in €? ,exchange_charge\n",
  };
  const { fetch, rows } = await openSources((path) => files[path]);
  await fetch("banking77");
  expect([rows("classify/banking77.pool.jsonl"), rows("classify/banking77.test.jsonl")]).toEqual([
    [{ text: 'Hello, is my "gold" card lost?', label: "card_arrival" }],
    [{ text: "What is  the fee in €?", label: "exchange_charge" }],
  ]);
});

const titles = (tags) => (path) =>
  path === "rawText/label_StackOverflow.txt" ? tags : "Theme loses its menu \r\nCart total is wrong\r\n";

it("gives each StackOverflow title the name of its tag", async () => {
  const { fetch, rows } = await openSources(titles("1\r\n20\r\n"));
  await fetch("stackoverflow");
  expect(rows("cluster/stackoverflow.test.jsonl")).toEqual([
    { text: "Theme loses its menu", label: "wordpress" },
    { text: "Cart total is wrong", label: "magento" },
  ]);
});

it.each([
  ["1\n21\n", /label_StackOverflow.*line 2 has no tag number/],
  ["1\n2\n3\n", /title_StackOverflow.*2 titles for 3 tags/],
])("refuses the StackOverflow tags %j", async (tags, message) => {
  const { fetch } = await openSources(titles(tags));
  await expect(fetch("stackoverflow")).rejects.toThrow(message);
});

it("lists every field of a SNIPS request's schema, and writes the schemas beside the requests", async () => {
  const data = [
    { text: "Put " },
    { text: "Blue Hour ", entity: "entity_name" },
    { text: "on " },
    { text: "Café Mornings", entity: "playlist" },
    { text: " " },
  ];
  const { fetch, rows, folder } = await openSources((path) => {
    const intent = path.match(/^2017-06-custom-intent-engines\/(\w+)\/validate_\1\.json$/)[1];
    return JSON.stringify({ [intent]: [{ data }] });
  });
  await fetch("snips");
  const requests = rows("extract/snips.test.jsonl");
  expect(requests[0]).toEqual({
    text: "Put Blue Hour on Café Mornings",
    schema: "AddToPlaylist",
    intent: "AddToPlaylist",
    fields: {
      artist: null,
      entity_name: "Blue Hour",
      music_item: null,
      playlist: "Café Mornings",
      playlist_owner: null,
    },
  });
  const schemas = JSON.parse(readFileSync(join(folder, "extract/snips.schemas.json"), "utf8"));
  expect(requests.map(({ schema }) => schema)).toEqual(Object.keys(schemas));
  expect(requests).toHaveLength(7);
});

const RECEIPT = {
  img: Buffer.from([0xff, 0xd8, 0xff, 0xd9]),
  key: JSON.stringify({ company: "CORNER BAKERY", date: "02/03/2018", address: "4, MILL LANE", total: "" }),
  box: '1,2,9,2,9,5,1,5,CORNER BAKERY\r\n1,6,9,6,9,8,1,8,4, MILL LANE\r\n1,9,9,9,9,12,1,12,8" PIE\r\n\r\n',
};

it("copies forty receipts unaltered, with their fields and transcripts", async () => {
  const { fetch, rows, folder } = await openSources((path) => RECEIPT[path.split("/")[1]]);
  await fetch("receipts");
  const receipts = rows("images/receipts.jsonl");
  expect(receipts).toHaveLength(40);
  expect(receipts[27]).toEqual({
    file: "receipts/028.jpg",
    fields: { company: "CORNER BAKERY", date: "02/03/2018", address: "4, MILL LANE", total: null },
    text: 'CORNER BAKERY\n4, MILL LANE\n8" PIE',
  });
  expect(readFileSync(join(folder, "images/receipts/028.jpg"))).toEqual(RECEIPT.img);
});

it("refuses a scan that is no picture", async () => {
  const { fetch } = await openSources(() => "<html>");
  await expect(fetch("receipts")).rejects.toThrow(/not in the expected format/);
});
