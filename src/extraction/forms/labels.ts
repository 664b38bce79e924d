import { z } from "zod";
import { once } from "../../base/lazy.ts";
import { packageFile } from "../../base/package-file.ts";
import { zip } from "../../base/zip.ts";
import { readDocument } from "../../files/document.ts";
import { nameKey } from "../../text/words.ts";
import type { CoreContext } from "../../tool/context.ts";
import type { Field } from "../field.ts";
import { withoutUnits } from "./sheet.ts";

export const AMOUNT_KINDS = [
  "total",
  "subtotal",
  "tax",
  "discount",
  "charge",
  "rounding",
  "paid",
  "change",
  "tally",
] as const;
export const DATE_KINDS = ["date", "due date", "other date"] as const;
export const NUMBER_KINDS = ["number", "detail"] as const;
export const KINDS = [
  ...AMOUNT_KINDS,
  ...DATE_KINDS,
  ...NUMBER_KINDS,
  ...([
    "seller",
    "buyer",
    "heading",
    "business",
    "address",
    "description",
    "quantity",
    "unit price",
  ] as const),
] as const;
export type Kind = (typeof KINDS)[number];

const list = z.string().transform((items) => items.split(", "));
const entrySchema = z.object({ fields: list.default([]), labels: list });
const vocabulary = once(() =>
  z.record(z.enum(KINDS), entrySchema).parse(readDocument(packageFile("data/bill-labels.yaml"))),
);
const labelTopics = once(() => KINDS.map((topic) => ({ topic, examples: vocabulary()[topic].labels })));
/** Labels are looked up without their spaces, because OCR often drops those. */
const knownLabels = once(
  () => new Map(KINDS.flatMap((kind) => vocabulary()[kind].labels.map((label) => [nameKey(label), kind]))),
);
const LEAST_SCORE = 0.45;
const MOST_WORDS = 7;

/** What a label means, and how surely, from 0 to 1. */
export interface Meaning {
  kind: Kind | undefined;
  score: number;
}

export const NO_MEANING: Meaning = { kind: undefined, score: 0 };

/** The kind of value that a field asks for, if its name is a usual one on bills. */
export function kindOf({ name }: Field): Kind | undefined {
  return KINDS.find((kind) => vocabulary()[kind].fields.some((known) => nameKey(known) === nameKey(name)));
}

/** The longest known label within a longer one, such as "tax" in "meals tax". The later one wins a tie. */
function meaningWithin(label: string, kinds: readonly Kind[]): Meaning {
  const all = label.split(" ");
  for (let length = all.length - 1; length > 0; length--) {
    const runs = all
      .slice(length - 1)
      .map((_, start) => knownLabels().get(nameKey(all.slice(start, start + length).join(" "))));
    const kind = runs.findLast((each) => each && kinds.includes(each));
    if (kind) {
      return { kind, score: 0.45 + (0.4 * length) / all.length };
    }
  }
  return NO_MEANING;
}

/** Finds each label's meaning, choosing among the `kinds` that its value could have. */
export async function meaningsOf(
  labels: string[],
  kinds: readonly Kind[],
  { classifiers, encoder }: CoreContext,
): Promise<Meaning[]> {
  const plain = labels.map((label) =>
    /^([^\w#]*#|\W*no)\W*$/i.test(label) ? "" : withoutUnits(label).toLowerCase(),
  );
  const open = [...new Set(plain)].filter(
    (label) => label && !knownLabels().has(nameKey(label)) && label.split(" ").length <= MOST_WORDS,
  );
  const rankings = await (
    await classifiers.for(labelTopics(), { isShipped: true, isVerbatim: true }).fitted()
  ).rank(await encoder.encode(open), KINDS.length);
  const ranked = new Map(zip(open, rankings));
  return zip(labels, plain).map(([written, label]): Meaning => {
    if (label === "") {
      return written.includes("#") && kinds.includes("number")
        ? { kind: "number", score: LEAST_SCORE }
        : NO_MEANING;
    }
    const known = knownLabels().get(nameKey(label));
    if (known && kinds.includes(known)) {
      return { kind: known, score: 1 };
    }
    const within = ranked.has(label) || known ? meaningWithin(label, kinds) : NO_MEANING;
    const [best] = ranked.get(label)?.filter(({ topic }) => kinds.some((kind) => kind === topic)) ?? [];
    const kind = kinds.find((each) => each === best?.topic);
    return best && best.score >= Math.max(LEAST_SCORE, within.score)
      ? { kind, score: Math.min(best.score, 0.9) }
      : within;
  });
}
