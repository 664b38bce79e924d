const CODE = /(```[\s\S]*?```|`[^`\n]+`)/;

/** The name, with its sign, for the id in a tag. The sign is `@` or `@!` for a member, `@&` for a role, or `#`. */
type NameFor = (sign: string, id: string) => string;

function withoutTags(text: string, nameFor: NameFor): string {
  return text
    .replace(/<(@[!&]?|#)(\d+)>/g, (_, sign: string, id: string) => nameFor(sign, id))
    .replace(/<a?(:\w+:)\d+>|<(\/[^:<>]+):\d+>/g, "$1$2")
    .replace(/<t:(\d{1,11})(?::\w)?>/g, (_, seconds: string) => {
      const time = new Date(Number(seconds) * 1000).toISOString();
      return `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
    })
    .replace(/<(https?:\/\/[^\s<>]+)>/g, "$1")
    .replace(/\[([^[\]\n]+)\]\((https?:\/\/[^\s()]+)\)/g, "$1 ($2)")
    .replace(/\*\*(?=\S)([^*\n]+)(?<=\S)\*\*/g, "$1");
}

/** A message as a reader sees it. Code is left as it was typed. */
export function withoutMarkup(text: string, nameFor: NameFor): string {
  return text
    .split(CODE)
    .map((part, index) => (index % 2 ? part : withoutTags(part, nameFor)))
    .join("")
    .trim();
}
