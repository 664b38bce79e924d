// Changes to messages and threads with their events, whether a person or the bot makes them.
import { emitInChannel, emitMessage, emitThread } from "./events.ts";
import { can } from "./permissions.ts";
import { hide } from "./shown.ts";
import { CHANNEL, compareIds, createChannel, MESSAGE, removeWhere, snowflake, timeOf } from "./state.ts";

export const PING_ANYONE = { parse: ["users", "roles", "everyone"], replied_user: true };

/** Discord does not document whether an escaped or code-quoted mention pings, so here it does. */
export function pingsIn(text, { channel, author }, allowed) {
  const parses = (kind) => allowed.parse?.includes(kind);
  const ids = (pattern, kind) =>
    [...text.matchAll(pattern)]
      .map((match) => match[1])
      .filter((id) => parses(kind) || allowed[kind]?.includes(id));
  const users = ids(/<@!?(\d+)>/g, "users");
  // No role here is mentionable, so pinging one takes the same permission as pinging everyone.
  if (!can(channel, author.id, "mentionEveryone")) {
    return [...new Set(users)];
  }
  return [...new Set([...users, ...ids(/<@&(\d+)>/g, "roles"), ...ids(/@(everyone|here)/g, "everyone")])];
}

export const draftMessage = (channel, author, fields) => ({
  id: snowflake(),
  type: MESSAGE.plain,
  channel,
  author,
  content: "",
  embeds: [],
  components: [],
  attachments: [],
  pings: [],
  flags: 0,
  ...fields,
});

export function makeReply(message, target, pingsAuthor) {
  message.type = MESSAGE.reply;
  message.reference = { channel_id: target.channel.id, message_id: target.id };
  if (pingsAuthor) {
    message.pings = [...new Set([...message.pings, target.author.id])];
  }
}

export function publish(state, message, times = 1) {
  const { id, channel, author } = message;
  state.messages.set(id, message);
  if (message.onlyFor) {
    return;
  }
  channel.messages.set(id, message);
  if (compareIds(id, channel.lastMessageId ?? 0) > 0) {
    channel.lastMessageId = id;
  }
  if (channel.type === CHANNEL.publicThread) {
    channel.members.add(author.id);
  }
  if (channel.archived) {
    updateThread(state, channel, { archived: false });
  }
  for (let sent = 0; sent < times; sent++) {
    emitMessage(state, "MESSAGE_CREATE", message);
  }
}

/** Removes a message without an event, as when its channel goes. */
export function discard(state, message) {
  state.messages.delete(message.id);
  message.channel.messages.delete(message.id);
  for (const { path } of message.attachments) {
    state.attachments.delete(path);
  }
  removeWhere(state.reactions, ({ id }) => id === message.id);
  hide(state, message);
}

export function deleteMessage(state, message) {
  discard(state, message);
  if (!message.onlyFor) {
    emitInChannel(state, message.channel, "MESSAGE_DELETE", { id: message.id });
  }
}

export function openThread(state, parent, { members = [], ...fields }) {
  const thread = createChannel(state, {
    type: CHANNEL.publicThread,
    guild: parent.guild,
    parent,
    members: new Set([fields.ownerId, ...members]),
    archived: false,
    locked: false,
    archiveTime: new Date(),
    ...fields,
  });
  emitThread(state, "THREAD_CREATE", thread, { newly_created: true });
  return thread;
}

export function openThreadFrom(state, message, owner, name) {
  const thread = openThread(state, message.channel, { id: message.id, ownerId: owner.id, name });
  emitMessage(state, "MESSAGE_UPDATE", message);
  const starter = draftMessage(thread, owner, {
    // As old as its source, so that it stays ahead of backdated replies.
    id: snowflake(timeOf(message.id)),
    type: MESSAGE.threadStarter,
    reference: { channel_id: message.channel.id, message_id: message.id },
  });
  publish(state, starter);
  return thread;
}

let lastArchiveTime = 0;

export function updateThread(state, thread, changes) {
  if ((changes.archived ?? thread.archived) !== thread.archived) {
    // Archived threads are paged by this time, and a test archives many within one millisecond.
    lastArchiveTime = Math.max(Date.now(), lastArchiveTime + 1);
    thread.archiveTime = new Date(lastArchiveTime);
  }
  for (const [key, value] of Object.entries(changes)) {
    thread[key] = value ?? thread[key];
  }
  emitThread(state, "THREAD_UPDATE", thread);
}
