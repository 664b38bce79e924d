import { z } from "zod";
import { DAY_MS } from "../../base/durations.ts";
import { worthLabelling } from "../../discovery/worth-labelling.ts";
import { storedGist } from "../../encoder/gists.ts";
import { excerpt, percent } from "../../text/excerpt.ts";
import { readConversations } from "../../tool/conversations.ts";
import { filterInputs, resolveFilter } from "../../tool/message-filter.ts";
import type { Control } from "../control.ts";
import { type CommandContext, type CommandReply, defineModeratorCommand, say } from "./command.ts";
import { menu } from "./menus.ts";
import { fileUnder } from "./relabel.ts";

const ROUND_MESSAGES = 10;
const POOL_MESSAGES = 3000;
const SHOWN_CHARACTERS = 600;
/** The likeliest topics get buttons, and the rest a menu. */
const BUTTONS = 3;
/** A message that was skipped is not shown again for this long. */
const SKIPPED = { most: 1000, ttlMs: 30 * DAY_MS };

const skippedKey = ({ community }: CommandContext): string => `skipped/${community.id}`;

/** Shows the first message of the queue. The controls hold the rest of it. */
async function showNext(queue: number[], context: CommandContext, said?: string): Promise<CommandReply> {
  const [message, ...rest] = (await context.readArchive()).get(queue);
  if (!message) {
    return say(
      [
        said,
        "That was the last. /winnow topics evaluate shows how well I do, and /winnow review brings more.",
      ]
        .filter(Boolean)
        .join(" "),
    );
  }
  const { seq, id, channel, channelName, thread, member = null, ts } = message;
  const classifier = await context.community.classifier.fitted();
  const [ranking = []] = await classifier.rank([message], classifier.topics.length);
  const control = (label: string, input: object): Control => ({
    label: excerpt(label, 70),
    call: { command: "review step", input: { seq, queue: rest.map((each) => each.seq), ...input } },
    holdsNoText: true,
  });
  const others = ranking.slice(BUTTONS).map(({ topic }) => ({ label: topic, input: { topic } }));
  const [best] = ranking;
  return {
    view: {
      title: "Which topic is this?",
      text: said,
      items: [
        {
          text: excerpt(message.text, SHOWN_CHARACTERS),
          caption: [`#${channelName}`, ts !== null && new Date(ts).toISOString().slice(0, 10)]
            .filter(Boolean)
            .join(" · "),
          source: { id, channel: channel ?? "", thread, member },
        },
      ],
      note: `${best ? `My guess is ${best.topic} (${percent(best.confidence)}). ` : ""}${rest.length} more after this.`,
    },
    controls: [
      ...ranking.slice(0, BUTTONS).map(({ topic }) => control(topic, { topic })),
      control("No topic", { topic: null }),
      control("Skip", {}),
      ...menu({ ...control("Another topic", {}), choices: others }),
    ],
  };
}

export const review = defineModeratorCommand({
  name: "review",
  kind: "slash",
  description: "File the messages that would teach me the most.",
  input: z.object({ channel: filterInputs.channel, period: filterInputs.period }),
  isCostly: true,

  async run(filters, { topics, state }, context) {
    const { community, encoder } = context;
    const { archive } = await readConversations(context);
    archive.requireMessages("review");
    const skipped = (await state.read(skippedKey(context))).map(Number);
    const corrected = archive.gistsAround(topics.corrected().map(({ seq }) => seq));
    const seen = new Set([...skipped, ...Array.from(corrected.values(), ({ lead }) => lead)]);
    const leads = await archive.sample(
      { ...(await resolveFilter(filters, context)), onlyLeads: true },
      POOL_MESSAGES,
    );
    const { isName } = archive;
    const pool = leads
      .filter(({ seq }) => !seen.has(seq))
      .map((lead) => ({ ...lead, ...storedGist(lead, isName) }));
    const classifier = await community.classifier.fitted();
    const chosen = await worthLabelling(pool, ROUND_MESSAGES, {
      classifier,
      encoder,
      labelled: topics.corrections(),
    });
    if (chosen.length === 0) {
      return say("There is nothing left to review there.");
    }
    const use = topics.learnsFromMessages
      ? "Your answers become examples."
      : "Your answers file each conversation and measure how well I do. I do not learn from members' messages here.";
    return showNext(
      chosen.map(({ seq }) => seq),
      context,
      use,
    );
  },
});

/** A topic's actions are for new messages, so filing an old message here triggers none. */
export const reviewStep = defineModeratorCommand({
  name: "review step",
  kind: "step",
  description: "File one message, and show the next.",
  input: z.object({ seq: z.int(), queue: z.array(z.int()), topic: z.string().nullable().optional() }),

  async run({ seq, queue, topic: chosen }, moderation, context) {
    if (chosen === undefined) {
      await moderation.state.append(skippedKey(context), String(seq), {
        ...SKIPPED,
        tags: [context.community.id],
      });
      return showNext(queue, context);
    }
    const [message] = (await context.readArchive()).get([seq]);
    const said = message
      ? `Filed under ${fileUnder(chosen, seq, moderation) ?? "no topic"}.`
      : "That message has been edited or deleted since.";
    return showNext(queue, context, said);
  },
});
