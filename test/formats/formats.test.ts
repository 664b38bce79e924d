import { parse as parseCsv } from "csv-parse/sync";
import { expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { formatted } from "../../src/formats/formats.ts";
import { tabulate } from "../../src/formats/tabulate.ts";
import { fillTemplate } from "../../src/formats/template.ts";

const ORDER = {
  shop: { name: 'Bo & "Co" <3', country: "NO" },
  tags: ["a", "b"],
  note: null,
  items: [
    { part: "belt, 2 m", amount: "4.50 EUR" },
    { part: "fan\nblade", amount: "-1.00 EUR" },
  ],
};

it("gives back the same result from JSON and from YAML of either version", () => {
  expect(JSON.parse(formatted(ORDER, { format: "json" }))).toEqual(ORDER);
  for (const version of ["1.1", "1.2"]) {
    expect(parseYaml(formatted(ORDER, { format: "yaml" }), { version })).toEqual(ORDER);
  }
});

it.each([
  ["csv", ","],
  ["tsv", "\t"],
])("makes a row of %s for each item, with the other values beside it", (format, delimiter) => {
  expect(parseCsv(formatted(ORDER, { format }), { delimiter })).toEqual([
    ["shop.name", "shop.country", "tags", "note", "items.part", "items.amount"],
    ['Bo & "Co" <3', "NO", "a; b", "", "belt, 2 m", "4.50 EUR"],
    ['Bo & "Co" <3', "NO", "a; b", "", "fan\nblade", "-1.00 EUR"],
  ]);
});

it.each(["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "＝1"])(
  "keeps %j from being a formula",
  (cell) => {
    expect(parseCsv(formatted({ [cell]: cell }, { format: "csv" }))).toEqual([[`'${cell}`], [`'${cell}`]]);
  },
);

it("gives records that differ one set of columns", () => {
  const records = [{ items: null }, { items: [{ part: "belt" }] }, { error: "damaged" }];
  expect(formatted(records, { format: "csv" })).toBe("items.part,error\n,\nbelt,\n,damaged\n");
});

it("lets a field keep the name of one of Winnow's own columns", () => {
  const entries = [
    { source: "a.txt", record: { source: "forum", error: "E07" } },
    { source: "b.txt", error: { code: "invalid_input", message: "damaged" } },
  ];
  expect(tabulate(entries, { format: "csv" })).toBe(
    "_source,source,error,_error\na.txt,forum,E07,\nb.txt,,,damaged\n",
  );
  expect(tabulate(entries, { template: "{{error}}" })).toBe("E07\n");
});

it("gives a row's error with its code in JSON and YAML", () => {
  const entries = [{ source: "b.txt", error: { code: "invalid_input", message: "damaged" } }];
  expect(JSON.parse(tabulate(entries, { format: "json" }))).toEqual(entries);
  expect(tabulate(entries, { format: "yaml" })).toContain("code: invalid_input");
});

it("escapes XML, and keeps a key that cannot name an element", () => {
  const xml = formatted({ "due date": "<a> & \0", parts: ["x"], note: null }, { format: "xml" });
  expect(xml.replace(/\n */g, "")).toContain(
    '<result><field name="due date">&#60;a&#62; &#38; \uFFFD</field><parts><item>x</item></parts><note/></result>',
  );
});

it("keeps each value to its line or cell in key-value and Markdown", () => {
  const record = { a: { b: "x | *y*\n[z](https://example.org)" } };
  expect(formatted(record, { format: "kv" })).toBe("a.b: x | *y* [z](https://example.org)\n");
  expect(formatted(record, { format: "markdown" })).toBe(
    "| a.b |\n| --- |\n| x \\| \\*y\\*<br>\\[z\\](https\\://example.org) |\n",
  );
});

it("fills a template, in which a value is never a tag and nothing can be called", () => {
  const template = "{{shop.name}}:{{#items}} {{amount}}{{/items}} {{note}}{{constructor}}";
  expect(formatted({ ...ORDER, note: "{{tags}}" }, { template })).toBe(
    'Bo & "Co" <3: 4.50 EUR -1.00 EUR {{tags}}\n',
  );
});

it.each([
  ["{{#items}}", /Unclosed section/],
  ["{{shoop}}", /names none of the fields.*shop/],
  ["{{#tags}}{{#tags}}{{#tags}}x{{/tags}}{{/tags}}{{/tags}}", /more than 2 deep/],
])("says what is wrong with the template %s", (template, message) => {
  expect(() => formatted(ORDER, { template })).toThrow(message);
});

it("refuses a template whose output would take hundreds of megabytes", () => {
  const items = Array.from({ length: 280 }, (_, amount) => ({ amount }));
  const nested = (inner) => fillTemplate(`{{#items}}{{#items}}${inner}{{/items}}{{/items}}`, [{ items }]);
  expect(() => nested("x".repeat(5900))).toThrow(/more than 20 million characters/);
  expect(() => nested("{{a}}".repeat(1000))).toThrow(/more than 20 million characters/);
  expect(nested("x")).toHaveLength(280 * 280 + 1);
});
