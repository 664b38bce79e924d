import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { type Exchange, headlineOf, joinedText } from "../conversations/exchange.ts";
import type { ConversationModels } from "../conversations/models.ts";
import { type Repeat, repeatedQuestions } from "../conversations/repeats.ts";
import { durationText, withoutAddress } from "../conversations/wording.ts";
import { counted, excerpt, share } from "../text/excerpt.ts";
import { type IsName, namesIn, withoutNames } from "../text/names.ts";
import { printable, type View } from "../view.ts";

const ANSWER_CHARACTERS = 240;
const IN_A_DIGEST = 3;

/** A repeated question as it is shown. It is about the question, so it names nobody. */
export interface RepeatShown {
  question: string;
  times: string;
  answer: string | undefined;
  isUndocumented: boolean;
  source: NonNullable<View["items"]>[number]["source"];
}

export interface QuestionFigures {
  /** How many questions there were, the share answered, and the usual wait. */
  summary: string;
  answered: RepeatShown[];
  unanswered: RepeatShown[];
}

function summaryOf(filter: MessageFilter, archive: ArchiveReader): string | undefined {
  const { questions = 0, settled = 0, waits = [] } = archive.questionOutcomes(filter) ?? {};
  const median = waits.sort((a, b) => a - b)[waits.length >> 1];
  const wait = median === undefined ? "" : ` Half of the first answers came within ${durationText(median)}.`;
  return questions === 0
    ? undefined
    : `${counted(questions, "question")}, of which ${share(settled / questions)} got an answer.${wait}`;
}

function shown({ typical, askers, answered, isDocumented }: Repeat, isName: IsName): RepeatShown {
  const { id, channel, thread, member = null } = answered?.best ?? typical.lead;
  const answerOf = ({ answer, lead }: Exchange): string =>
    withoutNames(withoutAddress(joinedText(answer), lead.author), isName);
  return {
    question: printable(withoutNames(headlineOf(typical, isName), isName)),
    times: `Asked by ${askers} people`,
    answer: answered && printable(excerpt(answerOf(answered), ANSWER_CHARACTERS)),
    isUndocumented: isDocumented === false,
    source: channel === null ? undefined : { id, channel, thread, member },
  };
}

/** Undefined where nobody asked anything. A repeated question that only the documents answer is left out. */
export async function questionFigures(
  filter: MessageFilter,
  archive: ArchiveReader,
  models: ConversationModels,
): Promise<QuestionFigures | undefined> {
  const summary = summaryOf(filter, archive);
  if (!summary) {
    return undefined;
  }
  const repeats = await repeatedQuestions(filter, archive, models);
  const quoted = repeats.flatMap(({ typical, answered }) =>
    [typical.lead, answered?.lead ?? [], answered?.answer ?? []].flat(),
  );
  const isName = namesIn(
    quoted.map(({ text }) => text),
    quoted.flatMap(({ author }) => author ?? []),
  );
  const those = (test: (repeat: Repeat) => unknown): RepeatShown[] =>
    repeats.filter(test).map((repeat) => shown(repeat, isName));
  return {
    summary,
    answered: those(({ answered }) => answered),
    unanswered: those(({ answered, isDocumented }) => !answered && !isDocumented),
  };
}

/** The weekly digest's part about questions, added to its trends. */
export function withQuestions(view: View, figures: QuestionFigures | undefined): View {
  if (!figures) {
    return view;
  }
  const items = [figures.answered, figures.unanswered]
    .flatMap((repeats) => repeats.slice(0, IN_A_DIGEST))
    .map(({ question, times, answer, isUndocumented, source }) => ({
      text: answer ? `${question}\n→ ${answer}` : question,
      caption: [times, answer ? [] : "no answer yet", isUndocumented ? "not in the documents" : []]
        .flat()
        .join(" · "),
      source,
    }));
  return {
    ...view,
    fields: [...(view.fields ?? []), { label: "Questions this week", value: figures.summary }],
    items,
  };
}
