import { chunk } from "es-toolkit/array";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchivedMessage } from "../archive/message-store.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { sha256 } from "../base/sha256.ts";

/**
 * Clusters are found in a sample of this size, and the other messages are assigned to them. So time grows
 * linearly with the number of messages.
 */
const SAMPLE_MESSAGES = 12_000;
const MOST_REPEATS = 3;
const PAGE_ROWS = 4096;

export interface Item {
  /** Its row, or its `seq` in the archive. */
  position: number;
  text: string;
  vector?: Float32Array;
  id?: string;
  author?: string | null;
  channel?: string | null;
}

/** The messages to be clustered. */
export interface Corpus {
  size: number;
  sample: Item[];
  /** All of them, the sample's too. */
  pages: Iterable<Item[]> | AsyncIterable<Item[]>;
}

export const digestOf = (text: string): string => sha256(text).slice(0, 16);

/** Texts that differ only in case or spacing are one. */
export const keyOf = (text: string): string => text.toLowerCase().replace(/\s+/g, " ").trim();

/** An order that depends on the texts alone, so that shuffling a file changes nothing. */
function inOwnOrder(items: Item[]): Item[] {
  return items
    .map((item) => ({ item, order: digestOf(keyOf(item.text)) + item.text }))
    .sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)))
    .map(({ item }) => item);
}

/** A text that is repeated a thousand times should weigh more than one, but not drown the rest. */
function withFewRepeats(ordered: Item[]): Item[] {
  const keys = ordered.map(({ text }) => keyOf(text));
  return ordered.filter((_, index) => keys[index] !== keys[index - MOST_REPEATS]);
}

export function corpusOfRows(texts: string[]): Corpus {
  const items = inOwnOrder(texts.map((text, position) => ({ position, text })));
  return {
    size: items.length,
    sample: withFewRepeats(items).slice(0, SAMPLE_MESSAGES),
    pages: chunk(items, PAGE_ROWS),
  };
}

export async function corpusOfArchive(archive: ArchiveReader, filter: MessageFilter): Promise<Corpus> {
  const toItems = (page: ArchivedMessage[]): Item[] =>
    page.map((message) => ({ ...message, position: message.seq }));
  async function* pages(): AsyncGenerator<Item[]> {
    for await (const page of archive.pages(filter)) {
      yield toItems(page);
    }
  }
  const sample = withFewRepeats(inOwnOrder(toItems(await archive.sample(filter, SAMPLE_MESSAGES))));
  return { size: archive.count(filter), sample, pages: pages() };
}
