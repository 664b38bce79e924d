import { setImmediate as nextTurn } from "node:timers/promises";
import DataLoader from "dataloader";
import pLimit from "p-limit";

/**
 * Makes a function of one item from a function of many. Calls within one turn of the event loop share a run, and
 * so do those that wait while `mostRuns` are under way.
 */
export function batched<Item, Result>(
  run: (items: Item[]) => Promise<Result[]>,
  { mostRuns = Infinity, mostItems = Infinity } = {},
): (item: Item) => Promise<Result> {
  const inTurn = pLimit(mostRuns);
  let latestRun: Promise<Result[]>;
  const loader = new DataLoader<Item, Result>((items) => (latestRun = run([...items])), {
    cache: false,
    maxBatchSize: mostItems,
    batchScheduleFn: (dispatch) =>
      inTurn(async () => {
        await nextTurn();
        dispatch();
        await Promise.allSettled([latestRun]);
      }),
  });
  return (item) => loader.load(item);
}
