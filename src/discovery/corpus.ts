import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { sha256 } from "../base/sha256.ts";
import { zip } from "../base/zip.ts";
import { spread } from "../math/random.ts";
import { type IsName, namesIn } from "../text/names.ts";
import { countTerms } from "../text/terms.ts";

/**
 * Clusters are found in a sample of this size, and the other items are assigned to them. So time grows
 * linearly with their number.
 */
const SAMPLE_ITEMS = 12_000;
const MOST_REPEATS = 3;
const PAGE = { rows: 4096, conversations: 200 };

/** A row that was given, or a conversation of the archive. */
export interface Item {
  /** Its row, or the `seq` of its lead message. */
  position: number;
  /** The row or the lead message, as it was written. */
  text: string;
  /** The messages that show its subject, the lead message first. Those of the archive have their gist's vector. */
  messages: { text: string; vector?: Float32Array }[];
  /** What a result lists for it: its row's number, or the ids of all its messages. */
  members: (number | string)[];
  channel?: string | null;
  /** In a sample: how many copies of it there were. */
  copies?: number;
}

/** What is to be clustered. */
export interface Corpus {
  size: number;
  isName: IsName;
  sample: Item[];
  /** All of them, the sample's too. */
  pages: Iterable<Item[]> | AsyncIterable<Item[]>;
}

export const digestOf = (text: string): string => sha256(text).slice(0, 16);

/** Items that differ only in case or spacing are one. */
export const keyOf = ({ messages }: Item): string =>
  digestOf(messages.map(({ text }) => text.toLowerCase().replace(/\s+/g, " ").trim()).join("\n"));

/** An order that depends on the texts alone, so that shuffling a file changes nothing. */
function inOwnOrder(items: Item[]): Item[] {
  return items
    .map((item) => ({ item, order: keyOf(item) + item.text }))
    .sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)))
    .map(({ item }) => item);
}

/** A text that is repeated a thousand times should weigh more than one, but not drown the rest. */
function withFewRepeats(ordered: Item[]): Item[] {
  const keys = ordered.map(keyOf);
  const copies = countTerms([keys]);
  return zip(ordered, keys).flatMap(([item, key], index) =>
    key === keys[index - MOST_REPEATS] ? [] : { ...item, copies: copies.get(key) },
  );
}

export function corpusOfRows(texts: string[]): Corpus {
  const items = inOwnOrder(
    texts.map((text, position) => ({ position, text, messages: [{ text }], members: [position] })),
  );
  const sample = withFewRepeats(items).slice(0, SAMPLE_ITEMS);
  return {
    size: items.length,
    isName: namesIn(sample.map(({ text }) => text)),
    sample,
    pages: chunk(items, PAGE.rows),
  };
}

async function* conversationPages(
  leads: number[],
  archive: ArchiveReader,
  { since, before }: MessageFilter,
): AsyncGenerator<Item[]> {
  for (const page of chunk(leads, PAGE.conversations)) {
    yield archive.get(page).map((lead) => ({
      position: lead.seq,
      text: lead.text,
      channel: lead.channel,
      messages: archive.startOf(lead),
      members: archive
        .membersOf({ channel: lead.channel ?? "", key: lead.conversation }, { since, before })
        .map(({ id }) => id),
    }));
    await yieldToEvents();
  }
}

export async function corpusOfArchive(archive: ArchiveReader, filter: MessageFilter): Promise<Corpus> {
  const leads = archive.leads(filter);
  const sampled: Item[] = [];
  for await (const page of conversationPages(spread(leads, SAMPLE_ITEMS), archive, filter)) {
    sampled.push(...page);
  }
  return {
    size: leads.length,
    isName: archive.isName,
    sample: withFewRepeats(inOwnOrder(sampled)),
    pages:
      leads.length > SAMPLE_ITEMS
        ? conversationPages(leads, archive, filter)
        : chunk(sampled, PAGE.conversations),
  };
}
