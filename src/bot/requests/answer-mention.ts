import type { Source } from "../../state/tags.ts";
import type { Material } from "../../tool/input-documents.ts";
import { withNotes } from "../../view.ts";
import type { CommandContext, Reply } from "../commands/command.ts";
import { overview } from "../commands/help.ts";
import type { ChatMessage } from "../events.ts";
import { sourceOf } from "../platform.ts";
import { readEnclosures, readWhole, requireMaterial } from "./attachments.ts";
import { readThread } from "./threads.ts";

const POINTS_AT_THREAD = /\b(this|the|our)( whole| entire)? (thread|conversation|discussion)\b/i;

/**
 * Has the agent answer a mention or a direct message, with what came with it and what it points at.
 * `conversation` names the place where the answer goes, which is where a follow-up will come from.
 */
export async function answerMention(
  message: ChatMessage,
  conversation: string,
  context: CommandContext,
): Promise<Reply> {
  const { platform, runtime } = context.services;
  const { place, member, text } = await platform.messages.complete(message);
  const { material, problems } = await readEnclosures(message, context);
  if (material.length === 0 && (text.trim() === "" || problems.length > 0)) {
    return { view: problems.length > 0 ? { text: problems.join("\n") } : overview(context.commands, false) };
  }

  const sources: Partial<Source>[] = [sourceOf(message), { channel: place.parent ?? undefined }];
  const thread = POINTS_AT_THREAD.test(text) ? place.thread : null;
  const repliedTo = thread ? undefined : await platform.messages.repliedTo(message);
  const read = async (): Promise<Material[]> => {
    if (repliedTo) {
      sources.push(sourceOf(repliedTo));
      return requireMaterial(await readWhole(repliedTo, context));
    }
    const { text, sources: messages } = await readThread(thread ?? "", context);
    sources.push(...messages);
    return [{ text }];
  };
  // A thread's first message, which Slack gives for want of a reply, may not be what "this" means.
  const isMeant = Boolean(thread) || message.repliesTo !== null;

  const { view } = await runtime.agent.answer(
    {
      text,
      thread: context.community.hasOptedOut(member.id)
        ? undefined
        : `${place.channel}/${place.isDirect ? "" : conversation}`,
      attached: material,
      about: thread || repliedTo ? { read, isMeant } : undefined,
      sources,
    },
    context,
  );
  return { view: withNotes(view, problems) };
}
