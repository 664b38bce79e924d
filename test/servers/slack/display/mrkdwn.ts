// https://docs.slack.dev/messaging/formatting-message-text

export const escapeText = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
export const unescapeText = (text) =>
  text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

export const BARE_URL = /\b(?:https?:\/\/|www\.)(?:(?!&[lg]t;)[^\s<>"`\uE000])*[\p{L}\p{N}/=#]/gu;
const SEQUENCE = /<([^<>|\s]+)(?:\|([^<>]*))?>/g;
const BARE_NAME = /(?<![\p{L}\p{N}])([@#])([\p{L}\p{N}_-]+)/gu;
const BROADCASTS = ["here", "channel", "everyone"];
const span = (mark) =>
  new RegExp(
    `(?<![\\p{L}\\p{N}])${mark}([^\\s${mark}](?:[^\\n${mark}]*[^\\s${mark}])?)${mark}(?![\\p{L}\\p{N}])`,
    "gu",
  );
const STYLES = { bold: span("\\*"), italic: span("_"), strike: span("~") };

/** The rich text element that `<target|label>` stands for, if any. */
function elementOf(target, label) {
  const [, sigil, name] = target.match(/^(!subteam\^|!date\^|[@#!]?)(.*)$/);
  if (sigil === "@") {
    return { type: "user", user_id: name };
  }
  if (sigil === "#") {
    return { type: "channel", channel_id: name };
  }
  if (sigil === "!subteam^") {
    return { type: "usergroup", usergroup_id: name };
  }
  if (sigil === "!date^") {
    return { type: "date", fallback: unescapeText(label ?? "") };
  }
  if (sigil === "!") {
    return BROADCASTS.includes(name) ? { type: "broadcast", range: name } : undefined;
  }
  if (!/^[a-z][a-z\d+.-]*:/i.test(name)) {
    return undefined;
  }
  return { type: "link", url: unescapeText(name), ...(label && { text: unescapeText(label) }) };
}

/** The block that Slack's composer sends beside a person's text. */
export function richTextOf(text) {
  const elements = text
    .split(/(<[^<>]+>)/)
    .filter(Boolean)
    .map((part) => {
      const [match] = part.matchAll(SEQUENCE);
      return (match && elementOf(match[1], match[2])) ?? { type: "text", text: unescapeText(part) };
    });
  return { type: "rich_text", elements: [{ type: "rich_text_section", elements }] };
}

/** Turns `@name` and `#name` into sequences, as Slack does where it parses names. */
export function linkNames(text, workspace) {
  return text.replace(BARE_NAME, (whole, sigil, name) => {
    if (sigil === "@" && BROADCASTS.includes(name)) {
      return `<!${name}>`;
    }
    const known = sigil === "@" ? workspace.users : workspace.channels;
    const named = [...known.values()].find((each) => each.name === name);
    return named ? `<${sigil}${named.id}|${name}>` : whole;
  });
}

/** Returns the visible text, and notes links, pings and markup on `reading`. */
export function readMrkdwn(source, reading, { urls, names, styles = true }) {
  // Finished parts are swapped for private-use markers, so that later steps leave them alone.
  const finished = [];
  const finish = (part) => `\uE000${finished.push(part) - 1}\uE001`;
  const restore = (text) => text.replace(/\uE000(\d+)\uE001/g, (whole, index) => finished[index] ?? whole);
  const sequences = (text) =>
    text.replace(SEQUENCE, (whole, target, label) => {
      const element = elementOf(target, label);
      return element ? finish(reading.inline(element)) : whole;
    });

  let text = sequences(source);
  if (urls) {
    text = text.replace(BARE_URL, (url) => finish(reading.bareLink(unescapeText(url))));
  }
  if (styles) {
    text = text.replace(/```([\s\S]+?)```|`([^`\n]+)`/g, (_, block, inline) =>
      finish(reading.marked("code", restore(unescapeText(block ?? inline)))),
    );
  }
  if (names) {
    text = sequences(linkNames(text, reading.workspace));
  }
  if (styles) {
    text = text.replace(/^(?:>|&gt;) ?/gm, () => reading.marked("quote", ""));
    for (const [name, pattern] of Object.entries(STYLES)) {
      text = text.replace(pattern, (_, inner) => reading.marked(name, inner));
    }
  }
  return restore(unescapeText(text));
}

/** Ordinary Markdown, read by way of mrkdwn. Backslash escapes are hidden as private-use characters. */
export function readMarkdown(source, reading) {
  const text = source
    .replace(/\\([!-/:-@[-`{-~])/g, (_, mark) => String.fromCharCode(0xe100 + mark.charCodeAt(0)))
    .replace(/!?\[([^\]\n]+)\]\(([^\s)]+)\)/g, "<$2|$1>")
    .replace(/^#{1,6} +/gm, () => reading.marked("heading", ""))
    .replace(/^ *(?:[-*+]|\d+\.) +/gm, () => reading.marked("list", ""))
    .replace(/(\*\*|__)(\S.*?)\1/g, (_, _mark, inner) => reading.marked("bold", inner))
    .replace(/~~(\S.*?)~~/g, (_, inner) => reading.marked("strike", inner))
    .replace(/\*(\S.*?)\*/g, (_, inner) => reading.marked("italic", inner));
  return readMrkdwn(text, reading, { urls: true, names: false }).replace(/[\uE100-\uE17F]/g, (mark) =>
    String.fromCharCode(mark.charCodeAt(0) - 0xe100),
  );
}
