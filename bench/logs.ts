import { checkMessage } from "../src/archive/message.ts";
import { packageFile } from "../src/base/package-file.ts";
import type { Community } from "../src/community/community.ts";
import { importMessages } from "../src/community/import.ts";
import type { Summary } from "../src/conversations/summary.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { listConversations } from "../tools/list-conversations/tool.ts";
import type { LabelRow } from "../training/conversations/labels.ts";
import type { LogRow } from "../training/conversations/overlap.ts";
import { readJsonLines, readSet } from "./data.ts";

export const readLog = (name: string): LogRow[] => readSet(`conversations/irc.${name}.jsonl`);

export const testLogs = (): LogRow[] => [...readLog("test"), ...readLog("other-channels.test")];

/** A model labelled these before anything was scored on them. */
export const testLabels = (): LabelRow[] => readJsonLines(packageFile("bench/labelled/irc.test.jsonl"));

export async function imported(runtime: Runtime, rows: object[]): Promise<Community> {
  const community = runtime.openCommunity("bench", { inMemory: true });
  await importMessages(
    rows.map((row) => checkMessage(row)),
    community,
  );
  return community;
}

/** The conversation of each message, as `winnow conversations` gives it after an import. */
export async function conversationsIn(
  runtime: Runtime,
  rows: { channel: string }[],
): Promise<Map<string, Summary>> {
  const community = await imported(runtime, rows);
  const found = new Map<string, Summary>();
  for (const channel of new Set(rows.map((row) => row.channel))) {
    const { result } = await runtime.run(listConversations, { channel, limit: 1000 }, community);
    for (const conversation of listConversations.output.parse(result).conversations) {
      for (const id of conversation.messages) {
        found.set(id, conversation);
      }
    }
  }
  return found;
}
