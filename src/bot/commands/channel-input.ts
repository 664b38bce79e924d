import { z } from "zod";
import type { Channel } from "../../archive/channel-store.ts";
import { WinnowError } from "../../base/errors.ts";
import type { Moderation } from "../moderation.ts";
import type { CommandContext } from "./command.ts";

export const channelInput = (description: string): z.ZodOptional<z.ZodString> =>
  z.string().optional().describe(description).meta({ names: "channel" });

/** The channel that was named, or else the one that the command was used in. One that the moderator cannot read is "not found". */
export async function requireChannel(
  named: string | undefined,
  moderation: Moderation,
  { asker: { place }, bot }: CommandContext,
): Promise<Channel> {
  if (!named && place.isDirect) {
    throw new WinnowError("invalid_input", "Name a channel, or use this command in one.");
  }
  const found = await moderation.findChannel(named ?? place.parent ?? place.channel);
  const [channel] = await bot.visible(found ? [found] : []);
  if (channel) {
    return channel;
  }
  const remedy = "Check that you can read it, and that Winnow has been added to it.";
  throw new WinnowError("invalid_input", `I cannot find ${named ? "that" : "this"} channel. ${remedy}`);
}
