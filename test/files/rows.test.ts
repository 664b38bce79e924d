import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readRows } from "../../src/files/rows.ts";
import { decodeText } from "../../src/files/text-file.ts";
import { readTopicsFile } from "../../src/topics/topics-file.ts";
import { tempFile } from "../fixtures.ts";

const textsOf = (name, text) =>
  readRows(name, text, { name: "text", flag: "--column" }).map((row) => row.cells?.text ?? row);

it.each([
  ["a.jsonl", '{"text":"one, two"}\r\n\r\n{"Text":"three"}\n'],
  ["a.json", '[{"text":"one, two"}, "three"]'],
  ["a.json", '{"messages": [{"text":"one, two"}, {"text":"three"}]}'],
  ["a.json", '{"text":"one, two"}\n{"text":"three"}'],
  ["a.json", '{"tags": ["vip"], "messages": [{"text":"one, two"}, {"text":"three"}]}'],
  ["a.csv", 'id,text\n1,"one, two"\n,\n2,three'],
  ["a.csv", "Export of Monday\n\nID; TEXT \r\n1;one, two\r\n2;three\r\n"],
  ["a.csv", "text\none, two\nthree"],
  ["a.tsv", "text\tid\none, two\t1\nthree\t2"],
  ["a.txt", "one, two\n\nthree\n"],
  ["standard input", 'id,text\n1,"one, two"\n2,three'],
  ["standard input", '{"text":"one, two"}\n{"text":"three"}'],
])("reads %s holding %j", (name, text) => {
  expect(textsOf(name, text)).toEqual(["one, two", "three"]);
});

it("takes a quote mark in unquoted TSV as a character", () => {
  expect(textsOf("a.tsv", 'id\ttext\n1\t"so" he said\n2\t"never closed\n3\tend')).toEqual([
    '"so" he said',
    '"never closed',
    "end",
  ]);
});

it("reports a bad row by its line, and reads on", () => {
  expect(textsOf("a.jsonl", '{"text":"a"}\n{oops\n{"text":"b"}')).toMatchObject([
    "a",
    { place: "line 2" },
    "b",
  ]);
  expect(textsOf("a.csv", "id,text\n1,a,b\n2,c")).toMatchObject([{ place: "line 2" }, "c"]);
});

it.each([
  ["a.csv", "id,body\n1,x"],
  ["a.csv", "id,body\n1,text\n2,x"],
  ["a.jsonl", '{"id":1,"body":"x"}'],
])("names the columns that %s has", (name, text) => {
  expect(() => textsOf(name, text)).toThrow(
    `${name} has no "text" column (it has: id, body). Rename it, or name it with --column.`,
  );
});

it.each([
  ["utf8", false],
  ["utf8", true],
  ["utf16le", true],
  ["utf16be", true],
  ["utf16le", false],
  ["utf16be", false],
  ["win1252", false],
])("decodes %s (byte-order mark: %s)", (encoding, addBOM) => {
  expect(decodeText(iconv.encode("café “5 €”", encoding, { addBOM }), "a")).toBe("café “5 €”");
});

it("reads a UTF-8 log that is cut off within a character", () => {
  const log = "Grüße aus Köln\n".repeat(500);
  expect(decodeText(Buffer.from(`${log}é`).subarray(0, -1), "a")).toBe(`${log}\uFFFD`);
});

it("refuses a file that is not text", () => {
  expect(() =>
    decodeText(Buffer.from("89504e470d0a1a0a0000000d494844520000000800000008", "hex"), "a.png"),
  ).toThrow("a.png is not a text file");
});

describe("a topics file", () => {
  it("may spell a label in two Unicode forms", () => {
    const topics = readTopicsFile(tempFile("t.csv", "text,label\none,Caf\u00E9\ntwo,Cafe\u0301"));
    expect(topics).toEqual([{ topic: "Café", examples: ["one", "two"] }]);
  });

  it.each([
    ["t.yaml", "topics:\n  - topic: A\n    examples: [one, two]\n  - topic: 404\n    examples: [three]"],
    ["t.json", '{"topics":[{"topic":"A","examples":["one","two"]},{"topic":"404","examples":["three"]}]}'],
    ["t.csv", "label,text\nA,one\n404,three\na,two\nA,one"],
    ["t.jsonl", '{"text":"one","label":"A"}\n{"text":"two","label":"A"}\n{"text":"three","label":404}'],
    ["t.json", '[{"text":"one","label":"A"},{"text":"two","label":"A"},{"text":"three","label":404}]'],
  ])("may be %s holding %j", (name, text) => {
    expect(readTopicsFile(tempFile(name, text))).toEqual([
      { topic: "A", examples: ["one", "two"] },
      { topic: "404", examples: ["three"] },
    ]);
  });

  it.each([
    ["t.csv", "text,category\nx,A", /no "label" column \(it has: text, category\)\. Rename it\.$/],
    ["t.csv", "text,label\nx,A\ny,", /line 3: It has no label/],
    ["t.yaml", "topics: []", /must hold a topic/],
    ["t.yaml", "topics:\n  - topic: A\n    exmples: [x]", /exmples/],
    ["t.yaml", "topics: [A, a]", /"a" twice/],
    ["t.yaml", "topics: [A", /not valid YAML/],
  ])("is refused as %s holding %j", (name, text, message) => {
    expect(() => readTopicsFile(tempFile(name, text))).toThrow(message);
  });
});
