import { storeAttachment } from "../attachments.ts";
import { emitInChannel, emitMessage } from "../events.ts";
import {
  deleteMessage,
  discard,
  draftMessage,
  makeReply,
  openThread,
  PING_ANYONE,
  pingsIn,
  publish,
} from "../messages.ts";
import { CHANNEL, compareIds, createChannel, known, LONG_AGO, snowflake, timeOf } from "../state.ts";

const HAS_SNAPSHOT = 1 << 14;

export function dmChannel(state, userId) {
  const recipient = known(state.users, userId, "user");
  const existing = [...state.channels.values()].find((channel) => channel.recipient === recipient);
  return existing ?? createChannel(state, { type: CHANNEL.dm, recipient });
}

export function messageDriver(state, guild) {
  const messageWith = (id) => known(state.messages, id, "message");

  function write(
    member,
    channel,
    text,
    { id, at, files = [], forward, replyTo, webhook, times, ...options },
  ) {
    const mentions = [
      options.mention && `<@${state.bot.id}>`,
      options.roleMention && `<@&${guild.botRole.id}>`,
    ];
    const message = draftMessage(channel, known(state.users, member, "user"), {
      id: id ?? snowflake(at),
      content: [...mentions, text].filter(Boolean).join(" "),
      attachments: files.map((file) => storeAttachment(state, channel, file)),
    });
    message.pings = pingsIn(message.content, message, PING_ANYONE);
    if (replyTo) {
      makeReply(message, messageWith(replyTo), true);
    }
    if (webhook) {
      message.webhookId = snowflake(LONG_AGO);
      message.author = { id: message.webhookId, name: message.author.name, bot: true };
    }
    if (forward !== undefined) {
      message.forward = { content: forward, attachments: message.attachments.splice(0) };
      message.reference = { channel_id: channel.id, message_id: snowflake(LONG_AGO) };
      message.flags = HAS_SNAPSHOT;
    }
    publish(state, message, times);
    return message.id;
  }

  return {
    say(member, channelId, text, options = {}) {
      const channel = known(state.channels, options.thread ?? channelId, "channel");
      if (channel.type === CHANNEL.forum) {
        throw new Error("A forum holds only posts. Use post(), or a thread.");
      }
      return write(member, channel, text, options);
    },

    dm(member, text, options = {}) {
      const channel = dmChannel(state, member);
      return { id: write(member, channel, text, options), channel: channel.id };
    },

    post(member, forumId, name, text, options = {}) {
      const id = snowflake(options.at);
      const forum = known(state.channels, forumId, "channel");
      const fields = { id, name, ownerId: member, appliedTags: [], archiveTime: timeOf(id) };
      if (compareIds(id, forum.lastMessageId ?? 0) > 0) {
        forum.lastMessageId = id;
      }
      return write(member, openThread(state, forum, fields), text, { ...options, id });
    },

    edit(_channel, id, content) {
      const message = messageWith(id);
      Object.assign(message, {
        content,
        editedAt: new Date(),
        pings: pingsIn(content, message, PING_ANYONE),
      });
      emitMessage(state, "MESSAGE_UPDATE", message);
    },

    react(member, _channel, id, emoji, { isOn = true } = {}) {
      const message = messageWith(id);
      const others = (message.reactions ?? []).filter(
        (each) => each.member !== member || each.emoji !== emoji,
      );
      message.reactions = isOn ? [...others, { member, emoji }] : others;
      emitInChannel(state, message.channel, `MESSAGE_REACTION_${isOn ? "ADD" : "REMOVE"}`, {
        user_id: member,
        message_id: id,
        emoji: { id: null, name: emoji },
      });
    },

    previewLink(_channel, id) {
      const message = messageWith(id);
      const url = /https?:\/\/\S+/.exec(message.content)?.[0] ?? "https://example.com/";
      message.embeds = [{ type: "link", url, title: "A linked page" }];
      emitMessage(state, "MESSAGE_UPDATE", message);
    },

    remove(_channel, ...ids) {
      const messages = ids.map(messageWith);
      if (messages.length === 1) {
        return deleteMessage(state, messages[0]);
      }
      for (const message of messages) {
        discard(state, message);
      }
      for (const channel of new Set(messages.map((message) => message.channel))) {
        const inChannel = messages.filter((message) => message.channel === channel);
        emitInChannel(state, channel, "MESSAGE_DELETE_BULK", { ids: inChannel.map(({ id }) => id) });
      }
    },
  };
}
