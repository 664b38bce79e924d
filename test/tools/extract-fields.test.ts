import { describe, expect, it } from "vitest";
import { passagesOf } from "../../src/extraction/passages.ts";
import { openWinnow } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const object = (properties) => ({ type: "object", properties });
const input = (text, wanted) => ({
  text,
  ...(Array.isArray(wanted) ? { fields: wanted } : { schema: wanted }),
});

describe("with the real model", { tags: "language-model" }, () => {
  const winnow = openWinnow();
  const extract = (text, wanted) => winnow.run("extract_fields", input(text, wanted));

  it("fills a preset, and leaves null what the text lacks", async () => {
    const { fields } = await extract(
      "Hi, I'm Dana Whitfield. Mail Dana.W@Example.com or call (415) 555-2671.",
      "contact",
    );
    expect(fields).toMatchObject({
      name: "Dana Whitfield",
      email: "dana.w@example.com",
      phone: "+14155552671",
      website: null,
    });
  });

  it.each([
    ["私の名前は田中太郎です。東京に住んでいます。", "田中太郎"],
    ["😀😀 Привет, это Ольга Смирнова из Казани", "Ольга Смирнова"],
  ])("gives offsets into %s", async (text, name) => {
    const { fields, spans } = await extract(text, ["name", "city"]);
    expect([fields.name, text.slice(spans.name.start, spans.name.end)]).toEqual([name, name]);
  });

  it("finds nothing in a text that holds nothing", async () => {
    const { fields, spans } = await extract("Can you call me back? It keeps happening.", [
      "name",
      "company",
      "email",
    ]);
    expect([fields, spans]).toEqual([{ name: null, company: null, email: null }, {}]);
  });

  it("fills enums, lists and booleans", async () => {
    const schema = object({
      size: { enum: ["small", "large"] },
      toppings: { type: "array", items: { type: "string" } },
      urgent: { type: "boolean" },
      vegan: { type: "boolean" },
    });
    const { fields } = await extract(
      "One large pizza with mushrooms, olives and ham, and it is urgent",
      schema,
    );
    expect(fields).toEqual({
      size: "large",
      toppings: ["mushrooms", "olives", "ham"],
      urgent: true,
      vegan: null,
    });
  });

  it("finds a value at the end of a long text", async () => {
    const filler = Array.from(
      { length: 70 },
      (_, day) => `On day ${day} the rain went on and the garden stayed too wet to dig.`,
    );
    const text = `${filler.join(" ")}\nBy the way, my order number is ZX-4471.`;
    const { fields, spans } = await extract(text, ["order number"]);
    expect([fields["order number"], spans["order number"].end]).toEqual(["ZX-4471", text.length - 1]);
  });
});

describe("whatever the model says", async () => {
  const server = await modelServer();
  const winnow = openWinnow({ llmApiUrl: server.url });
  function extract(text, wanted, ...found) {
    server.script = [calls("record_values", { found: found.map(([value, field]) => ({ value, field })) })];
    return winnow.run("extract_fields", input(text, wanted));
  }

  it.each([
    ["a value from the prompt's examples", "Marta de Vries"],
    ["a pronoun", "She"],
    ["part of a word", "Ann"],
    ["the field's own name", "the customer"],
  ])("drops %s", async (_, value) => {
    const { fields } = await extract(
      "She is the customer with the annual plan",
      ["customer"],
      [value, "customer"],
    );
    expect(fields).toEqual({ customer: null });
  });

  it("returns the source's own spelling", async () => {
    const { fields, spans } = await extract("👋 ask ZOË  O’Neil", ["name"], ["Zoe O'Neil", "name"]);
    expect([fields, spans]).toEqual([{ name: "ZOË  O’Neil" }, { name: { start: 7, end: 18 } }]);
  });

  it("gives one stretch of text to one field", async () => {
    const { fields } = await extract("a flight to Lima", ["to", "from"], ["Lima", "to"], ["Lima", "from"]);
    expect(fields).toEqual({ to: "Lima", from: null });
  });

  it("reads numbers and lists from where it points", async () => {
    const schema = object({
      guests: { type: "integer" },
      weight: { type: ["number", "null"] },
      pets: { type: "array" },
    });
    const pointed = [
      ["twenty-two guests", "guests"],
      ["1,250.5 kg", "weight"],
      ["cat", "pets"],
      ["dog", "pets"],
    ];
    const { fields, spans } = await extract(
      "twenty-two guests, 1,250.5 kg, a cat and a dog",
      schema,
      ...pointed,
    );
    expect(fields).toEqual({ guests: 22, weight: 1250.5, pets: ["cat", "dog"] });
    expect(spans["pets.1"]).toEqual({ start: 43, end: 46 });
  });

  it("does not hand a specific field the only value of its type", async () => {
    expect((await extract("write to me at a@example.org", ["manager email"])).fields).toEqual({
      "manager email": null,
    });
  });

  it.each([
    ["email", "メールはTaro@example.jpです", "taro@example.jp"],
    ["emails", "a@example.org, b@example.org.", ["a@example.org", "b@example.org"]],
    ["link", "see setup.py at (www.example.com/docs).", "https://www.example.com/docs"],
    ["phone", "ring +44 20 7946 0958 before 2025-03-04", "+442079460958"],
    ["phone", "order 4155552671 of 2025-03-04", null],
    ["date", "we met on March 4th, 2025 for 2 hours", "2025-03-04"],
    ["date", "you may come in now", null],
    ["due date", "issued 2026-12-01, due on 15 January 2027", "2027-01-15"],
    ["price", "3 chairs for 1.234,50 €", "1234.50 EUR"],
    ["price", "3 chairs for $1,234.50.", "1234.50 USD"],
    ["amount", "about 2.5k euros", "2500 EUR"],
    ["total", "subtotal CHF 1'200.00, total: CHF 1'296.00", "1296.00 CHF"],
  ])("a parser settles %s in '%s'", async (field, text, value) => {
    expect((await extract(text, [field])).fields[field]).toEqual(value);
  });

  it("reads dates, phones and amounts by the locale", async () => {
    const german = openWinnow({ llmApiUrl: server.url, locale: "de-DE" });
    const { fields } = await german.run(
      "extract_fields",
      input("Am 03.04.2025 für 1.250 €, Tel. 030 901820", ["date", "price", "phone"]),
    );
    expect(fields).toEqual({ date: "2025-04-03", price: "1250 EUR", phone: "+4930901820" });
  });

  it.each([
    [undefined, /give fields/],
    ["nonesuch", /Choose one of: .*contact/],
    [{ title: "x" }, /no fields/],
    [object({ address: object({}) }), /"address" has the type "object"/],
    [object({ a: { $ref: "#/$defs/b" } }), /does not define/],
  ])("explains what is wrong with the schema %j", async (schema, message) => {
    await expect(extract("text", schema)).rejects.toThrow(message);
  });
});

it.each([
  "One sentence. Another one!\n\n".repeat(200),
  "x".repeat(5000),
  "word ".repeat(2000),
  "句子没有空格😀".repeat(500),
])("passages leave out no part of a text (%#)", (text) => {
  const covered = new Uint8Array(text.length);
  const passages = passagesOf(text);
  for (const { start, end } of passages) {
    covered.fill(1, start, end);
  }
  expect(text.split("").filter((unit, index) => !covered[index] && unit.trim())).toEqual([]);
  expect(Math.max(...passages.map(({ start, end }) => end - start))).toBeLessThan(2000);
});
