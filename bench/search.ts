import { checkMessage } from "../src/archive/message.ts";
import { mean } from "../src/math/mean.ts";
import { searchMessages } from "../tools/search-messages/tool.ts";
import { readSet } from "./data.ts";
import { type Benchmark, type Figure, points } from "./measure.ts";

const DEPTH = 10;

function ndcg(found: string[], relevant: string[]): number {
  const gain = (hits: boolean[]): number =>
    hits.reduce((sum, isHit, rank) => sum + Number(isHit) / Math.log2(rank + 2), 0);
  return gain(found.map((id) => relevant.includes(id))) / gain(relevant.slice(0, DEPTH).map(() => true));
}

export const search: Benchmark = async (runtime) => {
  const community = runtime.openCommunity("bench", { inMemory: true });
  await community.ingester.add(
    readSet<unknown>("search/semeval-cqa.corpus.jsonl").map((row) => checkMessage(row)),
  );
  const queries = readSet<{ title: string; relevant: string[] }>("search/semeval-cqa.queries.jsonl");
  const figures: Figure[] = [];
  for (const expand of [false, true]) {
    const scores: number[] = [];
    for (const { title, relevant } of queries) {
      const { result } = await runtime.run(searchMessages, { query: title, limit: DEPTH, expand }, community);
      scores.push(
        ndcg(
          searchMessages.output.parse(result).hits.map(({ id }) => id),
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
};
