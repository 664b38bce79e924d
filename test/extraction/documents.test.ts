import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { packageFile } from "../../src/base/package-file.ts";
import { docx, pdf, RECEIPT } from "../files/documents.ts";
import { openWinnow } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const server = await modelServer(calls("record_values", { found: [] }));
const winnow = openWinnow({ llmApiUrl: server.url });
const extract = (text, schema, using = winnow) => using.run("extract_fields", { text, schema });

const invoice = (belts) => [
  [
    "Kestrel Tools Ltd",
    "8 Mill Road, Leeds",
    "Invoice number: KT-2291",
    "Invoice date: 14 April 2026",
    "Due date: 14 May 2026",
    "Bill to:",
    "Orchard School",
  ],
  [
    "Description\tQuantity\tUnit price\tAmount",
    `Drive belt\t2\t600.00\t${belts}`,
    "Cooling fan\t1\t34.50\t34.50",
    "Subtotal\t\t\t1,234.50",
    "VAT 20%\t\t\t246.90",
    "Total due\t\t\tGBP 1,481.40",
  ],
];

describe("a bill", () => {
  it("is read from a picture, with its items", async () => {
    const { fields, warnings } = await winnow.run("extract_fields", {
      ...(await winnow.read(RECEIPT)),
      schema: "receipt",
    });
    expect(fields).toEqual({
      company: "Harbour Lane Bakery Ltd",
      address: "14 Quay Street, Whitby",
      date: "2026-03-17",
      items: [
        { description: "Rye loaf", quantity: 2, amount: "7.00 GBP" },
        { description: "Lemon tart", quantity: 1, amount: "3.25 GBP" },
      ],
      subtotal: null,
      tax: null,
      total: "10.25 GBP",
      currency: "GBP",
    });
    expect(warnings).toEqual([]);
  });

  it("is read from a PDF, and each value says its page", async () => {
    const { text } = await winnow.read(await pdf(invoice("1,200.00")));
    const { fields, spans, warnings } = await extract(text, "invoice");
    expect(fields).toEqual({
      issuer: "Kestrel Tools Ltd",
      customer: "Orchard School",
      invoice_number: "KT-2291",
      date: "2026-04-14",
      due_date: "2026-05-14",
      items: [
        { description: "Drive belt", quantity: 2, unit_price: "600.00 GBP", amount: "1200.00 GBP" },
        { description: "Cooling fan", quantity: 1, unit_price: "34.50 GBP", amount: "34.50 GBP" },
      ],
      subtotal: "1234.50 GBP",
      tax: "246.90 GBP",
      total: "1481.40 GBP",
      currency: "GBP",
    });
    expect([spans.invoice_number.page, spans["items.1.amount"].page, warnings]).toEqual([1, 2, []]);
    expect(text.slice(spans.total.start, spans.total.end)).toBe("GBP 1,481.40");
  });

  it("is flagged when its items do not add up", async () => {
    const { text } = await winnow.read(await pdf(invoice("1,100.00")));
    expect((await extract(text, "invoice")).warnings).toMatchObject([
      { field: "items", code: "sum_mismatch" },
    ]);
  });

  it("may write its amounts as 1.234,56", async () => {
    const text =
      "Rabe Werkzeug GmbH\nRechnungsdatum: 03.04.2026\nNetto  1.037,45\nMwSt 19%  197,11\nGesamtbetrag  1.234,56 €";
    expect((await extract(text, "invoice")).fields).toMatchObject({
      date: "2026-04-03",
      subtotal: "1037.45 EUR",
      total: "1234.56 EUR",
    });
  });
});

const itemsOf = ({ fields }) => fields.items.map((item) => Object.values(item).join("|"));

it.each([
  [
    "an item that costs what those before it do",
    "Cafe Rio\nTea  2.00\nCoffee  3.00\nSandwich  5.00\nTotal  $10.00",
    ["Tea||2.00 USD", "Coffee||3.00 USD", "Sandwich||5.00 USD"],
  ],
  [
    "a sum that is carried over a page",
    "Acme Ltd\nBelt  2.00\nFan  3.50\nCarried forward  5.50\n\fBrought forward  5.50\nBolt  1.00\nTotal  $6.50",
    ["Belt||2.00 USD", "Fan||3.50 USD", "Bolt||1.00 USD"],
  ],
  [
    "marks that follow their amounts",
    "Cafe Rio\nKaffee 2 3,50 € 7,00 €\nKuchen 1 4,20 € 4,20 €\nSumme 11,20 €",
    ["Kaffee|2|7.00 EUR", "Kuchen|1|4.20 EUR"],
  ],
  ...["\t", ",", ";"].map((mark) => [
    `cells parted by ${JSON.stringify(mark)}`,
    'Description|Qty|Price|Amount\n"Belt, long"|2|10|20\nFan|3|1.25|3.75\nTotal|||23.75'.replaceAll(
      "|",
      mark,
    ),
    ["Belt, long|2|20", "Fan|3|3.75"],
  ]),
])("reads the items of a bill with %s", async (_, text, items) => {
  const result = await extract(text, "receipt");
  expect([itemsOf(result), result.warnings]).toEqual([items, []]);
});

it("fills a bill's other columns by their headings", async () => {
  const text = "Acme Ltd\nSKU   Description   Amount\nAB-1  Widget        20.00\nTotal               $20.00";
  expect(
    itemsOf(await extract(text, { fields: { items: [{ sku: null, amount: { type: "money" } }] } })),
  ).toEqual(["AB-1|20.00 USD"]);
});

