import { createRequire } from "node:module";
import { UndirectedGraph } from "graphology";
import type * as Louvain from "graphology-communities-louvain";
import type { Matrix } from "../math/matrix.ts";
import { nearestNeighbours } from "../math/neighbours.ts";
import { seededRandom } from "../math/random.ts";
import { countTerms } from "../text/terms.ts";

// The package's types describe an ES module, but it is CommonJS.
const louvain: typeof Louvain.default.default = createRequire(import.meta.url)(
  "graphology-communities-louvain",
);

// Chosen on training sets; docs/discovery.md gives the method.
const [LEAST_NEIGHBOURS, MOST_NEIGHBOURS] = [5, 30];
/** What sharing all their rare words adds to two messages' cosine. */
const WORDING = 1.5;
/** Among fewer messages than this, even a common word looks rare, so words count for less. */
const TELLING_MESSAGES = 500;
/**
 * The penalty for a message's mean similarity to its neighbours. Without it, vague messages would be linked
 * to everything.
 */
const HUBNESS = 0.5;
const HUB_NEIGHBOURS = 10;

export interface Edge {
  from: number;
  to: number;
  weight: number;
}

/** Gives the TF-IDF cosine of one text with any other. */
function wordingCosines(terms: string[][]): (index: number) => (other: number) => number {
  const counts = [...countTerms(terms)];
  const ids = new Map(counts.map(([term], id) => [term, id]));
  const squares = counts.map(([, count]) => Math.log(terms.length / count) ** 2);
  const rows = terms.map((row) => row.map((term) => ids.get(term) ?? 0));
  const lengths = rows.map((row) => Math.sqrt(row.reduce((sum, id) => sum + (squares[id] ?? 0), 0)) || 1);
  return (index) => {
    const own = new Set(rows[index]);
    return (other) => {
      const shared = rows[other]?.reduce((sum, id) => sum + (own.has(id) ? (squares[id] ?? 0) : 0), 0) ?? 0;
      return shared / (lengths[index] ?? 1) / (lengths[other] ?? 1);
    };
  };
}

/** Joins each message to those most like it. An edge weighs more, the more neighbours its ends share. */
export async function neighbourEdges(vectors: Matrix, terms: string[][]): Promise<Edge[]> {
  const least = Math.min(LEAST_NEIGHBOURS, Math.floor(vectors.rows / 3));
  const count = Math.min(MOST_NEIGHBOURS, Math.max(least, Math.round(0.8 * Math.sqrt(vectors.rows))));
  const candidates = await nearestNeighbours(vectors, 2 * count);
  const crowding = candidates.map(
    (near) => near.slice(0, HUB_NEIGHBOURS).reduce((sum, { cosine }) => sum + cosine, 0) / HUB_NEIGHBOURS,
  );
  const wordingWeight = WORDING * Math.min(1, vectors.rows / TELLING_MESSAGES);
  const wordingOf = wordingCosines(terms);
  const neighbours = candidates.map((near, from) => {
    const wording = wordingOf(from);
    return near
      .map(({ index, cosine }) => ({
        index,
        score: cosine + wordingWeight * wording(index) - HUBNESS * (crowding[index] ?? 0),
      }))
      .sort((a, b) => b.score - a.score)
      .slice(0, count)
      .map(({ index }) => index);
  });

  const edges = new Map<number, Edge>();
  for (const [from, near] of neighbours.entries()) {
    const own = new Set([from, ...near]);
    for (const [rank, to] of near.entries()) {
      const shared = 1 + (neighbours[to]?.filter((index) => own.has(index)).length ?? 0);
      const key = Math.min(from, to) * vectors.rows + Math.max(from, to);
      const weight = (edges.get(key)?.weight ?? 0) + Math.sqrt(shared / count / (rank + 1));
      edges.set(key, { from, to, weight });
    }
  }
  return [...edges.values()];
}

/** Gives each message's group, numbered from 0. A higher resolution makes more of them. */
export type Partitioner = (resolution: number, seed?: number) => number[];

/** Louvain's method. */
export function partitioner(size: number, edges: Edge[]): Partitioner {
  const graph = new UndirectedGraph();
  const nodes = Array.from({ length: size }, (_, index) => graph.addNode(index));
  for (const [key, { from, to, weight }] of edges.entries()) {
    graph.addEdgeWithKey(key, from, to, { weight });
  }
  return (resolution, seed = 0) => {
    const groups = louvain(graph, { resolution, rng: seededRandom(seed) });
    return nodes.map((node) => groups[node] ?? 0);
  };
}

/** How much more of the edges' weight lies within the groups than chance would put there. */
export function modularityOf(labels: number[], edges: Edge[]): number {
  const total = edges.reduce((sum, { weight }) => sum + weight, 0) || 1;
  const degrees = new Map<number | undefined, number>();
  let within = 0;
  for (const { from, to, weight } of edges) {
    within += labels[from] === labels[to] ? weight : 0;
    for (const label of [labels[from], labels[to]]) {
      degrees.set(label, (degrees.get(label) ?? 0) + weight);
    }
  }
  return [...degrees.values()].reduce((rest, degree) => rest - (degree / 2 / total) ** 2, within / total);
}
