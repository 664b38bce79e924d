// The state, in the shapes that Discord sends.
import { attachmentPayload } from "./attachments.ts";
import { canView, PERMISSION } from "./permissions.ts";
import { CHANNEL, channelsOf, FLAG, LONG_AGO, MESSAGE, threadsOf, timeOf } from "./state.ts";

const OBFUSCATED = 1 << 17;

export const userPayload = ({ id, name, bot }) => ({
  id,
  username: name,
  global_name: bot ? null : name,
  discriminator: "0",
  avatar: null,
  bot: bot || undefined,
});

/** A member as it comes beside its user, in a message or in resolved data. */
export const partialMemberPayload = ({ roles }) => ({
  roles,
  nick: null,
  joined_at: LONG_AGO.toISOString(),
  deaf: false,
  mute: false,
  flags: 0,
});

export const memberPayload = (member) => ({
  ...partialMemberPayload(member),
  user: userPayload(member.user),
});

export const rolePayload = ({ id, name, permissions, position, botId }) => ({
  id,
  name,
  permissions: String(permissions),
  position,
  color: 0,
  colors: { primary_color: 0, secondary_color: null, tertiary_color: null },
  hoist: false,
  managed: Boolean(botId),
  mentionable: false,
  flags: 0,
  tags: botId && { bot_id: botId },
});

/** An application too small to need a review gets the "limited" flag of each privileged intent. */
export const applicationFlags = ({ intents }) =>
  (intents.presences ? 1 << 13 : 0) |
  (intents.members ? 1 << 15 : 0) |
  (intents.messageContent ? 1 << 19 : 0);

export const threadMemberPayload = (thread, userId) => ({
  id: thread.id,
  user_id: userId,
  join_timestamp: timeOf(thread.id).toISOString(),
  flags: 0,
});

const threadFields = (state, thread) => ({
  owner_id: thread.ownerId,
  message_count: thread.messages.size,
  member_count: thread.members.size,
  member: thread.members.has(state.bot.id) ? threadMemberPayload(thread, state.bot.id) : undefined,
  applied_tags: thread.appliedTags,
  thread_metadata: {
    archived: thread.archived,
    locked: thread.locked,
    auto_archive_duration: 4320,
    archive_timestamp: thread.archiveTime.toISOString(),
    create_timestamp: timeOf(thread.id).toISOString(),
  },
});

const channelFields = ({ guild, overwrites, tags }) => ({
  position: 0,
  topic: null,
  nsfw: false,
  available_tags: tags,
  permission_overwrites: [...overwrites].map(([id, { allow, deny }]) => ({
    id,
    type: guild.roles.has(id) ? 0 : 1,
    allow: String(allow),
    deny: String(deny),
  })),
});

export function channelPayload(state, channel) {
  const { id, type, name, guild, parent, lastMessageId = null } = channel;
  const base = { id, type, flags: 0, last_message_id: lastMessageId };
  if (type === CHANNEL.dm) {
    return { ...base, recipients: [userPayload(channel.recipient)] };
  }
  return {
    ...base,
    name,
    guild_id: guild.id,
    parent_id: parent?.id ?? null,
    rate_limit_per_user: 0,
    ...(parent ? threadFields(state, channel) : channelFields(channel)),
  };
}

/** The gateway lists a channel that the bot cannot view, but hides what it is. */
export function gatewayChannelPayload(state, channel) {
  if (canView(channel, state.bot.id)) {
    return channelPayload(state, channel);
  }
  const { id, type, guild } = channel;
  const overwrites = new Map([[guild.id, { allow: 0n, deny: PERMISSION.viewChannel }]]);
  return {
    ...channelPayload(state, { id, type, guild, overwrites, name: "___hidden___" }),
    flags: OBFUSCATED,
  };
}

export const activeThreads = (state, guild) =>
  threadsOf(state, guild).filter((thread) => !thread.archived && canView(thread, state.bot.id));

export function threadListPayload(state, threads) {
  const payloads = threads.map((thread) => channelPayload(state, thread));
  return { threads: payloads, members: payloads.flatMap(({ member }) => member ?? []) };
}

