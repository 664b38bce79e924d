import { type Message, storable } from "../archive/message.ts";
import type { ExportRecord } from "../exports/export-record.ts";
import { BATCH_MESSAGES, Overlap } from "./batches.ts";
import type { Community } from "./community.ts";

export interface ImportResult {
  imported: number;
  /** Messages that were there already, together with those in `clashes`. */
  skipped: number;
  /** The positions of messages whose id is taken by a different text. The text that came first is kept. */
  clashes: number[];
}

/** Adds the messages that the archive lacks, so that importing a file again adds nothing and costs little. */
export async function importMessages(messages: Message[], community: Community): Promise<ImportResult> {
  const fresh = new Map<string, Message>();
  const replies: Message[] = [];
  const clashes: number[] = [];
  for (const [index, message] of messages.entries()) {
    const key = JSON.stringify([message.channel, message.id]);
    const known = fresh.get(key)?.text ?? community.archive.messages.stored(message)?.text;
    if (known === undefined) {
      fresh.set(key, message);
    } else if (known !== message.text) {
      clashes.push(index);
    } else if (message.replyTo && !fresh.has(key)) {
      replies.push(message);
    }
  }
  for (const id of new Set([...fresh.values()].flatMap(({ channel }) => channel ?? []))) {
    community.archive.channels.rememberImported({ id, name: id, parent: null, origin: "imported" });
  }
  const { length: imported } = await community.ingester.add([...fresh.values(), ...replies]);
  return { imported, skipped: messages.length - imported, clashes };
}

export interface ExportOptions {
  withBots: boolean;
  onProblem(problem: string): void;
}

/**
 * Adds what the archive lacks of a chat export, a batch at a time. A message is replaced only by a later edit
 * of itself, so the order in which exports are imported does not matter.
 */
export async function importRecords(
  entries: AsyncIterable<ExportRecord>,
  community: Community,
  { withBots, onProblem }: ExportOptions,
): Promise<Omit<ImportResult, "clashes">> {
  const { messages, channels } = community.archive;
  const remembered = new Set<string>();
  const batch: Message[] = [];
  const overlap = new Overlap();
  let [count, imported] = [0, 0];
  const store = async (): Promise<void> => {
    const admits = (message: Message): boolean =>
      !message.hasMadeUpId || messages.twinsOf(message).length === 0;
    for (const [message] of await community.ingester.add(batch.splice(0), admits)) {
      // A deletion names a message by its real id, so that takes the place of a made-up one.
      const stored = messages.stored(message);
      const [twin] = stored ? messages.twinsOf(message) : [];
      if (!stored || twin === undefined) {
        imported++;
      } else {
        messages.handOver(twin, stored.seq);
        messages.remove(twin);
      }
    }
  };
  for await (const entry of entries) {
    count++;
    if (entry.kind === "problem") {
      onProblem(entry.problem);
    }
    if (entry.kind !== "message" || (entry.isBot && !withBots)) {
      continue;
    }
    if (!remembered.has(entry.channel.id)) {
      channels.rememberImported({ ...entry.channel, name: storable(entry.channel.name) });
      remembered.add(entry.channel.id);
    }
    if (batch.push(entry.message) === BATCH_MESSAGES) {
      await overlap.add(store());
    }
  }
  await overlap.add(store());
  await overlap.finish();
  return { imported, skipped: count - imported };
}
