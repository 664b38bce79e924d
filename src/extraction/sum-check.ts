import type { ItemList } from "./field.ts";
import { type Kind, kindOf } from "./forms/labels.ts";
import { centsOf, leadsTo } from "./forms/sums.ts";
import type { Findings, Values } from "./value.ts";

function figureIn(values: Values, kind: Kind): number | undefined {
  const [, [found] = []] = [...values].find(([field]) => kindOf(field) === kind) ?? [];
  const figure = Number.parseFloat(String(found?.value));
  return Number.isNaN(figure) ? undefined : figure;
}

/** What is wrong, if the items have amounts that do not add up to the total, even with its taxes and discounts. */
export function mismatchIn(
  list: ItemList,
  { values, items }: Findings,
  onBill: number[] | undefined,
): string | undefined {
  const amounts = (items.get(list) ?? []).map(
    (item) =>
      figureIn(item, "total") ??
      (figureIn(item, "unit price") ?? Number.NaN) * (figureIn(item, "quantity") ?? 1),
  );
  const total = figureIn(values, "total") ?? figureIn(values, "subtotal");
  if (total === undefined || amounts.every(Number.isNaN)) {
    return undefined;
  }

  const sum = amounts.reduce((all, amount) => all + (centsOf(amount) || 0), 0);
  const cents = (kind: Kind): number => centsOf(figureIn(values, kind)) || 0;
  const asked = [cents("tax"), cents("charge"), -Math.abs(cents("discount"))];
  // Each line may have been rounded by itself.
  if (leadsTo(sum, centsOf(total), onBill?.length ? onBill : asked, Math.ceil(amounts.length / 2))) {
    return undefined;
  }
  return `The ${list.name} add up to ${(sum / 100).toFixed(2)}, which does not lead to the total of ${total.toFixed(2)}.`;
}
