import fc from "fast-check";
import { expect, it } from "vitest";
import { messagesIn } from "../../src/exports/table-messages.ts";

async function read(dates, locale) {
  const rows = dates.map((date, index) => ({ place: `line ${index}`, cells: { text: "hello", date } }));
  const found = await messagesIn(rows, ({ cells }) => cells.text, locale);
  return {
    ...found,
    times: found.messages.map(({ message }) => new Date(message.ts).toISOString().slice(0, 16)),
  };
}

it.each([
  ["15 Mar 2025", "2025-03-15T00:00"],
  ["March 15, 2025 at 9:05 pm", "2025-03-15T21:05"],
  ["Saturday, March 15, 2025 12:30 AM", "2025-03-15T00:30"],
  ["15. März 2025 09:15", "2025-03-15T09:15"],
  ["23-Nov-23 09:41 PM", "2023-11-23T21:41"],
  ["03.11.2024", "2024-11-03T00:00"],
  ["11/23/2023 9:41\u202FPM", "2023-11-23T21:41"],
  ["2025/3/4 9:15 +02:00", "2025-03-04T07:15"],
  ["45731", "2025-03-15T00:00"],
  [45731.5, "2025-03-15T12:00"],
  [1741079700, "2025-03-04T09:15"],
])("reads the date %j", async (date, time) => {
  expect((await read([date])).times).toEqual([time]);
});

it("settles day and month by the column, or else by the locale, or else says that it cannot", async () => {
  expect((await read(["03/04/2025", "13/04/2025"], "en-US")).times[0]).toBe("2025-04-03T00:00");
  expect((await read(["03/04/2025"], "en-US")).times).toEqual(["2025-03-04T00:00"]);
  expect(await read(["03/04/2025"])).toMatchObject({
    messages: [],
    problems: [expect.stringMatching(/^line 0: "03\/04\/2025".*WINNOW_LOCALE/)],
  });
});

it("reports a value that is no date, and a column that holds none", async () => {
  expect(await read(["15 Mar 2025", "16 Mar 2025", "31.02.2025"])).toMatchObject({
    problems: [expect.stringMatching(/^line 2: ts/)],
  });
  expect(await read(["soon", "March"])).toMatchObject({ unreadColumn: "date", problems: [] });
});

it("reads back any time as a country writes it", async () => {
  const times = fc.date({ min: new Date("2001-01-01"), max: new Date("2060-01-01"), noInvalidDate: true });
  const locales = fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "ja-JP", "nl-NL", "sv-SE", "pt-BR");
  const property = fc.asyncProperty(times, locales, async (time, locale) => {
    const { times } = await read([time.toLocaleString(locale, { timeZone: "UTC" })], locale);
    expect(times).toEqual([time.toISOString().slice(0, 16)]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
