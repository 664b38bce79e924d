// https://docs.slack.dev/messaging/formatting-message-text

const CODE = /(```[\s\S]*?```|`[^`\n]+`)/;

/** A member or a channel that `plainText` could give only by its id. */
export const UNNAMED = /@[UW][A-Z0-9]{6,}\b|#[CG][A-Z0-9]{6,}\b/g;

function readTag(target: string, label: string | undefined): string {
  if (/^[@#]/.test(target)) {
    return label ? target[0] + label : target;
  }
  if (target.startsWith("!")) {
    return label ?? `@${target.slice(1).replace(/^subteam.*/, "group")}`;
  }
  const address = target.replace(/^(mailto|tel):/, "");
  // Slack turns anything that looks like an address into a link, and keeps the typed text as its label.
  const isAsTyped =
    label && (address !== target || target.replace(/^https?:\/\//, "") === label || target === label);
  return isAsTyped ? label : label ? `${label} (${address})` : address;
}

/** A message as a reader sees it. */
export function plainText(text: string): string {
  return text
    .split(CODE)
    .map((part, index) =>
      index % 2 ? part : part.replace(/(?<!\S)\*(?=\S)([^*\n]+)(?<=\S)\*(?![\p{L}\d])/gu, "$1"),
    )
    .join("")
    .replace(/<([^<>|]+)(?:\|([^<>]*))?>/g, (_, target: string, label?: string) =>
      readTag(target, label || undefined),
    )
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&")
    .trim();
}
