import { z } from "zod";
import type { ImportedChannel } from "../../archive/channel-store.ts";
import type { ArchiveReader } from "../../archive/reader.ts";
import { counted, listSome } from "../../text/excerpt.ts";
import type { ViewField } from "../../view.ts";
import type { Control } from "../control.ts";
import type { Place } from "../events.ts";
import type { Moderation } from "../moderation.ts";
import { type CommandReply, defineModeratorCommand, say } from "./command.ts";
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

const withoutDirect = (channels: ImportedChannel[]): ImportedChannel[] =>
  channels.filter(({ origin }) => origin !== "direct");

const importField = (label: string, channels: ImportedChannel[], count: number): ViewField[] =>
  channels.length > 0 ? [{ label, value: `${counted(count, "message")} in ${named(channels)}.` }] : [];

/** What `/winnow status` says of imported channels. Only a moderator hears of those that are hidden. */
export function importStatus(
  archive: ArchiveReader,
  moderation: Moderation | undefined,
): { fields: ViewField[]; controls: Control[] } {
  const open = withoutDirect(archive.importedChannels());
  const fields = importField("Imported", open, archive.storedCount(open));
  if (!moderation) {
    return { fields, controls: [] };
  }
  const hidden = withoutDirect(moderation.channels.imported()).filter(({ readers }) => readers === null);
  const all = {
    label: "Open those that still exist",
    call: { command: "open imports", input: { action: "open" } },
    holdsNoText: true,
  };
  return {
    fields: [...fields, ...importField("Imported, and hidden", hidden, moderation.countMessages(hidden))],
    controls: [
      ...channelMenu("Open an imported channel", "open", hidden),
      ...channelMenu("Hide one again", "hide", open),
      ...(hidden.length > 0 ? [all] : []),
    ],
  };
}

async function stillExists({ id, parent }: ImportedChannel, moderation: Moderation): Promise<boolean> {
  return (await moderation.findChannel(parent ?? id))?.id === (parent ?? id);
}

async function openAll(hidden: ImportedChannel[], moderation: Moderation): Promise<string> {
  const opened: ImportedChannel[] = [];
  for (const channel of hidden) {
    if (await stillExists(channel, moderation)) {
      moderation.channels.openTo(channel.id, channel.id);
      opened.push(channel);
    }
  }
  const rest =
    opened.length < hidden.length ? " The others are not here, or hidden from me: open them one by one." : "";
  return opened.length > 0
    ? `Those who can read them here can now search ${named(opened)}.${rest}`
    : "None of them is here, as far as I can see. Open them one by one.";
}

/**
 * Opens an imported channel to the readers of its live counterpart. If Winnow cannot find that, the moderator may
 * open it to the readers of the channel where they used the command. They are asked to confirm first.
 */
async function openOne(
  channel: ImportedChannel,
  isConfirmed: boolean,
  moderation: Moderation,
  place: Place,
): Promise<CommandReply> {
  const name = named([channel]);
  if (await stillExists(channel, moderation)) {
    moderation.channels.openTo(channel.id, channel.id);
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
  moderation.channels.openTo(channel.id, place.channel);
  return say(`Everyone who can read this channel can now search the imported ${name}.`, CAN_HIDE);
}

export const openImports = defineModeratorCommand({
  name: "open imports",
  kind: "step",
  description: "Open imported channels to members, or hide one again.",
  input: z.object({ action: z.enum(["open", "confirm", "hide"]), channel: z.string().optional() }),

  async run({ action, channel: id }, moderation, { asker }) {
    const { channels } = moderation;
    const imported = withoutDirect(channels.imported());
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
      ? openOne(channel, action === "confirm", moderation, asker.place)
      : say(await openAll(hidden, moderation), CAN_HIDE);
  },
});