export const guildPayload = (guild) => ({
  id: guild.id,
  name: guild.name,
  icon: null,
  owner_id: guild.ownerId,
  roles: [...guild.roles.values()].map(rolePayload),
  emojis: [],
  stickers: [],
  features: [],
  premium_tier: 0,
  preferred_locale: "en-US",
});

/** Without the presences intent, the only member that comes with a guild is the bot. */
export const guildCreatePayload = (state, guild) => ({
  ...guildPayload(guild),
  unavailable: false,
  large: false,
  joined_at: LONG_AGO.toISOString(),
  member_count: guild.members.size,
  members: [memberPayload(guild.members.get(state.bot.id))],
  channels: channelsOf(state, guild).map((channel) => gatewayChannelPayload(state, channel)),
  threads: activeThreads(state, guild).map((thread) => channelPayload(state, thread)),
  presences: [],
  voice_states: [],
});

const bodyPayload = (state, { content = "", embeds = [], components = [], attachments = [] }) => ({
  content,
  embeds: embeds.map((embed) => ({ type: "rich", ...embed })),
  components,
  attachments: attachments.map((attachment) => attachmentPayload(state, attachment)),
});

function referenceFields(state, message, hasContentIntent, isReadable) {
  const { reference, forward, channel, type } = message;
  if (!reference) {
    return {};
  }
  const message_reference = { type: forward ? 1 : 0, guild_id: channel.guild?.id, ...reference };
  if (forward) {
    const snapshot = {
      ...bodyPayload(state, isReadable ? forward : {}),
      type: MESSAGE.plain,
      timestamp: timeOf(reference.message_id).toISOString(),
      edited_timestamp: null,
      mentions: [],
      mention_roles: [],
      flags: 0,
    };
    return { message_reference, message_snapshots: [{ message: snapshot }] };
  }
  if (type !== MESSAGE.reply && type !== MESSAGE.threadStarter) {
    return { message_reference };
  }
  const target = state.messages.get(reference.message_id);
  const referenced = target && messagePayload(state, { ...target, reference: null }, hasContentIntent);
  return { message_reference, referenced_message: referenced ?? null };
}

export function messagePayload(state, message, hasContentIntent = state.intents.messageContent) {
  const { id, channel, author, pings } = message;
  const isReadable =
    hasContentIntent || !channel.guild || author === state.bot || pings.includes(state.bot.id);
  const thread = state.channels.get(id);
  const hasThread = thread?.parent === channel;
  const own = state.reactions.filter((reaction) => reaction.id === id);
  const all = [...own, ...(message.reactions ?? [])];
  const reactions = [...new Set(all.map(({ emoji }) => emoji))].map((emoji) => ({
    emoji: { id: null, name: emoji },
    count: all.filter((each) => each.emoji === emoji).length,
    me: own.some((each) => each.emoji === emoji),
  }));
  return {
    id,
    type: message.type,
    channel_id: channel.id,
    author: userPayload(author),
    ...bodyPayload(state, isReadable ? message : {}),
    ...referenceFields(state, message, hasContentIntent, isReadable),
    timestamp: timeOf(id).toISOString(),
    edited_timestamp: message.editedAt?.toISOString() ?? null,
    mentions: pings.filter((ping) => state.users.has(ping)).map((ping) => userPayload(state.users.get(ping))),
    mention_roles: pings.filter((ping) => channel.guild?.roles.has(ping)),
    mention_everyone: pings.includes("everyone") || pings.includes("here"),
    tts: false,
    pinned: false,
    flags: message.flags | (hasThread ? FLAG.hasThread : 0),
    thread: hasThread ? channelPayload(state, thread) : undefined,
    nonce: message.nonce,
    webhook_id: message.webhookId,
    application_id: message.interaction && state.bot.id,
    interaction_metadata: message.interaction && {
      id: message.interaction.id,
      type: message.interaction.type,
      user: userPayload(message.interaction.user),
      authorizing_integration_owners: { 0: channel.guild?.id ?? "0" },
    },
    reactions: reactions.length > 0 ? reactions : undefined,
  };
}
