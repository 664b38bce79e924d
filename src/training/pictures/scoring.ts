import { countBy } from "es-toolkit/array";
import type { Shape } from "../../extraction/field.ts";
import type { Extraction } from "../../extraction/result.ts";
import { isRecord } from "../../schema/json-schema.ts";
import { counted, excerpt, share } from "../../text/excerpt.ts";
import type { View } from "../../view.ts";

type Fields = Extraction["fields"];

export interface Attempt {
  file: string;
  expected: Fields;
  /** Absent if the model gave nothing that could be used. */
  got?: Fields;
}

interface Score {
  right: number;
  /** How many would be right if every picture got the commonest value. A model has to beat this. */
  commonest: number;
}

export interface PictureScores {
  pictures: number;
  fields: (Score & { field: string })[];
  all_fields: Score;
  misses: { file: string; field: string; expected: unknown; got: unknown }[];
}

const MOST_MISSES_SHOWN = 10;

const valueAt = (fields: Fields | undefined, path: string[]): unknown =>
  path.reduce<unknown>((inner, key) => (isRecord(inner) ? inner[key] : undefined), fields);

/** Case, spacing and the order of a list of plain values do not count. */
function keyOf(value: unknown): string {
  const inOrder = (_key: string, inner: unknown): unknown =>
    Array.isArray(inner) && !inner.some(isRecord) ? inner.map(keyOf).sort() : inner;
  return String(JSON.stringify(value, inOrder)).toLowerCase().replace(/\s+/g, " ");
}

export function scoresOf(attempts: Attempt[], { all }: Shape): PictureScores {
  const isRight = ({ expected, got }: Attempt, path: string[]): boolean =>
    keyOf(valueAt(expected, path)) === keyOf(valueAt(got, path));
  const scoreAt = (path: string[]): Score => ({
    right: attempts.filter((attempt) => isRight(attempt, path)).length,
    commonest: Math.max(
      ...Object.values(countBy(attempts, ({ expected }) => keyOf(valueAt(expected, path)))),
    ),
  });
  const misses = attempts.flatMap((attempt) =>
    all
      .filter(({ path }) => !isRight(attempt, path))
      .map(({ path }) => ({
        file: attempt.file,
        field: path.join("."),
        expected: valueAt(attempt.expected, path),
        got: valueAt(attempt.got, path) ?? null,
      })),
  );
  const fields = all.map(({ path }) => ({ field: path.join("."), ...scoreAt(path) }));
  return { pictures: attempts.length, fields, all_fields: scoreAt([]), misses };
}

export function scoresView({ pictures, fields, all_fields, misses }: PictureScores): View {
  const shown = (value: unknown): string => excerpt(JSON.stringify(value), 60);
  const more = misses.length - MOST_MISSES_SHOWN;
  return {
    title: counted(pictures, "picture"),
    fields: [...fields, { field: "All fields", ...all_fields }].map(({ field, right, commonest }) => ({
      label: field,
      value: `${share(right / pictures)} right (the commonest value gets ${share(commonest / pictures)})`,
    })),
    items: misses.slice(0, MOST_MISSES_SHOWN).map(({ file, field, expected, got }) => ({
      text: `${field} is ${shown(expected)}, and the model gave ${shown(got)}`,
      caption: file,
    })),
    note: more > 0 ? `--json also lists the ${more} other misses.` : undefined,
  };
}
