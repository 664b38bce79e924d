/** An amount such as "12.50 EUR" in hundredths, which add up exactly. */
export const centsOf = (amount: unknown): number => Math.round(Number.parseFloat(String(amount)) * 100);

/** With more adjustments, some subset would explain almost any difference. */
const MOST_ADJUSTMENTS = 8;

/** Whether adding some of the adjustments leads from one sum to the other. */
export function leadsTo(from: number, to: number, adjustments: number[], tolerance = 0): boolean {
  const sums = adjustments
    .filter(Boolean)
    .slice(0, MOST_ADJUSTMENTS)
    .reduce((reached, step) => reached.flatMap((sum) => [sum, sum + step]), [from]);
  return sums.some((sum) => Math.abs(sum - to) <= tolerance);
}
