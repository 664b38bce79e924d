import type { MessageInput } from "../index.ts";
import { readSet } from "./data.ts";
import { meanOf } from "./intervals.ts";
import type { Benchmark } from "./measure.ts";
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
      const [plain, gains]: [number[], number[]] = [[], []];
      for (const { title, relevant } of queries) {
        const score = async (expand: boolean): Promise<number> => {
          const { hits } = await winnow.run("search_messages", { query: title, limit: DEPTH, expand });
          return ndcg(
            hits.map(({ id }) => id),
            relevant,
          );
        };
        const own = await score(false);
        plain.push(own);
        gains.push((await score(true)) - own);
      }
      return [
        [
          `semeval-cqa, ${queries.length} titles: nDCG@10; gain from expansion`,
          `${meanOf(plain)}; ${meanOf(gains)}`,
        ],
      ];
    }),
  );
