import { z } from "zod";
import { STATUSES, type Status } from "../../src/archive/conversation-store.ts";
import { zip } from "../../src/base/zip.ts";
import { judge, type Verdict } from "../../src/conversations/judge.ts";
import { utteranceOf } from "../../src/conversations/utterance.ts";
import { readingGists } from "../../src/encoder/gists.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { gistOf } from "../../src/text/gist.ts";
import { type IsName, namesIn, withoutAddressee } from "../../src/text/names.ts";
import type { TranscriptLine } from "../../src/text/transcript.ts";
import { contentWords } from "../../src/text/words.ts";
import type { CoreContext } from "../../src/tool/context.ts";

type Line = TranscriptLine & { author: string };

/** How much of a long conversation is read. */
const READ = { first: 40, last: 20 };
const TELLING_WORDS = 2;
const CHARACTERS = { asked: 400, answered: 600, confirmed: 200, "said last": 200 };

export const quotedSchema = z.object({
  status: z.enum(STATUSES),
  quotes: z.array(
    z.object({
      role: z.enum(["asked", "answered", "confirmed", "said last"]),
      speaker: z.string(),
      text: z.string(),
    }),
  ),
});
export type Quoted = z.infer<typeof quotedSchema>;

async function verdictOn(
  lines: Line[],
  isName: IsName,
  { encoder, conversations }: CoreContext,
): Promise<Verdict | undefined> {
  const read = lines
    .map((line, index) => ({ ...line, id: String(index), ts: null }))
    .filter(({ isChecked }, index) => isChecked || index < READ.first || index >= lines.length - READ.last);
  const [models, gists] = await Promise.all([
    conversations.models(),
    readingGists(encoder, isName).encode(read.map(({ text }) => text)),
  ]);
  const checked = read.findLast(({ isChecked }) => isChecked);
  return judge(
    zip(read, gists).map(([line, { vector }]) => utteranceOf({ ...line, vector })),
    models,
    checked && { answer: checked.id, isSolved: true, isQuestion: true },
  );
}

/** What was asked, the answer and how it ended, in the speakers' own words. Undefined if nothing was asked. */
export async function quotedSummary(lines: Line[], context: CoreContext): Promise<Quoted | undefined> {
  const isName = namesIn(
    [],
    lines.map(({ author }) => author),
  );
  const verdict = await verdictOn(lines, isName, context);
  if (!verdict) {
    return undefined;
  }
  const { question, answer, thanks, isSolved } = verdict;
  const asker = lines[0]?.author ?? null;
  const quote = (role: keyof typeof CHARACTERS, ids: (string | number)[]): Quoted["quotes"] => {
    const parts = ids.flatMap((id) => lines[Number(id)] ?? []);
    const texts = new Set(parts.map(({ text }) => withoutAddressee(text, isName)));
    return parts.slice(0, 1).map(({ author }) => ({
      role,
      speaker: author,
      text: excerpt([...texts].join(" / "), CHARACTERS[role]),
    }));
  };
  // "Is there a way to fix it?" needs what its asker said just before.
  const start = Number(question[0]);
  const preamble =
    start > 0 &&
    contentWords(gistOf(lines[start - 1]?.text ?? "")).length >= TELLING_WORDS &&
    lines[start - 1]?.author === asker
      ? [String(start - 1)]
      : [];
  const after = Math.max(...[...question, ...answer].map(Number));
  const last = lines.findLastIndex(({ author }) => author === asker);
  const ending =
    isSolved && thanks && answer.length > 0
      ? quote("confirmed", answer.includes(thanks) ? [] : [thanks])
      : quote("said last", last > after ? [last] : []);
  return {
    status: isSolved ? "solved" : answer.length > 0 ? "answered" : "unanswered",
    quotes: [
      ...quote("asked", [...new Set([...preamble, ...question])]),
      ...quote("answered", answer),
      ...ending,
    ],
  };
}

const OUTCOMES: Record<Status, string> = {
  solved: "It counts as solved.",
  answered: "Nobody has confirmed that answer.",
  unanswered: "I found no answer in it.",
};

export const quotedText = ({ status, quotes }: Quoted): string =>
  [
    ...quotes.map(({ role, speaker, text }) => `${speaker} ${role}: “${text}”`),
    ...(quotes.some(({ role }) => role === "confirmed") ? [] : [OUTCOMES[status]]),
  ].join("\n");
