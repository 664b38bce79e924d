import { WHAT_I_DO } from "../../agent/step.ts";
import type { MessageRef } from "../../state/tags.ts";
import type { InputDocument } from "../../tool/input-documents.ts";
import { withNotes } from "../../view.ts";
import type { CommandContext, CommandReply } from "../commands/command.ts";
import { overview } from "../commands/help.ts";
import type { ChatMessage } from "../events.ts";
import { refOf } from "../platform.ts";
import { readAttached, readWhole, requireDocuments } from "./attachments.ts";
import { readThread } from "./threads.ts";

const COMMANDS_NOTE = "/winnow help lists my commands, and /winnow forget erases your messages from me.";

/**
 * Has the agent answer a mention or a direct message, with its attachments and the message or thread that it
 * refers to. The agent's history is kept under `answerThread`, where the answer goes and a follow-up will
 * come from.
 */
export async function answerMention(
  message: ChatMessage,
  answerThread: string,
  context: CommandContext,
): Promise<CommandReply> {
  const { messages, agent, commands } = context.bot;
  const { place, member, text } = await messages.complete(message);
  const { documents, problems } = await readAttached(message, context);
  if (documents.length === 0 && (text.trim() === "" || problems.length > 0)) {
    return { view: problems.length > 0 ? { text: problems.join("\n") } : overview(commands, false) };
  }

  const sources: Partial<MessageRef>[] = [refOf(message), { channel: place.parent ?? undefined }];
  const repliedTo = await messages.repliedTo(message);
  const about = repliedTo && {
    async read(): Promise<InputDocument[]> {
      sources.push(refOf(repliedTo));
      return requireDocuments(await readWhole(repliedTo, context));
    },
    // Without a reply, `repliedTo` gives the thread's first message, which may not be what "this" means.
    isMeant: message.repliesTo !== null,
  };
  const readOwnThread = async (): Promise<InputDocument[]> => {
    const { text, sources: inThread } = await readThread(place.thread ?? "", context);
    sources.push(...inThread);
    return [{ text }];
  };

  const { view } = await agent.answer(
    {
      text,
      thread: context.community.hasOptedOut(member.id)
        ? undefined
        : `${place.channel}/${place.isDirect ? "" : answerThread}`,
      attached: documents,
      about,
      readThread: place.thread === null ? undefined : readOwnThread,
      sources,
    },
    context,
  );
  return { view: withNotes(view, view.text === WHAT_I_DO ? [...problems, COMMANDS_NOTE] : problems) };
}
