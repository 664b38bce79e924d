import { z } from "zod";
import type { CoreContext } from "../../../src/bot/tool.ts";
import { readDocument } from "../../../src/files/document.ts";
import { packageFile } from "../../../src/package-file.ts";
import { nameKey } from "../../../src/text/words.ts";
import { zip } from "../../../src/zip.ts";
import type { Field } from "../field.ts";
import { withoutUnits } from "./sheet.ts";

const KINDS = [
  ...["total", "subtotal", "tax", "discount", "charge", "rounding", "paid", "change", "tally"],
  ...["date", "due date", "other date", "number", "detail", "seller", "buyer", "heading", "address"],
  ...["description", "quantity", "unit price"],
] as const;
export type Kind = (typeof KINDS)[number];

const entrySchema = z.object({ fields: z.array(z.string()).default([]), labels: z.array(z.string()) });
const VOCABULARY = z
  .record(z.enum(KINDS), entrySchema)
  .parse(readDocument(packageFile("data/bill-labels.yaml")));
const TOPICS = KINDS.map((topic) => ({ topic, examples: VOCABULARY[topic].labels }));
/** OCR often drops the spaces of a label, which its key does not have. */
const KNOWN = new Map(
  KINDS.flatMap((kind) => VOCABULARY[kind].labels.map((label) => [nameKey(label), kind])),
);
const LEAST_SCORE = 0.4;
const MOST_WORDS = 7;

/** What a label means, and how surely, from 0 to 1. */
export interface Meaning {
  kind: Kind | undefined;
  score: number;
}

export const NO_MEANING: Meaning = { kind: undefined, score: 0 };

/** The kind of value that a field asks for, if its name is a usual one on bills. */
export function kindOf({ name }: Field): Kind | undefined {
  return KINDS.find((kind) => VOCABULARY[kind].fields.some((known) => nameKey(known) === nameKey(name)));
}

export async function meaningsOf(labels: string[], { sorters, encoder }: CoreContext): Promise<Meaning[]> {
  const plain = labels.map((label) => (/^\W*#\W*$/.test(label) ? "no" : withoutUnits(label).toLowerCase()));
  const open = [...new Set(plain)].filter(
    (label) => label && !KNOWN.has(nameKey(label)) && label.split(" ").length <= MOST_WORDS,
  );
  const rankings = await (await sorters.for(TOPICS).classifier()).rank(await encoder.encode(open));
  const ranked = new Map(zip(open, rankings));
  return plain.map((label) => {
    const known = KNOWN.get(nameKey(label));
    if (known) {
      return { kind: known, score: 1 };
    }
    const [best] = ranked.get(label) ?? [];
    const kind = KINDS.find((each) => each === best?.topic);
    return best && best.score >= LEAST_SCORE ? { kind, score: Math.min(best.score, 0.9) } : NO_MEANING;
  });
}
