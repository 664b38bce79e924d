import type { Parameter } from "../tool/parameters.ts";
import { type Arguments, fillIn } from "./grounding.ts";
import type { Turn } from "./history.ts";
import { freeLabel, labelsIn, type SplitMessage } from "./quotes.ts";

/** The quoted texts of this message and of the last call, relabelled so that each label means one text. */
export interface CarriedOver {
  quoted: Map<string, string>;
  /** The last call's arguments. */
  earlier: Arguments | undefined;
  /** The model's arguments. */
  given: Arguments;
}

/**
 * Whether the model has copied an argument from the last call. It has if the argument's labels all appeared
 * there and cannot all belong to this message: either the message lacks one of them, or the subject already
 * uses them all.
 */
function isCopied(value: unknown, earlier: unknown, subject: unknown, message: SplitMessage): boolean {
  const labels = labelsIn(value);
  return (
    labels.every((label) => labelsIn(earlier).includes(label)) &&
    (labels.some((label) => !message.quoted.has(label)) ||
      labels.every((label) => labelsIn(subject).includes(label)))
  );
}

/** Each message numbers its labels from one, so the last turn's labels are renumbered where they clash. */
export function carryOver(
  [subject, ...others]: Parameter[],
  given: Arguments,
  message: SplitMessage,
  last: Partial<Turn> | undefined,
): CarriedOver {
  const kept = Object.entries(last?.quoted ?? {});
  const quoted = new Map([...kept, ...message.quoted]);
  const moved = new Map<string, string>();
  for (const [label, text] of kept.filter(([label, text]) => quoted.get(label) !== text)) {
    const free = freeLabel(quoted);
    moved.set(label, free);
    quoted.set(free, text);
  }
  const earlier = last?.call?.arguments;
  const copies = others
    .filter(
      ({ key }) =>
        key in given && isCopied(given[key], earlier?.[key], subject && given[subject.key], message),
    )
    .map(({ key }) => [key, given[key]]);
  return {
    quoted,
    earlier: earlier && fillIn(earlier, moved),
    given: { ...given, ...fillIn(Object.fromEntries(copies), moved) },
  };
}
