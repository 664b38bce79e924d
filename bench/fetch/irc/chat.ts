import { createHash } from "node:crypto";
import { partition, sortBy } from "es-toolkit";
import type { LogRow } from "../../../training/conversations/overlap.ts";
import type { DataSet } from "../data-set.ts";
import { clockFor } from "./clock.ts";
import { CHAT, CORPUS } from "./corpus.ts";
import { type Log, readLogs } from "./log.ts";
import { numbered, ordinaryWordsOf, type Pseudonyms, replaceNicknames, speakersOf } from "./nicknames.ts";
import { redact } from "./redact.ts";
import { threadsOf } from "./threads.ts";

type ChatRow = Omit<LogRow, "parents"> & { thread?: string };

const FEED = /^(?:wikibugs|gerrit-wm|stashbot|CIA-\d+)/;
const BOT = /^(?:ubottu|floodbot\d|mootbot|rustbot|wm-bot)$/;
const STRANGER = "user0000";

function rowsOf(log: Log, everyone: Pseudonyms, ordinary: Set<string>): ChatRow[] {
  const messages = log.messages.filter(({ nick }) => !FEED.test(nick));
  const threads = threadsOf(
    messages.map(({ line }) => line),
    log.links,
  );
  // Among thousands of nicknames many are words, so only those of this log are looked for.
  const speakers = new Set(speakersOf(messages));
  const pseudonyms = new Map([...everyone].filter(([nick]) => speakers.has(nick)));
  const timeOf = clockFor(log.name);
  const prefix = createHash("md5").update(log.log).digest("hex").slice(0, 4);
  return messages.map((message) => ({
    id: `${prefix}-${message.line}`,
    channel: log.channel,
    author: pseudonyms.get(message.nick.toLowerCase()) ?? STRANGER,
    ts: timeOf(message),
    text: redact(replaceNicknames(message.text, { pseudonyms, ordinary, stranger: STRANGER })),
    ...(threads.has(message.line) && { thread: `${prefix}-${threads.get(message.line)}` }),
  }));
}

export function chatRows(logs: Log[]): ChatRow[] {
  const speakers = speakersOf(logs.flatMap(({ messages }) => messages));
  const [bots, people] = partition(speakers, (nick) => BOT.test(nick));
  const everyone = new Map([...numbered("bot", bots, 2), ...numbered("user", people, 4)]);
  const ordinary = ordinaryWordsOf(logs);
  return sortBy(
    logs.flatMap((log) => rowsOf(log, everyone, ordinary)),
    ["ts"],
  );
}

export const ircChat: DataSet = {
  source: CORPUS,
  convert: async (downloads) => [
    { file: "chat/irc.test.jsonl", rows: chatRows(await readLogs(CHAT, downloads)) },
  ],
};
