import { z } from "zod";
import type { ArchiveReader } from "../../src/archive/reader.ts";
import { answerItems, answerSchema, earlierAnswer, passageAnswer } from "../../src/conversations/answers.ts";
import { coveringPassages } from "../../src/conversations/documents/cover.ts";
import { type Exchange, exchangeOf, joinedText, sourceOf } from "../../src/conversations/exchange.ts";
import { askedIn, earlierQuestions, isVague, SURE } from "../../src/conversations/find-answers.ts";
import type { Asked } from "../../src/conversations/match.ts";
import { summaryOf, summarySchema } from "../../src/conversations/summary.ts";
import { exchangeItems, summaryItem } from "../../src/conversations/wording.ts";
import { queryInput } from "../../src/schema/text-input.ts";
import { nameKey } from "../../src/text/words.ts";
import type { Requester } from "../../src/tool/context.ts";
import { QUESTIONS_COMMAND, readConversations, STILL_READING } from "../../src/tool/conversations.ts";
import { filterInputs, resolveFilter } from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { type View, withNotes } from "../../src/view.ts";

const MOST_RELATED = 3;

const output = z.object({
  answers: z.array(answerSchema),
  /** Where no answer is sure: conversations that are about something like it. */
  related: z.array(summarySchema),
  /** In chat: the conversation that the member asks about. */
  here: summarySchema.optional(),
  /** The question hardly says what is wanted. */
  vague: z.boolean().optional(),
  partial: z.boolean().optional(),
});

/**
 * The conversation in which the member asks, and whether they mean its question. They do if the text is one of its
 * messages, as "this" is, or if it has no subject of its own, as "was this solved?" has none.
 */
function conversationAt(
  { at }: Requester,
  text: string,
  typed: Asked,
  archive: ArchiveReader,
): { exchange?: Exchange; isMeant: boolean } {
  const places = at?.ids.map((id) => ({ channel: at.channel, id })) ?? [];
  const [conversation] = places.flatMap((place) => archive.conversationOf(place) ?? []);
  const exchange = conversation && exchangeOf(conversation, archive);
  const isQuoted = places.some((place) => nameKey(archive.find(place)?.text ?? "") === nameKey(text));
  return { exchange, isMeant: (isQuoted || isVague(typed)) && Boolean(exchange?.question.length) };
}

function viewOf({ answers, related, here, vague }: z.infer<typeof output>): View {
  const earlier = answers.flatMap(answerItems);
  if (here?.reply) {
    const isSolved = here.status === "solved";
    const [, ...own] = exchangeItems(here.opening, here.reply, isSolved);
    const title = `This has been ${isSolved ? "solved" : "answered"} here${earlier.length > 0 ? ", and before" : ""}`;
    return { title, items: [...own, ...earlier] };
  }
  if (earlier.length > 0) {
    return {
      title: answers[0]?.question ? "This has been asked before" : "The documents say",
      items: earlier,
    };
  }
  const none = vague
    ? "I can find no answer to that. Say what you are trying to do and what goes wrong, and I will look again."
    : "Nobody has answered this yet, as far as I can tell.";
  const text = here?.status === "solved" ? "This is marked as solved, but nobody said how." : none;
  return related.length > 0
    ? { text: `${text} These may be related:`, items: related.map((each) => summaryItem(each)) }
    : { text };
}

export const answerQuestion = defineCoreTool({
  name: "answer_question",
  command: "answer",
  slashCommand: QUESTIONS_COMMAND,
  givesWay: true,
  description: "Answer a member's question with what the community or its documents have said.",
  input: z.object({
    question: queryInput().describe("The question").meta({ quoted: true }),
    channel: filterInputs.channel
      .meta({ manual: true, names: "channel", filter: true })
      .describe("Only answers from this channel"),
    limit: z.int().min(1).max(25).default(2).describe("The most answers to show").meta({ manual: true }),
  }),
  output,
  examples: [
    "how do I export my data?",
    "why does the build fail after the update?",
    "my uploads keep timing out, any ideas?",
    "is there a way to change my username?",
    "where can I find the schedule?",
    "does anyone know how to turn off notifications?",
    "I get an error when I try to log in",
    "what is the best way to store passwords?",
    "can I use it offline?",
  ]
    .map((request) => ({ request, input: { question: request } }))
    .concat(
      ["has this been asked before?", "was this solved?", "did anyone answer this?"].map((request) => ({
        request,
        input: { question: "how do I export my data?" },
      })),
    ),
  takesQuestions: true,
  rowsAtOnce: 8,

  async run({ question, channel, limit }, context) {
    const { archive, isPartial } = await readConversations(context);
    const passages = channel ? [] : archive.passages();
    if (passages.length === 0) {
      archive.requireMessages("answer from");
    }
    const [filter, models] = await Promise.all([
      resolveFilter({ channel }, context),
      context.conversations.models(),
    ]);
    const typed = await askedIn(question, models);
    const { exchange: own, isMeant } = conversationAt(context.requester, question, typed, archive);
    const asked = own && isMeant ? sourceOf(own) : typed;
    const [earlier, covering] = await Promise.all([
      earlierQuestions(asked, archive, models, { filter, most: limit }),
      coveringPassages(asked, passages, models),
    ]);

    const community = context.community.id;
    // A member may have posted the question before they ask Winnow, and it is no news to them.
    const others = earlier.filter(
      ({ exchange }) =>
        exchange.lead.seq !== own?.lead.seq &&
        (exchange.best || nameKey(joinedText(exchange.question)) !== nameKey(question)),
    );
    const answers = [
      ...others.filter(({ same }) => same >= SURE.same).flatMap((each) => earlierAnswer(each, community)),
      ...covering.filter(({ covers }) => covers >= SURE.covers).map(passageAnswer),
    ].sort((a, b) => b.confidence - a.confidence);
    const related = answers.length > 0 ? [] : others.filter(({ same }) => same >= SURE.related);
    const isAboutOwn =
      isMeant ||
      earlier.some(({ exchange, same }) => exchange.lead.seq === own?.lead.seq && same >= SURE.same);
    return {
      answers: answers.slice(0, limit),
      related: related.slice(0, MOST_RELATED).map(({ exchange }) => summaryOf(exchange, archive, community)),
      here: own && isAboutOwn ? summaryOf(own, archive, community) : undefined,
      vague: isVague(asked) || undefined,
      partial: isPartial,
    };
  },

  view: (result) => withNotes(viewOf(result), result.partial ? [STILL_READING] : []),
  record: ({ answers: [best] }) => ({
    question: best?.question?.text ?? best?.heading ?? null,
    answer: best?.answer.text ?? null,
    confidence: best?.confidence ?? null,
    link: best?.answer.link ?? null,
  }),
});
