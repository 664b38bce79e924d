import { Refusal, Violation } from "../refusal.ts";
import { requireScope } from "./access.ts";

/** A small part of Slack's standard set. A test adds any other name to the driver's `emoji`. */
export const STANDARD_EMOJI =
  `+1 -1 100 ballot_box_with_check bell book bookmark books brain bug bulb calendar
  chart_with_upwards_trend clap credit_card dollar exclamation eyes fire gear grey_question hammer heart
  heavy_check_mark hourglass hourglass_flowing_sand inbox_tray information_source key label link lock mag
  mag_right memo moneybag no_entry no_entry_sign ok_hand package pray pushpin question raised_hands receipt
  robot_face rocket rotating_light smile sparkles speech_balloon star tada thinking_face thought_balloon
  thumbsdown thumbsup truck warning wave white_check_mark wrench x zap`.split(/\s+/);

function target({ channel: id, timestamp, name }, { app, workspace, screen, emoji }) {
  requireScope(app, "reactions:write");
  if (!id || !timestamp) {
    throw new Violation("no_item_specified");
  }
  const [, base] = name.match(/^([a-z\d_+'-]+)(::skin-tone-[2-6])?$/) ?? [];
  if (!base) {
    throw new Violation("invalid_name", `${name} is not a name without colons`);
  }
  if (!emoji.has(base)) {
    throw new Refusal("invalid_name");
  }
  workspace.message(workspace.joinedChannel(id), timestamp);
  return screen.reactions.find((each) => each.id === timestamp && each.emoji === name);
}

function announce(type, { channel, timestamp, name }, { workspace, events }) {
  events.publish({
    type,
    user: workspace.bot.id,
    reaction: name,
    item: { type: "message", channel, ts: timestamp },
  });
}

export const REACTION_METHODS = {
  "reactions.add"(args, slack) {
    if (target(args, slack)) {
      throw new Refusal("already_reacted");
    }
    slack.screen.reactions.push({ channel: args.channel, id: args.timestamp, emoji: args.name });
    announce("reaction_added", args, slack);
  },

  "reactions.remove"(args, slack) {
    const reaction = target(args, slack);
    if (!reaction) {
      throw new Refusal("no_reaction");
    }
    slack.screen.remove((each) => each === reaction);
    announce("reaction_removed", args, slack);
  },
};
