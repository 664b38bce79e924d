import { z } from "zod";
import type { Archive } from "../../archive/archive.ts";
import type { Channel, Watch } from "../../archive/channel-store.ts";
import { WinnowError } from "../../base/errors.ts";
import { counted } from "../../text/excerpt.ts";
import { type CommandContext, defineCommand, say } from "./command.ts";
import { importStatus } from "./imports.ts";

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

/** The channels that are watched, and those that are no longer but still have messages. */
function storedChannels({ channels }: Archive): (Channel | Watch)[] {
  const watches = channels.watches();
  const others = new Set([...watches, ...channels.imported()].map(({ id }) => id));
  const isLeft = ({ id, parent }: Channel): boolean => !parent && !others.has(id);
  return [...watches, ...channels.withMessages().filter(isLeft)];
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

/** A channel that Winnow is locked out of can still be left. Who may read it is unknown, so it goes by its id. */
async function channelToLeave(named: string | undefined, context: CommandContext): Promise<Channel> {
  const { community, communityId, services } = context;
  const isStored = [...storedChannels(community.archive), ...community.archive.channels.imported()].some(
    ({ id }) => id === named,
  );
  if (named && isStored && !(await services.platform.channels.find(communityId, named))) {
    return { id: named, name: named, parent: null };
  }
  return requireChannel(named, context);
}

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
    const { id, name } = await channelToLeave(input.channel, context);
    context.community.archive.channels.unwatch(id);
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
    const count = await context.archivist.erasePlace(context.communityId, id, { isGone: false });
    return say(`I am not watching #${name}, and have erased ${counted(count, "message")} of it.`);
  },
});

function progressOf(channel: Channel | Watch): string {
  if (!("since" in channel)) {
    return "Not watched.";
  }
  return channel.problem ?? (channel.readUntil === null ? "Still reading its history." : "Up to date.");
}

export const status = defineCommand({
  name: "status",
  kind: "slash",
  description: "Show which channels Winnow archives.",
  input: z.object({}),

  async run(_, context) {
    const { community, communityId, services, visible, isModerator } = context;
    const stored = storedChannels(community.archive);
    const shown = new Set((await visible(stored)).map(({ id }) => id));
    const fields = [];
    for (const channel of stored) {
      const count = counted(community.archive.messages.count({ channels: [channel.id] }), "message");
      if (shown.has(channel.id)) {
        fields.push({ label: `#${channel.name}`, value: `${count}. ${progressOf(channel)}` });
      } else if (
        "since" in channel &&
        (await isModerator()) &&
        !(await services.platform.channels.find(communityId, channel.id))
      ) {
        fields.push({
          label: `Channel ${channel.id}`,
          value: `${count}. I cannot view it. Let me in, or use /winnow unwatch.`,
        });
      }
    }
    const imports = await importStatus(context);
    if (fields.length + imports.fields.length > 0) {
      return {
        view: { title: "Archived channels", fields: [...fields, ...imports.fields] },
        controls: imports.controls,
      };
    }
    return say("I watch no channel that you can read. A moderator can add one with /winnow watch.");
  },
});
