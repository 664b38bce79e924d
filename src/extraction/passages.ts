import { estimateTokens } from "../model/token-estimate.ts";
import type { Span } from "../text/locate.ts";

/** A small model loses track of a longer passage, well before its context is full. */
const PASSAGE_TOKENS = 300;
const OVERLAP_TOKENS = 60;
/** A sentence runs to its closing mark or its line's end. One that never ends is broken between words. */
const SENTENCE = /\S(?:.{0,250}?(?:[.!?](?=\s)|[。！？]|$)|.{100,250}(?=\s)|.{0,120})/gmu;

/** Without the spaces that line up columns, which would only cost the model time. */
export const compact = (text: string): string =>
  text.replace(/ {3,}/g, "  ").replace(/(?<!\s)[^\S\n\f]*[\n\f]\s*/g, "\n");

export function sentencesOf(text: string): Span[] {
  return Array.from(text.matchAll(SENTENCE), ({ 0: sentence, index }) => ({
    start: index,
    end: index + sentence.length,
  }));
}

/** Covers the whole text. Neighbours share a sentence, so that a value at the seam is whole in one of them. */
export function passagesOf(text: string): Span[] {
  const passages: Span[] = [];
  let tokens = 0;
  let previous: (Span & { tokens: number }) | undefined;
  for (const span of sentencesOf(text)) {
    const sentence = { ...span, tokens: estimateTokens(compact(text.slice(span.start, span.end))) };
    const open = passages.at(-1);
    if (open && tokens + sentence.tokens <= PASSAGE_TOKENS) {
      open.end = sentence.end;
      tokens += sentence.tokens;
    } else {
      const shared = previous && previous.tokens <= OVERLAP_TOKENS ? previous : undefined;
      passages.push({ start: (shared ?? sentence).start, end: sentence.end });
      tokens = (shared?.tokens ?? 0) + sentence.tokens;
    }
    previous = sentence;
  }
  return passages;
}
