import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { Parser } from "../../src/extraction/parsers/index.ts";

const valuesIn = async (type, text, locale) =>
  (await new Parser(text, { locale }).all(type)).map(({ value }) => value);

it.each([
  ["Budget is 40 k€ for the pilot.", ["40000 EUR"]],
  ["The flat sold for ₹1.2 Cr last year.", ["12000000 INR"]],
  ["Rs 8 lakh, or ₹7.5L in cash", ["800000 INR", "750000 INR"]],
  ["2 crores rupees", ["20000000 INR"]],
  ["Umsatz: 1,5 Mio. €", ["1500000 EUR"]],
  ["about 3 M€", ["3000000 EUR"]],
  ["3万円", ["30000 JPY"]],
  ["pays $90-120k", ["90000 USD", "120000 USD"]],
  ["90 to 120k€", ["90000 EUR", "120000 EUR"]],
  ["$2-3 million", ["2000000 USD", "3000000 USD"]],
  ["from $500 to $2k", ["500 USD", "2000 USD"]],
  ["Closing balance: $86.20 CR", ["-86.20 USD"]],
  ["Balance ₹1,250.00 Cr", ["-1250.00 INR"]],
  ["Milk $4.50 B", ["4.50 USD"]],
  ["a 5m cable", ["5"]],
])("reads the amounts in %j", async (text, amounts) => {
  expect(await valuesIn("money", text)).toEqual(amounts);
});

it.each([
  ["number", "40k users, 1.2M visits, 8 lakh views and 5 km", [40_000, 1_200_000, 800_000, 5]],
  ["phone", "Ring +1 202 555 0143 x218", ["+12025550143 ext. 218"]],
  ["phone", "Ring 555-0143 ext. 12 today", ["555-0143 ext. 12"]],
  ["email", "write to <mailto:pia@example.org|pia@example.org>", ["pia@example.org", "pia@example.org"]],
  ["email", "write to [Pia](mailto:pia@example.org?subject=Hi)", ["pia@example.org"]],
  ["url", "see <https://example.org/a|the guide>", ["https://example.org/a"]],
])("reads each %s in %j", async (type, text, values) => {
  expect(await valuesIn(type, text)).toEqual(values);
});

it.each([
  ["could someone review this before Friday?", "2027-01-08"],
  ["can we meet on Saturday?", "2027-01-09"],
  ["I'll ring you on Sunday", "2027-01-10"],
  ["please pay by Monday", "2027-01-04"],
  ["it was due 2 January", "2027-01-02"],
  ["it worked until Friday", "2027-01-01"],
  ["I'll resend the mail from last Friday", "2027-01-01"],
  ["I'll resend the bill of 3 November", "2026-11-03"],
  ["pay by 3 November 2026", "2026-11-03"],
])("on Monday 4 January 2027, %j means %s", async (text, date) => {
  vi.useFakeTimers({ now: new Date(2027, 0, 4, 15), toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  expect(await valuesIn("date", text)).toEqual([date]);
});

it("finds every amount of a long text, at its place", async () => {
  const lines = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 300, maxLength: 600 });
  const property = fc.asyncProperty(lines, fc.constantFrom("\n", ". ", " and "), async (amounts, joint) => {
    const text = amounts.map((amount) => `we then paid €${amount}k for it`).join(joint);
    const found = await new Parser(text, {}).all("money");
    expect(found.map(({ value, start, end }) => [value, text.slice(start, end)])).toEqual(
      amounts.map((amount) => [`${amount * 1000} EUR`, `€${amount}k`]),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});
