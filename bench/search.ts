import type { MessageInput } from "../index.ts";
import { mean } from "../src/math/mean.ts";
import { readSet } from "./data.ts";
import { points } from "./intervals.ts";
import type { Benchmark, Figure } from "./measure.ts";
import { besideRelease } from "./release.ts";

const DEPTH = 10;

function ndcg(found: string[], relevant: string[]): number {
  const gain = (hits: boolean[]): number =>
    hits.reduce((sum, isHit, rank) => sum + Number(isHit) / Math.log2(rank + 2), 0);
  return gain(found.map((id) => relevant.includes(id))) / gain(relevant.slice(0, DEPTH).map(() => true));
}

export const search: Benchmark = ({ dataDir }) =>
  besideRelease(dataDir, (program, folder) =>
    program.using({ dataDir: folder }, async (winnow) => {
      await winnow.import(readSet<MessageInput>("search/semeval-cqa.corpus.jsonl"));
      const queries = readSet<{ title: string; relevant: string[] }>("search/semeval-cqa.queries.jsonl");
      const figures: Figure[] = [];
      for (const expand of [false, true]) {
        const scores: number[] = [];
        for (const { title, relevant } of queries) {
          const { hits } = await winnow.run("search_messages", { query: title, limit: DEPTH, expand });
          scores.push(
            ndcg(
              hits.map(({ id }) => id),
              relevant,
            ),
          );
        }
        figures.push([
          `semeval-cqa, ${queries.length} titles, ${expand ? "expanded" : "plain"}: nDCG@10`,
          points(mean(scores)),
        ]);
      }
      return figures;
    }),
  );
