import { z } from "zod";
import { packageFile } from "../../src/base/package-file.ts";
import type { Encoder } from "../../src/encoder/encoder.ts";
import { block, written } from "../dataset/sources.ts";
import { type Example, examplesOf, readJsonLines, wholeConversations } from "./logs.ts";

const ROLE_KEYS = ["question", "best", "good", "accepts", "rejects"] as const;
type RoleKey = (typeof ROLE_KEYS)[number];

/** A row of a file of labels. training/labelled/README.md says what each key means. */
export type LabelRow = { opening: string; vague?: true; reworded?: string; paraphrased?: string } & {
  [Key in RoleKey]?: number[];
};

/** A conversation, with the ids of the messages in each role. */
export interface Labelled extends Record<RoleKey, string[]> {
  messages: Example[];
  isVague: boolean;
  reworded: string | undefined;
  /** Conversations of one log or community are held out together. */
  group: string;
}

/** The labellers were shown no more of a conversation than this. */
const LABELLED_MESSAGES = 24;
const LETTERS: Record<RoleKey, string> = { question: "QV", best: "B", good: "G", accepts: "T", rejects: "F" };
const WRITTEN_LINE = /^(\S+) ([QVBGTF-]): (.*)$/;

const byRole = (idsOf: (key: RoleKey) => string[]): Record<RoleKey, string[]> => ({
  question: idsOf("question"),
  best: idsOf("best"),
  good: idsOf("good"),
  accepts: idsOf("accepts"),
  rejects: idsOf("rejects"),
});

/** The id of a line in the same log as the opening. */
export const lineId = (opening: string, line: number): string => opening.replace(/\d+$/, String(line));

export function labelledIn(logs: Example[][], split: "train" | "dev"): Labelled[] {
  const rows = readJsonLines<LabelRow>(packageFile(`training/labelled/irc.${split}.jsonl`));
  const conversations = new Map(logs.flatMap(wholeConversations).map((each) => [each[0]?.named.id, each]));
  return rows.flatMap((row) => {
    const messages = conversations.get(row.opening)?.slice(0, LABELLED_MESSAGES);
    const roles = byRole((key) => row[key]?.map((line) => lineId(row.opening, line)) ?? []);
    const rest = { isVague: Boolean(row.vague), reworded: row.reworded, group: lineId(row.opening, 0) };
    return messages ? { ...roles, ...rest, messages } : [];
  });
}

async function readWritten(lines: string[], group: string, id: string, encoder: Encoder): Promise<Labelled> {
  const rows = lines
    .filter((line) => !line.startsWith("= "))
    .map((line, index) => {
      const [, author = "", role = "", text = ""] = line.match(WRITTEN_LINE) ?? [];
      return { id: `${id}/${index}`, author, role, text: text.replaceAll("\\n", "\n"), ts: null };
    });
  const examples = await examplesOf(rows, encoder);
  return {
    ...byRole((key) => rows.filter(({ role }) => LETTERS[key].includes(role)).map((row) => row.id)),
    // Which message a reply is to was not written down. The one before it is near enough to learn linking from.
    messages: examples.map((example, index) => ({
      ...example,
      parents: index === 0 ? [] : [`${id}/${index - 1}`],
      conversation: `${id}/0`,
    })),
    isVague: rows.some(({ role }) => role === "V") && !rows.some(({ role }) => role === "Q"),
    reworded: lines.find((line) => line.startsWith("= "))?.slice(2),
    group,
  };
}

export function writtenConversations(encoder: Encoder): Promise<Labelled[]> {
  const groups = written("conversations", { conversations: z.array(block) });
  return Promise.all(
    groups.flatMap(({ domain, conversations }) =>
      conversations.map((lines, index) => readWritten(lines, domain, `${domain}/${index}`, encoder)),
    ),
  );
}
