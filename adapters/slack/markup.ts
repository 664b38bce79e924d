import { printable } from "../../src/view.ts";

/** Only safe in a `plain_text` object: mrkdwn has no escape for `*`, `_` and `~`. */
export const escaped = (text: string): string =>
  printable(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
