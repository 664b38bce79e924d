import { extname } from "node:path";
import Slugger from "github-slugger";
import { Parser } from "htmlparser2";
import MarkdownIt from "markdown-it";
import { splitPages } from "../../files/pages.ts";
import { excerpt } from "../../text/excerpt.ts";

/** What stands under one heading, or on one page. */
export interface Section {
  /** The headings above it, the outermost first. */
  headings: string[];
  /** What follows the # in a link to it. */
  anchor: string | undefined;
  paragraphs: string[];
}

const HTML = [".html", ".htm", ".xhtml"];
const MARKDOWN = [".md", ".markdown", ".mdx"];
/** A site's generator reads this block at the top of a Markdown file. Of its keys, only the title is for readers. */
const FRONT_MATTER = /^---\r?\n([\s\S]{0,4000}?)\n---\r?\n/;
/** What a page has besides its content. */
const NO_CONTENT = new Set([
  "script",
  "style",
  "template",
  "nav",
  "footer",
  "svg",
  "noscript",
  "button",
  "select",
]);
const BLOCKS = new Set(
  "p div li tr pre dt dd blockquote section article table ul ol figcaption hr".split(" "),
);
const MOST_HEADING_CHARACTERS = 160;

/** Collects the sections of an HTML page from a parser's events. */
class Outline {
  readonly sections: Section[] = [{ headings: [], anchor: undefined, paragraphs: [] }];
  title = "";
  readonly #slugger = new Slugger();
  #above: { level: number; text: string }[] = [];
  #text = "";
  #hidden = 0;
  #inCode = 0;
  #id: string | undefined;
  #link: { address: string; start: number } | undefined;

  onopentag(name: string, { id, href = "" }: Record<string, string>): void {
    this.#hidden += Number(NO_CONTENT.has(name));
    if (BLOCKS.has(name) || levelOf(name) || name === "title") {
      this.#endParagraph();
      this.#id = undefined;
    }
    this.#id ??= id;
    this.#inCode += Number(name === "pre");
    this.#link =
      name === "a" && /^https?:/.test(href) ? { address: href, start: this.#text.length } : this.#link;
    this.ontext(name === "li" ? "• " : /^t[dh]$/.test(name) && this.#text.trim() ? " | " : "");
    this.#text += name === "br" ? "\n" : "";
  }

  ontext(text: string): void {
    if (this.#hidden === 0) {
      this.#text += this.#inCode > 0 ? text : text.replace(/\s+/g, " ");
    }
  }

  onclosetag(name: string): void {
    if (name === "a" && this.#link) {
      const { address, start } = this.#link;
      const label = this.#text.slice(start).trim();
      this.ontext(label === "" || label === address ? "" : ` (${address})`);
      this.#link = undefined;
    }
    if (levelOf(name)) {
      this.#beginSection(levelOf(name), this.#take());
    } else if (name === "title") {
      const title = this.#take();
      this.title ||= title;
    } else if (BLOCKS.has(name)) {
      this.#endParagraph();
    }
    this.#hidden -= Number(NO_CONTENT.has(name));
    this.#inCode -= Number(name === "pre");
  }

  onend(): void {
    this.#endParagraph();
  }

  #take(): string {
    const text = this.#text.trim();
    this.#text = "";
    return text;
  }

  #endParagraph(): void {
    // A list item may hold paragraphs, and its bullet goes with the first.
    const text = this.#text.trim() === "•" ? "" : this.#take();
    if (text !== "") {
      this.sections.at(-1)?.paragraphs.push(text);
    }
  }

  #beginSection(level: number, heading: string): void {
    // Generators put a link to the heading itself after it.
    const text = excerpt(heading.replace(/ ?[¶#\u200B]$/, ""), MOST_HEADING_CHARACTERS);
    if (text !== "") {
      this.#above = [...this.#above.filter((each) => each.level < level), { level, text }];
      const headings = this.#above.map((each) => each.text);
      this.sections.push({ headings, anchor: this.#id ?? this.#slugger.slug(text), paragraphs: [] });
    }
  }
}

const levelOf = (tag: string): number => (/^h[1-6]$/.test(tag) ? Number(tag[1]) : 0);

function htmlSections(html: string): { title: string; sections: Section[] } {
  const outline = new Outline();
  new Parser(outline).end(html);
  return outline;
}

/** A document without headings has a section for each page, or one for all. */
function plainSections(text: string): Section[] {
  const pages = splitPages(text);
  return pages.map((page, index) => ({
    headings: pages.length > 2 ? [`page ${index + 1}`] : [],
    anchor: pages.length > 2 ? `page=${index + 1}` : undefined,
    paragraphs: page
      .split(/\r?\n(?:[ \t]*\r?\n)+/)
      .map((paragraph) => paragraph.trim().replaceAll("\r\n", "\n"))
      .filter(Boolean),
  }));
}

/** Splits a file's text at its headings. The title is empty unless the file states one apart from its headings. */
export function sectionsOf(
  path: string,
  { text, isHtml }: { text: string; isHtml?: boolean },
): { title: string; sections: Section[] } {
  const kind = extname(path).toLowerCase();
  if (isHtml || HTML.includes(kind)) {
    return htmlSections(text);
  }
  if (!MARKDOWN.includes(kind)) {
    return { title: "", sections: plainSections(text) };
  }
  const [front = "", keys = ""] = text.match(FRONT_MATTER) ?? [];
  const title =
    keys
      .match(/^title:(.*)$/m)?.[1]
      ?.trim()
      .replace(/^["']|["']$/g, "") ?? "";
  return {
    title,
    sections: htmlSections(new MarkdownIt({ html: true }).render(text.slice(front.length))).sections,
  };
}
