// Discord publishes no grammar. These rules follow simple-markdown, on which its client is built.

const ESCAPE = /\\([^0-9A-Za-z\s])/g;

/** A rule that renders as `kind`, and reads the text inside it as Markdown again. */
const span = (kind, pattern) => ({ kind, pattern, show: (match, page) => page.read(match[1], false) });
const lineMark = (kind, pattern, show = () => "") => ({ kind, pattern, show, startsLine: true });

function link(page, url, label = url) {
  page.links.push(url);
  return label;
}

const RULES = [
  { pattern: /^\\([^0-9A-Za-z\s])/, show: (match) => match[1] },
  { kind: "code", pattern: /^```(?:[\w+.#-]+\n)?\n*([\s\S]+?)\n*```/, show: (match) => match[1] },
  { kind: "code", pattern: /^(`+)([\s\S]*?[^`])\1(?!`)/, show: (match) => match[2] },
  lineMark("heading", /^ *#{1,3} +(?=\S)/),
  lineMark("subtext", /^ *-# +(?=\S)/),
  lineMark("quote", /^ *(?:>>>|>) /),
  lineMark("list", /^( *)[-*] +(?=\S)/, (match) => `${match[1]}• `),
  lineMark("list", /^ *\d+\. +(?=\S)/, (match) => match[0]),
  {
    pattern:
      /^\[((?:\\[\s\S]|\[[^\]]*\]|[^[\]\\])+)\]\(\s*<?(https?:\/\/(?:\\.|\([^\s)]*\)|[^\s\\()<>])+)>?(?:\s+"[^"]*")?\s*\)/,
    show: (match, page) => link(page, match[2].replace(ESCAPE, "$1"), page.read(match[1], false)),
  },
  { pattern: /^<(https?:\/\/[^\s>]+)>/, show: (match, page) => link(page, match[1]) },
  { pattern: /^https?:\/\/[^\s<]+[^\s<.,:;"')\]]/, show: (match, page) => link(page, match[0]) },
  { pattern: /^discord\.gg\/[\w-]+/, show: (match, page) => link(page, `https://${match[0]}`, match[0]) },
  { kind: "mention", pattern: /^<@[!&]?(\d+)>/, show: (match, page) => `@${page.nameOf(match[1])}` },
  { kind: "mention", pattern: /^<#(\d+)>/, show: (match, page) => `#${page.nameOf(match[1])}` },
  { kind: "mention", pattern: /^<(\/[^:<>]+):\d+>/, show: (match) => match[1] },
  { kind: "mention", pattern: /^@(?:everyone|here)/, show: (match) => match[0] },
  { kind: "emoji", pattern: /^<a?(:\w+:)\d+>/, show: (match) => match[1] },
  {
    kind: "timestamp",
    pattern: /^<t:(-?\d{1,12})(?::[tTdDfFsSR])?>/,
    show: (match) => new Date(match[1] * 1000).toISOString(),
  },
  span("bold", /^\*\*((?:\\[\s\S]|[^\\])+?)\*\*(?!\*)/),
  span("underline", /^__((?:\\[\s\S]|[^\\])+?)__(?!_)/),
  span("italic", /^\*(?=\S)((?:\*\*|\\[\s\S]|[^*\\])+?)(?<!\s)\*(?!\*)/),
  span("italic", /^_((?:__|\\[\s\S]|[^\\_])+?)_\b/),
  span("strikethrough", /^~~((?:\\[\s\S]|[^\\])+?)~~/),
  span("spoiler", /^\|\|((?:\\[\s\S]|[^\\])+?)\|\|/),
  { pattern: /^[\s\S]/, show: (match) => match[0] },
];

/** What a reader gets from `source`. `nameOf` names the user, role or channel behind an id. */
export function renderMarkdown(source, nameOf) {
  const page = { links: [], markup: [], nameOf, read };

  function read(text, startsLine) {
    let visible = "";
    let rest = text;
    let atLineStart = startsLine;
    while (rest) {
      const rule = RULES.find((rule) => (atLineStart || !rule.startsLine) && rule.pattern.test(rest));
      const match = rule.pattern.exec(rest);
      if (rule.kind) {
        page.markup.push(rule.kind);
      }
      visible += rule.show(match, page);
      rest = rest.slice(match[0].length);
      atLineStart = match[0] === "\n" || Boolean(rule.startsLine);
    }
    return visible;
  }

  return { text: read(source, true), links: page.links, markup: page.markup };
}
