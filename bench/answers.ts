import { chunk } from "es-toolkit/array";
import { packageFile } from "../src/base/package-file.ts";
import type { Community } from "../src/community/community.ts";
import type { Answer } from "../src/conversations/answers.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { answerQuestion } from "../tools/answer-question/tool.ts";
import { type LabelRow, lineId } from "../training/conversations/labels.ts";
import { type LogRow, markedConversations } from "../training/conversations/overlap.ts";
import { readTranslations, type Translation, translationsFor } from "../training/translations.ts";
import { readJsonLines, readSet } from "./data.ts";
import { points, shareOf } from "./intervals.ts";
import { imported, readLog, testLabels, testLogs } from "./logs.ts";
import type { Benchmark, Figure } from "./measure.ts";

const REWORDINGS = 200;
const CONFIDENCES = [0, 0.7, 0.8, 0.9];

async function bestAnswers(
  runtime: Runtime,
  community: Community,
  questions: string[],
): Promise<(Answer | undefined)[]> {
  const answers: (Answer | undefined)[] = [];
  for (const some of chunk(questions, 8)) {
    const outcomes = await Promise.all(
      some.map((question) => runtime.run(answerQuestion, { question }, community)),
    );
    answers.push(...outcomes.map(({ result }) => answerQuestion.output.parse(result).answers[0]));
  }
  return answers;
}

interface Asked {
  answer: Answer | undefined;
  isAnswerable: boolean;
  isRight: boolean;
}

/** Precision and recall as Winnow answers, and if its caller wants a higher confidence. */
function curve(name: string, all: Asked[]): Figure[] {
  return CONFIDENCES.map((least) => {
    const given = all.filter(({ answer }) => answer && answer.confidence >= least);
    const found = all
      .filter(({ isAnswerable }) => isAnswerable)
      .map((each) => each.isRight && given.includes(each));
    const what = least === 0 ? `${name}: precision; recall` : `The same from a confidence of ${least}`;
    return [what, `${shareOf(given.map(({ isRight }) => isRight))}; ${shareOf(found)}`];
  });
}

/** An answer is right only if it is from the reworded conversation. Another that asks the same counts as wrong. */
async function reworded(
  runtime: Runtime,
  rows: LogRow[],
  labels: LabelRow[],
  translations: Translation[],
): Promise<Figure[]> {
  const truths = markedConversations(rows);
  const sample = shuffled(
    labels.filter((row) => row.reworded),
    0,
  ).slice(0, REWORDINGS);
  const leftOut = new Set(sample.filter((_, index) => index % 2).map(({ opening }) => truths.get(opening)));
  const community = await imported(
    runtime,
    rows.filter(({ id }) => !leftOut.has(truths.get(id))),
  );
  const texts = new Map(rows.map(({ id, text }) => [id, text]));
  const figures: Figure[] = [];
  const spanish = new Map(
    translations.filter(({ language }) => language === "es").map(({ english, text }) => [english, text]),
  );
  const kinds: Record<string, (row: LabelRow) => string | undefined> = {
    "questions in other words": (row) => row.paraphrased,
    "questions as a stranger with the same need asks them": (row) => row.reworded,
    "questions in other words and in Spanish": (row) =>
      spanish.get(row.paraphrased?.replace(/\s+/g, " ") ?? ""),
  };
  for (const [kind, wordingOf] of Object.entries(kinds)) {
    const answers = await bestAnswers(
      runtime,
      community,
      sample.map((row) => wordingOf(row) ?? ""),
    );
    const all = sample.map(({ opening, best = [], good = [] }, index) => {
      const [answer, own] = [answers[index], truths.get(opening)];
      const labelled = [...best, ...good].flatMap((line) => texts.get(lineId(opening, line)) ?? []);
      const isLabelled = labelled.some((text) => answer?.answer.text.includes(text));
      return {
        answer,
        isAnswerable: !leftOut.has(own),
        isRight: truths.get(answer?.question?.id ?? "") === own,
        isLabelled,
      };
    });
    const quoting = mean(all.filter(({ isRight }) => isRight).map(({ isLabelled }) => isLabelled));
    figures.push(...curve(`${sample.length} ${kind}, half of them left out`, all), [
      "Right conversations in which a labelled answer is quoted",
      points(quoting),
    ]);
  }
  return figures;
}

export const answers: Benchmark = (runtime) =>
  reworded(runtime, testLogs(), testLabels(), readTranslations("bench/labelled/translations.test.jsonl"));

/** For choosing thresholds. */
export const answersDev: Benchmark = (runtime) =>
  reworded(
    runtime,
    readLog("dev"),
    readJsonLines(packageFile("training/labelled/irc.dev.jsonl")),
    translationsFor("dev"),
  );

/** The set has questions alone, so each is given a stand-in reply that is marked as its answer. */
export const forumAnswers: Benchmark = async (runtime) => {
  const queries = shuffled(
    readSet<{ text: string; relevant: string[] }>("search/semeval-cqa.queries.jsonl"),
    0,
  );
  const leftOut = new Set(queries.filter((_, index) => index % 2).flatMap(({ relevant }) => relevant));
  const posts = readSet<{ id: string; text: string }>("search/semeval-cqa.corpus.jsonl").filter(
    ({ id }) => !leftOut.has(id),
  );
  const replies = posts.map(({ id }) => ({ id: `${id}/reply`, thread: id, text: "Here is how." }));
  const community = await imported(runtime, [...posts, ...replies]);
  for (const { id } of replies) {
    community.archive.marks.add({ channel: "", id, kind: "answer" });
  }
  const found = await bestAnswers(
    runtime,
    community,
    queries.map(({ text }) => text),
  );
  return curve(
    `semeval-cqa, ${queries.length} queries, half without their relevant posts`,
    queries.map(({ relevant }, index) => ({
      answer: found[index],
      isAnswerable: relevant.some((id) => !leftOut.has(id)),
      isRight: relevant.includes(found[index]?.question?.id ?? ""),
    })),
  );
};
