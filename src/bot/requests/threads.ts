import { WinnowError } from "../../base/errors.ts";
import type { MessageRef } from "../../state/tags.ts";
import { transcriptOf } from "../../text/transcript.ts";
import { readConversations } from "../../tool/conversations.ts";
import type { CommandContext } from "../commands/command.ts";
import { channelOf, refOf } from "../platform.ts";

/** A thread of the channel in which the member asks, as the platform has it now. It need not be watched. */
export async function readThread(
  thread: string,
  context: CommandContext,
): Promise<{ text: string; sources: MessageRef[] }> {
  const {
    community,
    asker: { place },
    bot: { messages, visible },
  } = context;
  // A member who can write in a channel may still lack the right to read its history.
  const isOpen = place.isDirect || (await visible([{ ...channelOf(place), name: "" }])).length > 0;
  const all = isOpen ? await messages.inThread({ ...place, thread }) : [];
  const kept = all.filter(({ isRequest, member }) => !isRequest && !community.hasOptedOut(member.id));
  const { archive } = await readConversations(context, { isEssential: false });
  const solution = archive.solutionOf({ channel: place.channel, id: thread });
  const lines = [];
  for (const message of kept) {
    const { member, text } = await messages.complete(message);
    lines.push({ author: member.name, text, isChecked: message.id === solution });
  }
  const text = transcriptOf(lines);
  if (text === "") {
    throw new WinnowError(
      "invalid_input",
      "I can read no messages in this thread. Check that I have been added here.",
    );
  }
  return { text, sources: kept.map(refOf) };
}
