import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { packageFile } from "../../src/base/package-file.ts";
import { readDocument } from "../../src/files/document.ts";

/** A YAML block with one text on each line. */
export const block = z.string().transform((text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean),
);

/** The groups in a folder of training/written, whose README gives their formats. */
export function written<Shape extends z.ZodRawShape>(
  folder: string,
  shape: Shape,
): (z.output<z.ZodObject<Shape>> & { domain: string })[] {
  const groups = z.array(z.object({ domain: z.string() }).and(z.object(shape)));
  const path = packageFile(`training/written/${folder}`);
  return readdirSync(path)
    .sort()
    .flatMap((file) => {
      const { data, error } = groups.safeParse(readDocument(join(path, file)));
      if (error) {
        throw new Error(`${folder}/${file}: ${z.prettifyError(error)}`);
      }
      return data;
    });
}

/** The folder of public data. Nothing but its training sets, and the files that describe them, can be read. */
export class PublicSets {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  rows<Row>(set: string): Row[] {
    return readFileSync(join(this.#folder, `${set}.train.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  }

  schemas(set: "sgd" | "restaurants8k" | "nlupp"): Record<string, { fields: Record<string, string> }> {
    return JSON.parse(readFileSync(join(this.#folder, `extract/${set}.schemas.json`), "utf8"));
  }

  predicates(): Record<string, string> {
    return JSON.parse(readFileSync(join(this.#folder, "relations/wikidata.predicates.json"), "utf8"));
  }
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}
