import { parse } from "node:path";
import type { Passage } from "../../archive/document-store.ts";
import { storable } from "../../archive/message.ts";
import { excerpt, shortened } from "../../text/excerpt.ts";
import type { Section } from "./sections.ts";

/** A passage is quoted whole in a reply, so it is about as long as a generous answer. */
const MOST_CHARACTERS = 700;

/** Cuts after a line or a sentence where it can, and else between words. */
function pieces(paragraph: string): string[] {
  const all: string[] = [];
  for (let start = 0; start < paragraph.length; ) {
    const rest = paragraph.slice(start, start + MOST_CHARACTERS + 1);
    const [whole = ""] = rest.slice(0, MOST_CHARACTERS).match(/^[\s\S]{100,}(?:\n|[.!?]\s|。)/) ?? [];
    const piece =
      rest.length <= MOST_CHARACTERS ? rest : whole || shortened(rest, MOST_CHARACTERS).slice(0, -1);
    all.push(piece.trim());
    start += piece.length;
  }
  return all.filter(Boolean);
}

/** Paragraphs under a heading belong together. Without one, each may be about something else. */
function packed({ paragraphs, headings }: Section): string[] {
  const enough = headings.length > 0 ? MOST_CHARACTERS : 100;
  const texts: string[] = [];
  for (const piece of paragraphs.flatMap(pieces)) {
    const last = texts.at(-1);
    if (last !== undefined && last.length < enough && last.length + piece.length < MOST_CHARACTERS) {
      texts[texts.length - 1] = `${last}\n${piece}`;
    } else {
      texts.push(piece);
    }
  }
  return texts;
}

/** A document's title and passages. `address` is where members can read it, if anywhere. */
export function passagesOf(
  path: string,
  { title: stated, sections }: { title: string; sections: Section[] },
  address: string | undefined,
): { title: string; passages: Passage[] } {
  const tops = new Set(sections.flatMap(({ headings }) => headings.slice(0, 1)));
  const [only] = tops.size === 1 ? tops : [];
  const title = storable(excerpt(only ?? (stated || parse(path).name), 160));
  const passages = sections.flatMap((section) => {
    const { headings, anchor } = section;
    const heading = storable([title, ...headings.slice(only ? 1 : 0)].join(" › "));
    const url = address && (anchor ? `${address}#${encodeURI(storable(anchor))}` : address);
    return packed(section).map((text) => ({ heading, text: storable(text), url: url ?? null }));
  });
  return { title, passages };
}
