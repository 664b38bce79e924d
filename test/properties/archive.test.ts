import fc from "fast-check";
import { expect, it } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { openExport } from "../../src/exports/read-export.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { readRows } from "../../src/files/rows.ts";
import { holds as hasLiteral, literalsIn, queryWords } from "../../src/search/query.ts";
import { asFolder, discordExport, discordMessage, SLACK } from "../exports/samples.ts";
import { openRuntime, tempFile } from "../fixtures.ts";
import { holds, holdsAsync, hostile } from "./setup.ts";

const LABEL = { primary_topic: "A", unsure: false, confidence: 1, classifier: "" };

/** The work gives a result, or a refusal that is fit to show. */
const orRefusal = (work) =>
  Promise.resolve()
    .then(work)
    .catch((error) => expect(error, error.stack).toBeInstanceOf(WinnowError));

it("any query is only words to the index, and finds a message that is the same", () => {
  const { archive } = openRuntime().openCommunity("any", { inMemory: true });
  holds(hostile, hostile, (given, term) => {
    const message = checkMessage({ text: `walrus ${given}` });
    archive.messages.put(message, Float32Array.of(1), LABEL);
    const { seq } = archive.messages.stored(message);
    expect(archive.words.withAny([...queryWords(message.text), term], 1000, {})).toContain(seq);
    for (const { text } of literalsIn(message.text)) {
      expect(archive.words.holding(text, 1000, {}).map((each) => each.seq)).toContain(seq);
    }
    expect(hasLiteral(message.text, "WALRUS")).toBe(true);
    expect(archive.words.holding(term, 1, {}).length).toBeLessThan(2);
    expect(archive.words.frequency(term, {})).toBeGreaterThanOrEqual(0);
  });
});

/** The value, with what stands at one of its places replaced. */
function damaged(value, steps, replacement) {
  const keys = typeof value === "object" && value ? Object.keys(value) : [];
  if (steps.length === 0 || keys.length === 0) {
    return replacement;
  }
  const key = keys[steps[0] % keys.length];
  return Object.assign(structuredClone(value), { [key]: damaged(value[key], steps.slice(1), replacement) });
}

it("an export with anything anywhere gives messages that can be stored, or says what is wrong", async () => {
  const discord = discordExport({ id: "7", name: "help" }, [
    discordMessage("1", "hello"),
    discordMessage("2", "again"),
  ]);
  const anything = fc.oneof(hostile, fc.jsonValue({ maxDepth: 1 }));
  await holdsAsync(
    fc.boolean(),
    fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
    anything,
    (isSlack, steps, value) =>
      orRefusal(async () => {
        const path = isSlack
          ? asFolder(damaged(SLACK, steps, value ?? ""))
          : tempFile("a.json", JSON.stringify(damaged(discord, steps, value)));
        for await (const { message } of (await openExport(path))?.entries(() => {}) ?? []) {
          const { id = "", text = "", author, thread, ts = 0 } = message ?? {};
          expect([id, text, author ?? "", thread ?? ""].join()).not.toMatch(/\0|\p{Surrogate}/u);
          expect(ts === null || Number.isSafeInteger(ts)).toBe(true);
        }
      }),
  );
});

it("any table, and any schema, is read or refused", () =>
  holdsAsync(
    fc.constantFrom("a.csv", "a.tsv", "a.json", "a.jsonl", "a.txt"),
    hostile,
    fc.jsonValue(),
    async (name, text, json) => {
      await orRefusal(() =>
        expect(readRows(name, `text\n${text}`, { name: "text", flag: "--column" })).toBeInstanceOf(Array),
      );
      await orRefusal(() => readShape({ fields: { [text]: json } }, [], new Map()));
      await orRefusal(() => readShape({ type: "object", properties: { [text]: json } }, [], new Map()));
    },
  ));
