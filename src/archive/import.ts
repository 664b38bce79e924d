import type { Community } from "../community.ts";
import type { Message } from "./message.ts";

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
  const clashes: number[] = [];
  for (const [index, message] of messages.entries()) {
    const key = JSON.stringify([message.channel, message.id]);
    const known = fresh.get(key)?.text ?? community.archive.messages.stored(message)?.text;
    if (known === undefined) {
      fresh.set(key, message);
    } else if (known !== message.text) {
      clashes.push(index);
    }
  }
  const { length: imported } = await community.add([...fresh.values()]);
  return { imported, skipped: messages.length - imported, clashes };
}
