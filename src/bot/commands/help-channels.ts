import { z } from "zod";
import type { Channel } from "../../archive/channel-store.ts";
import { HOUR_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import { durationText } from "../../conversations/wording.ts";
import { QUESTIONS_COMMAND } from "../../tool/conversations.ts";
import type { Moderation } from "../moderation.ts";
import { channelInput, requireChannel } from "./channel-input.ts";
import { defineModeratorCommand, say } from "./command.ts";

function requireWatched({ id, name }: Channel, { channels }: Moderation): void {
  if (channels.watchedSince(id) === undefined) {
    throw new WinnowError("invalid_input", `I do not watch #${name}. Add it with /winnow watch first.`);
  }
}

const suggest = defineModeratorCommand({
  name: "suggest",
  slashCommand: QUESTIONS_COMMAND,
  kind: "slash",
  description: "Reply to a channel's new questions with earlier answers.",
  input: z.object({
    channel: channelInput("The channel, if not this one"),
    stop: z.boolean().default(false).describe("Stop suggesting answers there"),
  }),

  async run({ channel: named, stop }, moderation, context) {
    const channel = await requireChannel(named, moderation, context);
    if (!stop) {
      requireWatched(channel, moderation);
      await moderation.enterToSuggest(channel);
    }
    moderation.helpChannels.setSuggesting(channel.id, !stop);
    return stop
      ? say(`I make no more suggestions in #${channel.name}.`)
      : say(
          `When I am sure that a new question in #${channel.name} was answered before, I will reply with that answer.`,
          "I quote only what everyone there can read. /winnow status shows how many suggestions helped.",
        );
  },
});

const triage = defineModeratorCommand({
  name: "triage",
  slashCommand: QUESTIONS_COMMAND,
  kind: "slash",
  description: "Send a channel's questions that have waited too long to another channel.",
  input: z.object({
    channel: channelInput("The channel where people ask, if not this one"),
    to: channelInput("The channel to send a link to"),
    hours: z.number().min(0).max(720).default(24).describe("How long a question may wait"),
    stop: z.boolean().default(false).describe("Stop sending them"),
  }),

  async run({ channel: named, to, hours, stop }, moderation, context) {
    const channel = await requireChannel(named, moderation, context);
    if (stop) {
      moderation.helpChannels.setEscalation(channel.id);
      return say(`I send the questions of #${channel.name} nowhere.`);
    }
    if (!to) {
      throw new WinnowError("invalid_input", 'Name the channel to send them to, with the option "to".');
    }
    requireWatched(channel, moderation);
    const target = await requireChannel(to, moderation, context);
    await moderation.enterToPost(target);
    const waitMs = Math.round(hours * HOUR_MS);
    moderation.helpChannels.setEscalation(channel.id, { triage: target.id, waitMs });
    moderation.escalateNow();
    return say(
      `When a question in #${channel.name} has had no answer for ${durationText(waitMs)}, I will send its link to #${target.name}, once.`,
    );
  },
});

const solvedBy = defineModeratorCommand({
  name: "solved-by",
  slashCommand: QUESTIONS_COMMAND,
  kind: "slash",
  description: "Name the reaction or the forum tag that means a question is solved.",
  input: z.object({
    reaction: z.string().optional().describe("An emoji, in place of ✅"),
    tag: z.string().optional().describe("A forum's tag"),
    clear: z.boolean().default(false).describe("Go back to ✅, and no tag"),
  }),

  run({ reaction = null, tag = null, clear }, moderation) {
    const named = moderation.checkMarks({ reaction, tag }, "read");
    for (const sign of ["reaction", "tag"] as const) {
      if (clear || named[sign]) {
        moderation.marks.nameSign(sign, named[sign]);
      }
    }
    const isChanged = clear || reaction !== null || tag !== null;
    if (isChanged) {
      moderation.readHistoryAgain();
    }
    const [emoji = "✅", tagName] = [moderation.marks.sign("reaction"), moderation.marks.sign("tag")];
    const orTag = tagName ? `, or when its post is tagged "${tagName}"` : "";
    return say(
      `A question is solved when its asker or a moderator reacts with ${emoji}${orTag}. On a reply, the reaction marks the answer.`,
      isChanged
        ? "I am reading the watched channels again for these. Other reactions no longer count."
        : undefined,
    );
  },
});

export const helpChannelCommands = [suggest, triage, solvedBy];
