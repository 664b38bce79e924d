/** Pairs the items of two lists that run in step. */
export function zip<A, B>(first: readonly A[], second: readonly B[]): [A, B][] {
  return first.map((item, index) => {
    const partner = second[index];
    if (partner === undefined) {
      throw new RangeError("The lists differ in length");
    }
    return [item, partner];
  });
}