it("adds taxes up, and never takes one off to make a total fit", async () => {
  const taxed = await extract(
    "Maple\nHat  100.00\nSubtotal  100.00\nGST 5%  5.00\nPST 7%  7.00\nTotal  $112.00",
    "receipt",
  );
  expect([taxed.fields.tax, taxed.warnings]).toEqual(["12.00 USD", []]);
  expect(
    (await extract("Rio\nSoup  6.00\nSteak  16.00\nTax  2.00\nTotal  $20.00", "receipt")).warnings,
  ).toMatchObject([{ code: "sum_mismatch" }]);
});

it.each([
  [
    "a row with empty cells",
    "Room\tFault\tAction\nHall\tDamp\tAir\nLoft\t\t\nBath\tLeak\tSeal",
    ["Hall|Damp|Air", "Loft||", "Bath|Leak|Seal"],
  ],
  [
    "the end of a page",
    "Room  Fault  Action\nHall  Damp   Air\nPage 1 of 2\n\fRoom  Fault  Action\nBath  Leak   Seal\nPage 2 of 2\n\f",
    ["Hall|Damp|Air", "Bath|Leak|Seal"],
  ],
])("reads a table on past %s", async (_, text, rows) => {
  expect(
    itemsOf(await extract(text, { fields: { items: [{ room: null, fault: null, action: null }] } })),
  ).toEqual(rows);
});

it.each([
  ["price", "It went for $1.5M", "1500000 USD"],
  ["price", "It went for $4.1 million", "4100000 USD"],
  ["total", "Total: −45.00 €", "-45.00 EUR"],
  ["total", "Total   ($120.00)", "-120.00 USD"],
  ["price", "the price ($120) is fair", "120 USD"],
  ["date", "born 17/03/48", "1948-03-17"],
  ["date", "v2.1.10 came on 03/04/2026", "2026-03-04"],
  [
    "problem",
    "Name: Jo\nProblem: It broke.  Then it\ncaught fire.\nCity: Leeds",
    "It broke.  Then it\ncaught fire.",
  ],
  ["address", "Name: Jo\nAddress: 12 High Street\nLeeds LS1 4AB\nAge: 31", "12 High Street\nLeeds LS1 4AB"],
  ["name", "Name: Jo Park, Age: 31\nRole: cook\nRef: 2", "Jo Park"],
])("reads the %s in %j", async (field, text, value) => {
  expect((await extract(text, { fields: [field] })).fields[field]).toBe(value);
});

it("takes a group whose fields share names with JSON Schema's keys", async () => {
  const schema = { fields: { pet: { name: "Its name", type: "The kind of animal", format: "Its size" } } };
  expect((await extract("Name: Rex\nType: dog\nFormat: big", schema)).fields).toEqual({
    pet: { name: "Rex", type: "dog", format: "big" },
  });
});

it("flags a day and month that could be swapped, unless a locale settles them", async () => {
  const [text, schema] = ["It came on 03/04/2026.", { fields: ["date"] }];
  expect(await extract(text, schema)).toMatchObject({
    fields: { date: "2026-03-04" },
    warnings: [{ field: "date", code: "ambiguous_date", message: expect.stringContaining("2026-04-03") }],
  });
  expect(await extract(text, schema, openWinnow({ llmApiUrl: server.url, locale: "en-GB" }))).toMatchObject({
    fields: { date: "2026-04-03" },
    warnings: [],
  });
});

it("fills nested objects and a list of objects from a form", async () => {
  const form = docx("Inspector: Jo Park", "Phone: +44 20 7946 0958", [
    ["Room", "Fault"],
    ["Kitchen", "Leaking tap"],
    ["Hall", "Cracked tile"],
  ]);
  const schema = {
    fields: {
      visit: { inspector: "Who came", phone: { type: "phone" } },
      findings: [{ room: null, fault: null }],
    },
  };
  expect((await extract((await winnow.read(form)).text, schema)).fields).toEqual({
    visit: { inspector: "Jo Park", phone: "+442079460958" },
    findings: [
      { room: "Kitchen", fault: "Leaking tap" },
      { room: "Hall", fault: "Cracked tile" },
    ],
  });
});

it.each(readdirSync(packageFile("data/schemas")))(
  "the preset %s finds nothing in small talk",
  async (file) => {
    const { fields } = await extract("see you there", file.replace(".yaml", ""));
    expect(JSON.stringify(fields)).toMatch(/^(\{|\}|,|"\w+":|null)+$/);
  },
);

it.each([
  ["money", "The flat sold for ₹1.2 Cr last year.", "12000000 INR"],
  ["phone", "Ring the front desk on +1 202 555 0143 x218", "+12025550143 ext. 218"],
  ["email", "write to <mailto:pia@example.org|pia@example.org> please", "pia@example.org"],
])("a field that asks only for a value of the type %s needs no model", async (type, text, value) => {
  expect((await extract(text, { fields: { value: { type } } })).fields).toEqual({ value });
});

it("warns that a single amount is only the start of a range", async () => {
  expect(await extract("Salary: $90-120k", { fields: { salary: { type: "money" } } })).toMatchObject({
    fields: { salary: "90000 USD" },
    warnings: [{ message: expect.stringContaining("the range $90-120k") }],
  });
});

it("refuses a period of thousands of characters, without repeating it", async () => {
  const failure = await winnow.run("search_messages", { query: "a", period: "x".repeat(5000) }).catch(String);
  expect(failure).toMatch(/^.{1,100}over 200 characters.$/);
});
