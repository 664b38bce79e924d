import { z } from "zod";
import { WinnowError } from "../../base/errors.ts";
import { readMessageLink } from "../../text/message-links.ts";
import { QUESTIONS_COMMAND } from "../../tool/conversations.ts";
import type { Control } from "../control.ts";
import type { Pointed } from "../questions/outcomes.ts";
import { type CommandContext, type CommandReply, defineCommand, say } from "./command.ts";

const linkInput = (what: string): z.ZodObject<{ link: z.ZodString }> =>
  z.object({ link: z.string().max(500).describe(`The link to ${what}, from "Copy link" in its menu`) });
const stepInput = z.object({ channel: z.string(), id: z.string(), isOn: z.boolean().default(true) });

function linkedMessage(link: string, { bot }: CommandContext): Pointed {
  const found = readMessageLink(link);
  if (!found) {
    throw new WinnowError(
      "invalid_input",
      'That is no link to a message. Use "Copy link" in the message\'s menu.',
    );
  }
  return bot.outcomes.locate(found);
}

const undo = (command: string, message: Pointed): Control => ({
  label: "Undo",
  call: { command, input: { ...message, isOn: false } },
  holdsNoText: true,
});

async function markAnswer(message: Pointed, isOn: boolean, { bot }: CommandContext): Promise<CommandReply> {
  const isReply = await bot.outcomes.markAnswer(message, isOn);
  if (!isOn) {
    return say("It is no longer marked.");
  }
  const text = isReply
    ? "That is now the answer. I will offer it to the next member who asks."
    : "That message opens its conversation, which I have marked as solved. To name the answer, mark a reply.";
  return { ...say(text), controls: [undo("set answer", message)] };
}

async function dismiss(message: Pointed, isOn: boolean, { bot }: CommandContext): Promise<CommandReply> {
  await bot.outcomes.dismiss(message, isOn);
  return isOn
    ? { ...say("It is off the list of unanswered questions."), controls: [undo("set dismissed", message)] }
    : say("It is back on the list, for as long as it has no answer.");
}

/** How an asker or a moderator overrules the models. */
export const outcomeCommands = [
  defineCommand({
    name: "Mark as answer",
    kind: "action",
    description: "Mark this message as the answer to your question.",
    input: z.object({}),
    run: (_, context) =>
      markAnswer(
        { channel: context.target?.place.channel ?? "", id: context.target?.id ?? "" },
        true,
        context,
      ),
  }),
  defineCommand({
    name: "mark-answer",
    slashCommand: QUESTIONS_COMMAND,
    kind: "slash",
    description: "Mark a message as the answer to your question.",
    input: linkInput("the answer"),
    run: ({ link }, context) => markAnswer(linkedMessage(link, context), true, context),
  }),
  defineCommand({
    name: "set answer",
    kind: "step",
    description: "Mark a message as the answer, or take that back.",
    input: stepInput,
    run: ({ isOn, ...message }, context) => markAnswer(message, isOn, context),
  }),
  defineCommand({
    name: "dismiss",
    slashCommand: QUESTIONS_COMMAND,
    kind: "slash",
    description: "Take a question off the list of the unanswered.",
    input: linkInput("the question"),
    run: ({ link }, context) => dismiss(linkedMessage(link, context), true, context),
  }),
  defineCommand({
    name: "set dismissed",
    kind: "step",
    description: "Dismiss a question, or take that back.",
    input: stepInput,
    run: ({ isOn, ...message }, context) => dismiss(message, isOn, context),
  }),
  defineCommand({
    name: "rate suggestion",
    kind: "step",
    description: "Say whether a suggested answer helped.",
    input: z.object({ channel: z.string(), id: z.string(), helped: z.boolean() }),
    async run({ helped, ...question }, { bot }) {
      await bot.outcomes.rateSuggestion(question, helped);
      return say(
        helped
          ? "Good. I have marked the question as solved."
          : "Sorry. I am removing it, and the question stays open.",
      );
    },
  }),
];
