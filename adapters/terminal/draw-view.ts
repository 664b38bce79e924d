import colors from "picocolors";
import { type View, viewText } from "../../src/bot/view.ts";

// The library would also colour a pipe, on Windows and wherever CI is set.
const { bold, dim } = colors.createColors(colors.isColorSupported && Boolean(process.stdout.isTTY));

export const faint = (text: string): string => dim(text);

export function drawView(view: View): string {
  return viewText(view, { strong: bold, faint });
}
