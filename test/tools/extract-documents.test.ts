import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { packageFile } from "../../src/package-file.ts";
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
  ["trims what leads up to a value", "fly me to Lima", ["to Lima", "city"], { city: "Lima", date: null }],
  [
    "moves a day to the field that asks for one",
    "leave on 3 May 2026",
    ["3 May 2026", "city"],
    { city: null, date: "2026-05-03" },
  ],
  [
    "drops the chatter that opens a request",
    "Sounds great, book it",
    ["Sounds great", "city"],
    { city: null, date: null },
  ],
])("%s", async (_, text, [value, field], fields) => {
  server.script = [calls("record_values", { found: [{ value, field }] })];
  expect((await extract(text, { fields: ["city", "date"] })).fields).toEqual(fields);
});
