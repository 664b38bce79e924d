import { readFile } from "node:fs/promises";
import { z } from "zod";
import { packageFile } from "../../src/base/package-file.ts";
import type { DataSet } from "./data-set.ts";

const schemasFile = z.record(z.string(), z.object({ fields: z.record(z.string(), z.string()) }));

const requests = z.array(
  z.object({ data: z.array(z.object({ text: z.string(), entity: z.string().optional() })) }),
);

export function parseRequests(json: string, intent: string, fields: string[]): object[] {
  return requests.parse(JSON.parse(json)[intent]).map(({ data: pieces }) => ({
    text: pieces
      .map(({ text }) => text)
      .join("")
      .trim(),
    schema: intent,
    intent,
    fields: Object.fromEntries(
      fields.map((field) => [field, pieces.find(({ entity }) => entity === field)?.text.trim() ?? null]),
    ),
  }));
}

export const snips: DataSet = {
  source: { repository: "sonos/nlu-benchmark", revision: "b86ac7f1577868c42158d0dec77db50956046696" },

  async convert(downloads) {
    // The source only names its fields. Their descriptions are model-written, for this project.
    const schemas = await readFile(packageFile("bench/fetch/snips.schemas.json"));
    const rows = await Promise.all(
      Object.entries(schemasFile.parse(JSON.parse(schemas.toString()))).map(([intent, { fields }]) =>
        downloads.text(`2017-06-custom-intent-engines/${intent}/validate_${intent}.json`, (json) =>
          parseRequests(json, intent, Object.keys(fields)),
        ),
      ),
    );
    return [
      { file: "extract/snips.schemas.json", bytes: schemas },
      { file: "extract/snips.test.jsonl", rows: rows.flat() },
    ];
  },
};
