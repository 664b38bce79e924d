// ROUGE (Lin, 2004) as F1, over lower-case words that are not stemmed.

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];

const f1 = (shared: number, a: string[], b: string[]): number => (2 * shared) / (a.length + b.length || 1);

export function rougeN(size: number, summary: string, reference: string): number {
  const gramsOf = (text: string): string[] =>
    wordsOf(text).flatMap((_, index, all) =>
      index + size <= all.length ? all.slice(index, index + size).join(" ") : [],
    );
  const [given, wanted] = [gramsOf(summary), gramsOf(reference)];
  const count = (gram: string, among: string[]): number => among.filter((other) => other === gram).length;
  const shared = [...new Set(given)].reduce(
    (sum, gram) => sum + Math.min(count(gram, given), count(gram, wanted)),
    0,
  );
  return f1(shared, given, wanted);
}

/** By the longest common subsequence. */
export function rougeL(summary: string, reference: string): number {
  const [given, wanted] = [wordsOf(summary), wordsOf(reference)];
  let above: number[] = [];
  for (const word of given) {
    const row: number[] = [];
    for (const [index, other] of wanted.entries()) {
      row.push(word === other ? (above[index - 1] ?? 0) + 1 : Math.max(above[index] ?? 0, row.at(-1) ?? 0));
    }
    above = row;
  }
  return f1(above.at(-1) ?? 0, given, wanted);
}
