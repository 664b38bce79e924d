import colors from "picocolors";
import { type View, viewText } from "../../src/view.ts";

// The library would also colour a pipe, on Windows and wherever CI is set.
const { bold, dim, green, red } = colors.createColors(
  colors.isColorSupported && Boolean(process.stdout.isTTY),
);

export const faint = (text: string): string => dim(text);

/** Green for good news, and red for bad. */
export const signalled = (text: string, isGood: boolean): string => (isGood ? green : red)(text);

export function drawView(view: View): string {
  return viewText(view, { strong: bold, faint });
}
