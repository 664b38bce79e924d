import { unzip } from "es-toolkit/array";
import { sumBy } from "es-toolkit/math";
import { mean } from "../src/math/mean.ts";
import { seededRandom } from "../src/math/random.ts";

const RESAMPLES = 1000;

export const points = (share: number): string => (100 * share).toFixed(1);

const inPoints = (share: number, low: number, high: number): string =>
  `${points(share)} (${points(low)} to ${points(high)})`;

/** A share, with its 95% interval by Wilson's formula. */
export function shareOf(results: boolean[]): string {
  const [share, slack] = [mean(results), 1.96 ** 2 / results.length];
  const half = Math.sqrt(slack * share * (1 - share) + slack ** 2 / 4);
  const bound = (offset: number): number => (share + slack / 2 + offset) / (1 + slack);
  return inPoints(share, bound(-half), bound(half));
}

/** Any score of the rows, with its 95% interval by the bootstrap. */
export function scoreOf<Row>(rows: Row[], score: (sample: Row[]) => number): string {
  const random = seededRandom(0);
  const resampled = (): Row[] => rows.map((row) => rows[Math.floor(random() * rows.length)] ?? row);
  const scores = Array.from({ length: RESAMPLES }, () => score(resampled())).sort((a, b) => a - b);
  return inPoints(score(rows), scores[0.025 * RESAMPLES] ?? NaN, scores[0.975 * RESAMPLES] ?? NaN);
}

export const meanOf = (values: number[]): string => scoreOf(values, mean);

/** The same rows were tested in each draw of examples, so a row counts once, by the share of draws that got it right. */
export const shareOver = (draws: boolean[][]): string => meanOf(unzip(draws).map(mean));

/** One sum over another. Whole groups are resampled, since the rows of a conversation or a log go together. */
export const ratioOf = (groups: [part: number, whole: number][]): string =>
  scoreOf(groups, (some) => sumBy(some, ([part]) => part) / sumBy(some, ([, whole]) => whole));
