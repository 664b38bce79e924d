import { setImmediate as nextTurn } from "node:timers/promises";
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
  let open: { items: Item[]; results: Promise<Result[]> } | undefined;

  async function runSoon(items: Item[]): Promise<Result[]> {
    await nextTurn();
    if (open?.items === items) {
      open = undefined;
    }
    return run(items);
  }

  return async (item) => {
    if (!open || open.items.length >= mostItems) {
      const items: Item[] = [];
      open = { items, results: inTurn(runSoon, items) };
    }
    const index = open.items.push(item) - 1;
    const result = (await open.results)[index];
    if (result === undefined) {
      throw new Error("A batch gave fewer results than it had items");
    }
    return result;
  };
}
