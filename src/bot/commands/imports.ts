import { z } from "zod";
import type { ImportedChannel } from "../../archive/channel-store.ts";
import { counted, listSome } from "../../text/excerpt.ts";
import type { View } from "../../view.ts";
import { type CommandContext, type CommandReply, type Control, defineCommand, say } from "./command.ts";
import { menu } from "./menus.ts";

/** Two menus and a button have to fit Discord's five rows. */
const MOST_IN_MENU = 50;

const CAN_HIDE = "/winnow status can hide an imported channel again.";

const named = (channels: ImportedChannel[]): string => listSome(channels.map(({ name }) => `#${name}`));

function channelMenu(label: string, action: string, channels: ImportedChannel[]): Control[] {
  const choices = channels.map(({ id, name }) => ({ label: `#${name}`, input: { channel: id } }));
  return menu(
    { label, call: { command: "open imports", input: { action } }, choices, holdsNoText: true },
    MOST_IN_MENU,
  );
}

/** What `/winnow status` says of imported channels. Only a moderator hears of those that are hidden. */
export async function importStatus({
  community,
  readArchive,
  isCurator,
}: CommandContext): Promise<{ fields: NonNullable<View["fields"]>; controls: Control[] }> {
  const { channels, messages } = community.archive;
  const imported = channels.imported().filter(({ origin }) => origin !== "direct");
  if (imported.length === 0) {
    return { fields: [], controls: [] };
  }
  const seen = new Set((await readArchive()).channels().map(({ id }) => id));
  const [open, hidden] = [
    imported.filter(({ id }) => seen.has(id)),
    imported.filter(({ readers }) => readers === null),
  ];
  const field = (label: string, some: ImportedChannel[]): NonNullable<View["fields"]> => {
    const count = messages.count({ channels: some.map(({ id }) => id) });
    return some.length > 0 ? [{ label, value: `${counted(count, "message")} in ${named(some)}.` }] : [];
  };
  if (!(await isCurator())) {
    return { fields: field("Imported", open), controls: [] };
  }
  const all = {
    label: "Open those that still exist",
    call: { command: "open imports", input: { action: "open" } },
    holdsNoText: true,
  };
  return {
    fields: [...field("Imported", open), ...field("Imported, and hidden", hidden)],
    controls: [
      ...channelMenu("Open an imported channel", "open", hidden),
      ...channelMenu("Hide one again", "hide", open),
      ...(hidden.length > 0 ? [all] : []),
    ],
  };
}

async function stillExists(
  { id, parent }: ImportedChannel,
  { services, communityId }: CommandContext,
): Promise<boolean> {
  return (await services.platform.channels.find(communityId, parent ?? id))?.id === (parent ?? id);
}

async function openAll(hidden: ImportedChannel[], context: CommandContext): Promise<string> {
  const opened: ImportedChannel[] = [];
  for (const channel of hidden) {
    if (await stillExists(channel, context)) {
      context.community.archive.channels.openTo(channel.id, channel.id);
      opened.push(channel);
    }
  }
  const rest =
    opened.length < hidden.length ? " The others are not here, or hidden from me: open them one by one." : "";
  return opened.length > 0
    ? `Those who can read them here can now search ${named(opened)}.${rest}`
    : "None of them is here, as far as I can see. Open them one by one.";
}

/** A channel that Winnow cannot find may take the readers of the one that the moderator is in, once they confirm. */
async function openOne(
  channel: ImportedChannel,
  isConfirmed: boolean,
  context: CommandContext,
): Promise<CommandReply> {
  const { community, place } = context;
  const name = named([channel]);
  if (await stillExists(channel, context)) {
    community.archive.channels.openTo(channel.id, channel.id);
    return say(`Those who can read ${name} can now search what was imported of it.`, CAN_HIDE);
  }
  if (channel.origin === "private") {
    return say(`${name} was private, so it opens only to its own members. Add me to it, then try again.`);
  }
  if (place.isDirect || place.parent) {
    return say("Use /winnow status in a channel whose readers may see it, and open it there.");
  }
  if (!isConfirmed) {
    const call = { command: "open imports", input: { action: "confirm", channel: channel.id } };
    return {
      ...say(
        `I cannot find ${name} here. It may be gone, or it may be private. Should everyone who can read this channel be able to search it?`,
      ),
      controls: [{ label: "Yes, open it to them", call }],
    };
  }
  community.archive.channels.openTo(channel.id, place.channel);
  return say(`Everyone who can read this channel can now search the imported ${name}.`, CAN_HIDE);
}

export const openImports = defineCommand({
  name: "open imports",
  kind: "step",
  description: "Open imported channels to members, or hide one again.",
  input: z.object({ action: z.enum(["open", "confirm", "hide"]), channel: z.string().optional() }),
  forModerators: true,

  async run({ action, channel: id }, context) {
    const { channels } = context.community.archive;
    const imported = channels.imported().filter(({ origin }) => origin !== "direct");
    const channel = imported.find((each) => each.id === id);
    if (id !== undefined && !channel) {
      return say("That channel is no longer among the imported ones.");
    }
    if (channel && action === "hide") {
      channels.openTo(channel.id, null);
      return say(`The imported ${named([channel])} is hidden again.`);
    }
    const hidden = imported.filter(({ readers }) => readers === null);
    return channel
      ? openOne(channel, action === "confirm", context)
      : say(await openAll(hidden, context), CAN_HIDE);
  },
});
