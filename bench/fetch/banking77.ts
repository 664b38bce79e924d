import { parse } from "csv-parse/sync";
import { z } from "zod";
import type { Labelled } from "../data.ts";
import type { DataSet } from "./data-set.ts";

const records = z.array(z.object({ text: z.string().trim(), category: z.string().trim() })).min(1);

export const parseBanking = (csv: string): Labelled[] =>
  records.parse(parse(csv, { columns: true })).map(({ text, category }) => ({ text, label: category }));

export const banking77: DataSet = {
  source: {
    repository: "PolyAI-LDN/task-specific-datasets",
    revision: "57ec275d8078af65b7731c2a98be812d844a6d6b",
  },

  async convert(downloads) {
    const [pool, test] = await Promise.all([
      downloads.text("banking_data/train.csv", parseBanking),
      downloads.text("banking_data/test.csv", parseBanking),
    ]);
    return [
      // Not named "train", since training reads any file of that name.
      { file: "classify/banking77.pool.jsonl", rows: pool },
      { file: "classify/banking77.test.jsonl", rows: test },
    ];
  },
};
