import { groupBy, maxBy } from "es-toolkit/array";
import { sumBy } from "es-toolkit/math";
import { MINUTE_MS } from "../src/base/durations.ts";
import { shuffled } from "../src/math/random.ts";
import {
  type LogRow,
  markedConversations,
  pairedMessages,
  withoutNames,
} from "../training/conversations/overlap.ts";
import { readSet } from "./data.ts";
import { ratioOf, shareOf } from "./intervals.ts";
import { conversationsIn, readLog, testLabels, testLogs } from "./logs.ts";
import { type Benchmark, type Figure, f1Figures } from "./measure.ts";

const OPENINGS = 300;
const GAP_MINUTES = [0.5, 1, 2, 5, 10, 30];

/** For each log, the marked messages that are in the right conversation, and all of them. */
function overlaps(rows: LogRow[], foundOf: (id: string) => string | undefined): [number, number][] {
  const truths = markedConversations(rows);
  const marked = rows.filter(({ parents }) => parents);
  return Object.values(groupBy(marked, ({ channel }) => channel)).map((log) => [
    pairedMessages(log.map(({ id }) => ({ truth: truths.get(id) ?? id, found: foundOf(id) ?? id }))),
    log.length,
  ]);
}

/** The peer: a pause ends a conversation. It is given the length of pause that suits these very rows best. */
function byTimeGap(rows: LogRow[]): [number, number][] {
  const scores = GAP_MINUTES.map((minutes) => {
    const found = new Map<string, string>();
    for (const [index, { id, channel, ts }] of rows.entries()) {
      const last = rows[index - 1];
      const goesOn = last?.channel === channel && Date.parse(ts) - Date.parse(last.ts) <= minutes * MINUTE_MS;
      found.set(id, (goesOn && found.get(last.id)) || id);
    }
    return overlaps(rows, (id) => found.get(id));
  });
  return maxBy(scores, (logs) => sumBy(logs, ([paired]) => paired)) ?? [];
}

export const linking: Benchmark = async (runtime) => {
  const sets: [string, LogRow[]][] = [
    ["irc.test", readLog("test")],
    ["irc.other-channels.test", readLog("other-channels.test")],
    ["irc.test without names", readLog("test").map((row) => ({ ...row, text: withoutNames(row.text) }))],
  ];
  const figures: Figure[] = [];
  for (const [name, rows] of sets) {
    const found = await conversationsIn(runtime, rows);
    const scores = [overlaps(rows, (id) => found.get(id)?.id), byTimeGap(rows)];
    const size = `${rows.filter(({ parents }) => parents).length} messages of ${scores[0]?.length} logs`;
    figures.push([
      `${name}, ${size}: one-to-one overlap; the time-gap rule's`,
      scores.map(ratioOf).join("; "),
    ]);
  }
  return figures;
};

/** An opening counts as found to be a question if the conversation that Winnow puts it in is its author's question. */
export const questions: Benchmark = async (runtime) => {
  const rows = testLogs();
  const byId = new Map(rows.map((row) => [row.id, row]));
  const found = await conversationsIn(runtime, rows);
  const sample = shuffled(testLabels(), 0).slice(0, OPENINGS);
  const figuresBy = (name: string, isQuestion: (id: string) => boolean): Figure[] =>
    f1Figures(
      name,
      sample.map(({ opening, question }) => {
        const [given, expected] = [Number(isQuestion(opening)), Number(question !== undefined)];
        return { given, expected, right: given * expected };
      }),
    );
  const asked = testLabels().flatMap(({ opening, question, best }) =>
    question ? { isAnswered: Boolean(best), isListed: found.get(opening)?.status === "unanswered" } : [],
  );
  return [
    [
      `Of ${asked.length} labelled questions, those with no labelled answer; those listed as unanswered`,
      `${shareOf(asked.map(({ isAnswered }) => !isAnswered))}; ${shareOf(asked.map(({ isListed }) => isListed))}`,
    ],
    ...f1Figures(
      "The list of the unanswered",
      asked.map(({ isAnswered, isListed }) => ({
        given: Number(isListed),
        expected: Number(!isAnswered),
        right: Number(isListed && !isAnswered),
      })),
    ),
    ...figuresBy("Questions among openings", (id) => {
      const conversation = found.get(id);
      return Boolean(conversation?.status) && conversation?.opening.author === byId.get(id)?.author;
    }),
    ...figuresBy("The same by a question mark", (id) => byId.get(id)?.text.includes("?") ?? false),
  ];
};

interface Thread {
  id: string;
  author: string;
  ts: string;
  text: string;
  replies: { id: string; author: string; text: string; label: string }[];
}

/** The set has no times for replies, so they are a minute apart. */
export const picking: Benchmark = async (runtime) => {
  const threads = readSet<Thread>("answers/semeval15.test.jsonl");
  const rows = threads.flatMap(({ replies, ...opening }) =>
    [opening, ...replies].map((row, index) => ({
      ...row,
      channel: "forum",
      thread: opening.id,
      ts: Date.parse(opening.ts) + index * MINUTE_MS,
    })),
  );
  const found = await conversationsIn(
    runtime,
    rows.filter(({ text }) => text.trim() !== ""),
  );
  const answerable = threads.filter(({ replies }) => replies.some(({ label }) => label === "good"));
  const picks = answerable.flatMap(({ id, replies }) =>
    replies.filter((reply) => reply.id === found.get(id)?.answer),
  );
  return [
    [
      `semeval15, ${answerable.length} threads with a good reply: picks that are good; share with a pick`,
      `${shareOf(picks.map(({ label }) => label === "good"))}; ${shareOf(answerable.map((_, index) => index < picks.length))}`,
    ],
  ];
};
