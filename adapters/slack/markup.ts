import { printable } from "../../src/bot/view.ts";

/** Only safe in a `plain_text` object: mrkdwn has no escape for `*`, `_` and `~`. */
export const escaped = (text: string): string =>
  printable(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
