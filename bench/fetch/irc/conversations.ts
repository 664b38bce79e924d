import { groupBy, partition } from "es-toolkit";
import type { LogRow } from "../../../training/conversations/overlap.ts";
import type { DataSet } from "../data-set.ts";
import { clockFor } from "./clock.ts";
import { CORPUS, DEV, type LogFiles, OTHER_CHANNELS, TEST, TRAIN } from "./corpus.ts";
import { type Log, readLogs } from "./log.ts";
import { numbered, ordinaryWordsOf, type Pseudonyms, replaceNicknames, speakersOf } from "./nicknames.ts";
import { redact } from "./redact.ts";

/** The corpus marks replies from line 1,000 on. The hundred lines before are context. */
const FIRST_LINE = 900;
const CHANNEL_BOT = /^ubott?u$/;

function pseudonymsIn({ messages }: Log): Pseudonyms {
  const [bots, people] = partition(speakersOf(messages), (nick) => CHANNEL_BOT.test(nick));
  return new Map([...bots.map((nick): [string, string] => [nick, "bot"]), ...numbered("user", people, 3)]);
}

export function conversationRows(log: Log, ordinary: Set<string>): LogRow[] {
  const messages = log.messages.filter(({ line }) => line >= FIRST_LINE);
  const kept = new Set(messages.map(({ line }) => line));
  const linksTo = groupBy(log.links, ([, later]) => later);
  const pseudonyms = pseudonymsIn(log);
  const timeOf = clockFor(log.name);
  const idOf = (line: number): string => `${log.name}-${line}`;
  return messages.map((message) => {
    const parents = linksTo[message.line]
      ?.map(([earlier]) => earlier)
      .filter((earlier) => earlier !== message.line && kept.has(earlier));
    return {
      id: idOf(message.line),
      channel: log.channel === "ubuntu" ? `ubuntu-${log.name}` : log.name,
      author: pseudonyms.get(message.nick.toLowerCase()) ?? "",
      ts: timeOf(message),
      text: redact(replaceNicknames(message.text, { pseudonyms, ordinary })),
      ...(parents && { parents: [...new Set(parents)].map(idOf) }),
    };
  });
}

const setOf = (splits: Record<string, LogFiles[]>): DataSet => ({
  source: CORPUS,
  convert: (downloads) =>
    Promise.all(
      Object.entries(splits).map(async ([split, files]) => {
        const logs = await readLogs(files, downloads);
        const ordinary = ordinaryWordsOf(logs);
        const rows = logs.flatMap((log) => conversationRows(log, ordinary));
        return { file: `conversations/irc.${split}.jsonl`, rows };
      }),
    ),
});

export const irc = setOf({ dev: DEV, test: TEST, "other-channels.test": OTHER_CHANNELS });
export const ircTrain = setOf({ train: TRAIN });
