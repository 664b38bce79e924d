import { readFileSync } from "node:fs";
import { groupBy } from "es-toolkit/array";
import { zip } from "../../src/base/zip.ts";
import { type Said, type Utterance, utteranceOf } from "../../src/conversations/utterance.ts";
import type { Encoder } from "../../src/encoder/encoder.ts";
import { readingGists } from "../../src/encoder/gists.ts";
import { namesIn } from "../../src/text/names.ts";
import { type LogRow, markedConversations, withoutNames } from "./overlap.ts";

/** A message to train on, as it was written and with people's names taken out. */
export interface Example {
  text: string;
  named: Utterance;
  nameless: Utterance;
  /** The ids of the messages that it replies to. Undefined where that was not marked. */
  parents?: string[];
  conversation?: string;
}

export const readJsonLines = <Row>(path: string): Row[] =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export async function examplesOf(rows: Omit<Said, "vector">[], encoder: Encoder): Promise<Example[]> {
  const isName = namesIn(
    [],
    rows.flatMap(({ author }) => author ?? []),
  );
  const gists = await readingGists(encoder, isName).encode(rows.map(({ text }) => text));
  return zip(rows, gists).map(([row, { vector }]) => ({
    text: row.text,
    named: utteranceOf({ ...row, vector }),
    nameless: utteranceOf({ ...row, vector, text: withoutNames(row.text) }),
  }));
}

/** One list of messages for each log in the file. */
export async function readLogs(path: string, encoder: Encoder): Promise<Example[][]> {
  const logs: Example[][] = [];
  for (const rows of Object.values(groupBy(readJsonLines<LogRow>(path), ({ channel }) => channel))) {
    const conversations = markedConversations(rows);
    const examples = await examplesOf(
      rows.map((row) => ({ ...row, ts: Date.parse(row.ts) })),
      encoder,
    );
    logs.push(
      zip(rows, examples).map(([{ id, parents }, example]) => ({
        ...example,
        parents,
        conversation: conversations.get(id),
      })),
    );
  }
  return logs;
}

/** The conversations of a log that are marked from their opening on. */
export function wholeConversations(log: Example[]): Example[][] {
  const marked = log.filter(({ parents }) => parents);
  return Object.values(groupBy(marked, ({ conversation }) => conversation ?? "")).filter(
    ([first]) => first?.parents?.length === 0,
  );
}
