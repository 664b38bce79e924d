// https://docs.discord.com/developers/resources/message
import { composeMessage, reviseMessage } from "../bot-messages.ts";
import { emitInChannel } from "../events.ts";
import { deleteMessage, makeReply, PING_ANYONE, publish } from "../messages.ts";
import { messagePayload, userPayload } from "../payloads.ts";
import { can } from "../permissions.ts";
import { demand, invalid, noAccess, Refusal, threadLocked } from "../refusals.ts";
import { show } from "../shown.ts";
import { CHANNEL, compareIds, placeOf, removeWhere, timeOf } from "../state.ts";
import {
  channelFor,
  messageFor,
  pageLimit,
  requireActive,
  requirePermission,
  requireSending,
} from "./access.ts";

// Discord promises only "a few minutes".
const NONCE_WINDOW_MS = 2 * 60_000;
const EMOJI = /^\p{RGI_Emoji}$/v;

function historyPage(channel, { before, after, around }, size) {
  const newestFirst = [...channel.messages.values()].sort((a, b) => compareIds(b.id, a.id));
  if (after) {
    return newestFirst.filter(({ id }) => compareIds(id, after) > 0).slice(-size);
  }
  if (before) {
    return newestFirst.filter(({ id }) => compareIds(id, before) < 0).slice(0, size);
  }
  const newer = around ? newestFirst.filter(({ id }) => compareIds(id, around) > 0).length : 0;
  return newestFirst.slice(Math.max(0, newer - Math.floor(size / 2))).slice(0, size);
}

function requireRichContent(state, channel, body, files) {
  if (body.embeds?.length) {
    requirePermission(state, channel, "embedLinks");
  }
  if (files.length > 0) {
    requirePermission(state, channel, "attachFiles");
  }
}

function replyTarget(state, channel, reference) {
  const refusal = () => new Refusal(400, 160002, "Cannot reply without permission to read message history");
  requirePermission(state, channel, "readHistory", refusal);
  demand(!reference.type, "forwarding is not served");
  demand((reference.channel_id ?? channel.id) === channel.id, "the reply's target is in another channel");
  const target = channel.messages.get(reference.message_id);
  // No violation: its author may have deleted the target a moment ago.
  if (!target && reference.fail_if_not_exists !== false) {
    throw invalid();
  }
  return target;
}

const sentWithNonce = (state, nonce) =>
  [...state.messages.values()].find(
    (message) => message.nonce === nonce && Date.now() - timeOf(message.id) < NONCE_WINDOW_MS,
  );

function react(state, parameters, isAdded) {
  const { id, channel } = messageFor(state, parameters);
  const emoji = parameters.emoji_name;
  requireActive(channel);
  if (isAdded) {
    requirePermission(state, channel, "readHistory");
    requirePermission(state, channel, "addReactions");
  }
  if (!EMOJI.test(emoji) && !EMOJI.test(`${emoji}\uFE0F`)) {
    throw new Refusal(400, 10014, "Unknown Emoji");
  }
  const isSame = (reaction) => reaction.id === id && reaction.emoji === emoji;
  if (state.reactions.some(isSame) === isAdded) {
    return;
  }
  if (isAdded) {
    state.reactions.push({ channel: placeOf(channel).channel, id, emoji });
  } else {
    removeWhere(state.reactions, isSame);
  }
  emitInChannel(state, channel, `MESSAGE_REACTION_${isAdded ? "ADD" : "REMOVE"}`, {
    user_id: state.bot.id,
    message_id: id,
    emoji: { id: null, name: emoji },
    burst: false,
    type: 0,
  });
}

export const messageRoutes = {
  list_messages(state, { channel_id, limit = 50, before, after, around }) {
    demand(
      [before, after, around].filter(Boolean).length <= 1,
      "before, after and around exclude each other",
    );
    const channel = channelFor(state, channel_id);
    if (!can(channel, state.bot.id, "readHistory")) {
      return [];
    }
    const page = historyPage(channel, { before, after, around }, pageLimit(state, limit));
    return page.map((message) => messagePayload(state, message));
  },

  get_message(state, parameters) {
    requirePermission(state, channelFor(state, parameters.channel_id), "readHistory", noAccess);
    return messagePayload(state, messageFor(state, parameters));
  },

  create_message(state, { channel_id }, body, files) {
    const channel = channelFor(state, channel_id);
    if (channel.type === CHANNEL.forum) {
      throw new Refusal(400, 50008, "Cannot send messages in a non-text channel");
    }
    requireSending(state, channel);
    if (channel.locked) {
      requirePermission(state, channel, "manageThreads", threadLocked);
    }
    requireRichContent(state, channel, body, files);
    const nonce = body.nonce ?? undefined;
    const earlier = body.enforce_nonce && nonce !== undefined && sentWithNonce(state, nonce);
    if (earlier) {
      return messagePayload(state, earlier);
    }

    const target = body.message_reference && replyTarget(state, channel, body.message_reference);
    const message = composeMessage(state, channel, body, files, { nonce });
    if (target) {
      makeReply(message, target, (body.allowed_mentions ?? PING_ANYONE).replied_user);
    }
    show(state, message);
    publish(state, message);
    return messagePayload(state, message);
  },

  update_message(state, parameters, body, files) {
    const message = messageFor(state, parameters);
    if (message.author !== state.bot) {
      throw new Refusal(403, 50005, "Cannot edit a message authored by another user");
    }
    requireActive(message.channel);
    requireRichContent(state, message.channel, body, files);
    reviseMessage(state, message, body, files);
    return messagePayload(state, message);
  },

  delete_message(state, parameters) {
    const message = messageFor(state, parameters);
    if (message.author !== state.bot) {
      requirePermission(state, message.channel, "manageMessages");
    }
    deleteMessage(state, message);
  },

  list_message_reactions_by_emoji(state, parameters) {
    const { reactions = [] } = messageFor(state, parameters);
    const those = reactions.filter(({ emoji }) => emoji === parameters.emoji_name);
    return those.map(({ member }) => userPayload(state.users.get(member)));
  },

  add_my_message_reaction: (state, parameters) => react(state, parameters, true),
  delete_my_message_reaction: (state, parameters) => react(state, parameters, false),
};
