import { z } from "zod";
import type { Channel, Watch } from "../../archive/channel-store.ts";
import { WinnowError } from "../../errors.ts";
import { cacheTag, tagFor } from "../../state/tags.ts";
import { counted } from "../../text/excerpt.ts";
import { type CommandContext, defineCommand, say } from "./command.ts";

export const channelInput = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(description).meta({ names: "channel" });

/** The channel that was named, or else this one. To a moderator who cannot read it, it does not exist. */
export async function requireChannel(named: string | undefined, context: CommandContext): Promise<Channel> {
  const { communityId, place, services, visible } = context;
  if (!named && place.isDirect) {
    throw new WinnowError("invalid_input", "Name a channel, or use this command in one.");
  }
  const found = await services.platform.channels.find(communityId, named ?? place.parent ?? place.channel);
  const [channel] = await visible(found ? [found] : []);
  if (channel) {
    return channel;
  }
  const remedy = "Check that you can read it, and that Winnow has been added to it.";
  throw new WinnowError("invalid_input", `I cannot find ${named ? "that" : "this"} channel. ${remedy}`);
}

export const watch = defineCommand({
  name: "watch",
  kind: "slash",
  description: "Archive and sort a channel's messages, past and new.",
  input: z.object({ channel: channelInput("The channel, if not this one") }),
  forModerators: true,

  async run(input, context) {
    const { communityId, community, services, backfill } = context;
    const channel = await requireChannel(input.channel, context);
    await services.platform.channels.enter(communityId, channel, "read");
    community.archive.bot = services.platform.presence().botId;
    community.archive.channels.watch(channel);
    backfill.read(communityId, channel.id);
    return say(
      `I am watching #${channel.name} and its threads, and reading their history. /winnow status shows how far I am.`,
      "Tell its members that their messages are archived, and that /winnow forget erases them.",
    );
  },
});

export const unwatch = defineCommand({
  name: "unwatch",
  kind: "slash",
  description: "Stop archiving a channel.",
  input: z.object({
    channel: channelInput("The channel, if not this one"),
    erase: z.boolean().default(false).describe("Also erase what is archived of it"),
  }),
  forModerators: true,

  async run(input, context) {
    const { archive, id: community } = context.community;
    const { id, name } = await requireChannel(input.channel, context);
    archive.channels.unwatch(id);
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
    const threads = archive.channels.withMessages().filter(({ parent }) => parent === id);
    const count = archive.erase.place(id, { isGone: false });
    const tags = [id, ...threads.map((thread) => thread.id)].map((each) =>
      tagFor(community, "channel", each),
    );
    await context.services.runtime.state.erase([...tags, cacheTag(community)]);
    return say(`I am not watching #${name}, and have erased ${counted(count, "message")} of it.`);
  },
});

const progressOf = ({ problem, readUntil }: Watch): string =>
  problem ?? (readUntil === null ? "Still reading its history." : "Up to date.");

export const status = defineCommand({
  name: "status",
  kind: "slash",
  description: "Show which channels Winnow archives.",
  input: z.object({}),

  async run(_, { community, visible }) {
    const { channels, messages } = community.archive;
    const watches = channels.watches();
    const shown = await visible(watches);
    const fields = watches
      .filter(({ id }) => shown.some((channel) => channel.id === id))
      .map((each) => ({
        label: `#${each.name}`,
        value: `${counted(messages.count({ channels: [each.id] }), "message")}. ${progressOf(each)}`,
      }));
    if (fields.length > 0) {
      return { view: { title: "Watched channels", fields } };
    }
    return say("I watch no channel that you can read. A moderator can add one with /winnow watch.");
  },
});
