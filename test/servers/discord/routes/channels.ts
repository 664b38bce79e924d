// https://docs.discord.com/developers/resources/channel and /developers/topics/threads
import { openThreadFrom, updateThread } from "../messages.ts";
import { channelPayload, memberPayload, threadListPayload, threadMemberPayload } from "../payloads.ts";
import { noAccess, noPermission, Refusal, threadLocked, unknown, wrongChannelType } from "../refusals.ts";
import { CHANNEL, compareIds, placeOf, threadsOf } from "../state.ts";
import {
  channelFor,
  messageFor,
  pageLimit,
  requireActive,
  requirePermission,
  requireSending,
} from "./access.ts";

function archivedThreads(state, channelId, type) {
  const channel = channelFor(state, channelId);
  const holdsThem =
    channel.type === CHANNEL.text || (channel.type === CHANNEL.forum && type === CHANNEL.publicThread);
  if (!holdsThem) {
    throw wrongChannelType();
  }
  requirePermission(state, channel, "readHistory", noAccess);
  return threadsOf(state, channel.guild).filter(
    (thread) => thread.parent === channel && thread.type === type && thread.archived,
  );
}

function threadPage(state, threads, limit = 50) {
  const page = threads.slice(0, pageLimit(state, limit));
  return { ...threadListPayload(state, page), has_more: page.length < threads.length };
}

function pageByArchiveTime(state, type, { channel_id, before, limit }) {
  const threads = archivedThreads(state, channel_id, type)
    .filter(({ archiveTime }) => !before || archiveTime < new Date(before))
    .sort((a, b) => b.archiveTime - a.archiveTime);
  return threadPage(state, threads, limit);
}

export const channelRoutes = {
  get_channel: (state, { channel_id }) => channelPayload(state, channelFor(state, channel_id)),

  update_channel(state, { channel_id }, body) {
    const thread = channelFor(state, channel_id);
    // Changing any other channel takes Manage Channels, which is not modelled.
    if (!thread.parent) {
      throw noPermission();
    }
    const { name, archived, locked, applied_tags: appliedTags } = body;
    if (thread.locked) {
      requirePermission(state, thread, "manageThreads", threadLocked);
    }
    if (archived !== false) {
      requireActive(thread);
    }
    const onlyReopens = archived === false && Object.keys(body).length === 1;
    if (onlyReopens) {
      requireSending(state, thread);
    } else if (locked || thread.ownerId !== state.bot.id) {
      requirePermission(state, thread, "manageThreads");
    }
    if (appliedTags?.some((id) => !thread.parent.tags?.some((tag) => tag.id === id))) {
      throw new Refusal(400, 10087, "Unknown Tag");
    }
    updateThread(state, thread, { name, archived, locked, appliedTags });
    return channelPayload(state, thread);
  },

  trigger_typing_indicator(state, { channel_id }) {
    const channel = channelFor(state, channel_id);
    requireSending(state, channel);
    state.typing.push({ channel: placeOf(channel).channel });
  },

  create_thread_from_message(state, parameters, { name }) {
    const channel = channelFor(state, parameters.channel_id);
    if (channel.type !== CHANNEL.text) {
      throw wrongChannelType();
    }
    requirePermission(state, channel, "createPublicThreads");
    const message = messageFor(state, parameters);
    if (state.channels.has(message.id)) {
      throw new Refusal(400, 160004, "A thread has already been created for this message");
    }
    return channelPayload(state, openThreadFrom(state, message, state.bot, name));
  },

  get_thread_member(state, { channel_id, user_id, with_member }) {
    const thread = channelFor(state, channel_id);
    if (!thread.parent) {
      throw wrongChannelType();
    }
    const member = thread.guild.members.get(user_id);
    if (!member || !thread.members.has(user_id)) {
      throw unknown("Member");
    }
    return {
      ...threadMemberPayload(thread, user_id),
      member: with_member ? memberPayload(member) : undefined,
    };
  },

  list_public_archived_threads: (state, parameters) =>
    pageByArchiveTime(state, CHANNEL.publicThread, parameters),

  list_private_archived_threads(state, parameters) {
    requirePermission(state, channelFor(state, parameters.channel_id), "manageThreads", noAccess);
    return pageByArchiveTime(state, CHANNEL.privateThread, parameters);
  },

  list_my_private_archived_threads(state, { channel_id, before, limit }) {
    const threads = archivedThreads(state, channel_id, CHANNEL.privateThread)
      .filter(({ id, members }) => members.has(state.bot.id) && (!before || compareIds(id, before) < 0))
      .sort((a, b) => compareIds(b.id, a.id));
    return threadPage(state, threads, limit);
  },
};
