/** Makes a function of one item from a function of many: calls within one turn of the event loop share a run. */
export function batched<Item, Result>(
  run: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  let open: { items: Item[]; results: Promise<Result[]> } | undefined;

  async function runSoon(items: Item[]): Promise<Result[]> {
    await new Promise(setImmediate);
    open = undefined;
    return run(items);
  }

  return async (item) => {
    if (!open) {
      const items: Item[] = [];
      open = { items, results: runSoon(items) };
    }
    const index = open.items.push(item) - 1;
    const result = (await open.results)[index];
    if (result === undefined) {
      throw new Error("A batch gave fewer results than it had items");
    }
    return result;
  };
}
