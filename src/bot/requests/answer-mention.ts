import type { CommandContext, Reply } from "../commands/command.ts";
import { overview } from "../commands/help.ts";
import type { ChatMessage } from "../events.ts";
import { sourceOf } from "../platform.ts";
import { withNotes } from "../view.ts";
import { readEnclosures, readWhole } from "./attachments.ts";

/** Has the agent answer a mention or a direct message, with what came with it and what it replies to. */
export async function answerMention(message: ChatMessage, context: CommandContext): Promise<Reply> {
  const { platform, runtime } = context.services;
  const { place, id, member, text } = await platform.messages.complete(message);
  const enclosed = await readEnclosures(platform, message);
  if (text.trim() === "" && enclosed.texts.length === 0) {
    return {
      view:
        enclosed.problems.length > 0
          ? { text: enclosed.problems.join("\n") }
          : overview(context.commands, false),
    };
  }
  const repliedTo = await platform.messages.repliedTo(message);
  const about = repliedTo && (await readWhole(platform, repliedTo));

  // A thread that opens under a message has that message's id, on both platforms.
  const thread = `${place.channel}/${place.thread ?? (place.isDirect ? "" : id)}`;
  const hasOptedOut = context.community.existingArchive?.erase.hasOptedOut(member.id);
  const { view } = await runtime.agent.answer(
    {
      text,
      thread: hasOptedOut ? undefined : thread,
      attached: enclosed.texts,
      about: about?.texts.join("\n"),
      sources: [message, ...(repliedTo ? [repliedTo] : [])].map(sourceOf),
    },
    context,
  );
  return {
    view: withNotes(view, [...enclosed.problems, ...(about?.texts.length === 0 ? about.problems : [])]),
  };
}
