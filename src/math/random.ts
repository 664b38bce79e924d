const MODULUS = 2 ** 31 - 1;

/** Numbers between 0 and 1, the same for the same seed on any machine (Park and Miller's generator). */
export function seededRandom(seed: number): () => number {
  let state = (seed + 1) * 7919;
  return () => {
    state = (state * 48271) % MODULUS;
    return state / MODULUS;
  };
}

export function shuffled<T>(items: T[], seed: number): T[] {
  const random = seededRandom(seed);
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** At most `most` of the items, at even steps and in their order. */
export function spread<T>(items: T[], most: number): T[] {
  const step = Math.max(1, items.length / most);
  return items.filter((_, index) => Math.floor(index / step) > Math.floor((index - 1) / step));
}
