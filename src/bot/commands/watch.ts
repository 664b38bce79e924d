import { z } from "zod";
import type { Channel } from "../../archive/channel-store.ts";
import { counted } from "../../text/excerpt.ts";
import type { Moderation } from "../moderation.ts";
import { channelInput, requireChannel } from "./channel-input.ts";
import { type CommandContext, defineModeratorCommand, say } from "./command.ts";

export const watch = defineModeratorCommand({
  name: "watch",
  kind: "slash",
  description: "Archive and sort a channel's messages, past and new.",
  input: z.object({
    channel: channelInput("The channel, if not this one"),
    apps: z.boolean().optional().describe("Also archive what apps and webhooks post there"),
  }),

  async run(input, moderation, context) {
    const channel = await requireChannel(input.channel, moderation, context);
    await moderation.watch(channel, input);
    const hasApps = moderation.channels.watchedSince(channel.id, { forApps: true }) !== undefined;
    const apps = hasApps ? ", with the posts of apps" : "";
    return say(
      `I am watching #${channel.name} and its threads${apps}, and reading their history. /winnow status shows how far I am.`,
      "Tell its members that their messages are archived, and that /winnow forget erases them.",
    );
  },
});

/**
 * A channel that Winnow can no longer view can still be unwatched. Its readers are unknown, so the reply
 * shows its id and not its name.
 */
async function channelToLeave(
  named: string | undefined,
  moderation: Moderation,
  context: CommandContext,
): Promise<Channel> {
  const { channels } = moderation;
  const isStored = [...channels.live(), ...channels.imported()].some(({ id }) => id === named);
  if (named && isStored && !(await moderation.findChannel(named))) {
    return { id: named, name: named, parent: null };
  }
  return requireChannel(named, moderation, context);
}

export const unwatch = defineModeratorCommand({
  name: "unwatch",
  kind: "slash",
  description: "Stop archiving a channel.",
  input: z.object({
    channel: channelInput("The channel, if not this one"),
    erase: z.boolean().default(false).describe("Also erase what is archived of it"),
  }),

  async run(input, moderation, context) {
    const { id, name } = await channelToLeave(input.channel, moderation, context);
    moderation.channels.unwatch(id);
    if (!input.erase) {
      const erase = {
        label: "Erase them",
        call: { command: "unwatch", input: { channel: id, erase: true } },
        holdsNoText: true,
      };
      return {
        ...say(`I am not watching #${name}. The messages that I have of it can still be searched.`),
        controls: [erase],
      };
    }
    const count = await moderation.eraseChannel(id);
    return say(`I am not watching #${name}, and have erased ${counted(count, "message")} of it.`);
  },
});
