import { changeAccess, emit, emitChannel, INTENT } from "../events.ts";
import { discard, openThread, openThreadFrom, updateThread } from "../messages.ts";
import { canView, PERMISSION } from "../permissions.ts";
import { CHANNEL, createChannel, known, LONG_AGO, snowflake, threadsOf } from "../state.ts";

const VISIBLE = { allow: PERMISSION.viewChannel, deny: 0n };
const HIDDEN = { allow: 0n, deny: PERMISSION.viewChannel };

export function channelDriver(state, guild) {
  const channelWith = (id) => known(state.channels, id, "channel");

  function overwritesFor({ only, guests = [], withoutBot }) {
    const overwrites = new Map(guild.standingOverwrites);
    if (only) {
      overwrites.set(guild.id, HIDDEN);
    }
    for (const id of [...(only ? [...only, state.bot.id] : []), ...guests]) {
      overwrites.set(id, VISIBLE);
    }
    if (withoutBot) {
      overwrites.set(state.bot.id, HIDDEN);
    }
    return overwrites;
  }

  function add(fields, access = {}) {
    const channel = createChannel(state, { guild, overwrites: overwritesFor(access), ...fields });
    emitChannel(state, "CHANNEL_CREATE", channel);
    return channel.id;
  }

  function erase(channel) {
    for (const message of [...channel.messages.values()]) {
      discard(state, message);
    }
    state.channels.delete(channel.id);
  }

  function removeThread(id) {
    const thread = channelWith(id);
    erase(thread);
    if (!canView(thread, state.bot.id)) {
      return;
    }
    const data = { id, type: thread.type, guild_id: guild.id, parent_id: thread.parent.id };
    emit(state, guild, INTENT.guilds, "THREAD_DELETE", data);
  }

  return {
    addChannel: (name, access) => add({ name, type: CHANNEL.text }, access),

    addForum(name, tagNames = []) {
      const tag = { moderated: false, emoji_id: null, emoji_name: null };
      const tags = tagNames.map((tagName) => ({ id: snowflake(LONG_AGO), name: tagName, ...tag }));
      return add({ name, type: CHANNEL.forum, tags });
    },

    restrict(id, only) {
      changeAccess(state, guild, () => {
        channelWith(id).overwrites = overwritesFor({ only });
      });
    },

    overwrite(id, target, { allow = 0n, deny = 0n } = {}) {
      changeAccess(state, guild, () => channelWith(id).overwrites.set(target, { allow, deny }));
    },

    /** Its threads and messages go with it, without events of their own. */
    removeChannel(id) {
      const channel = channelWith(id);
      if (channel.parent) {
        return removeThread(id);
      }
      for (const thread of threadsOf(state, guild)) {
        if (thread.parent === channel) {
          erase(thread);
        }
      }
      erase(channel);
      emitChannel(state, "CHANNEL_DELETE", channel);
    },

    startThread(channel, messageId) {
      if (state.channels.has(messageId)) {
        return messageId;
      }
      if (channelWith(channel).type !== CHANNEL.text) {
        throw new Error("Only a text channel can start a thread.");
      }
      const message = known(channelWith(channel).messages, messageId, "message");
      const starter = message.author.bot ? state.users.get(guild.ownerId) : message.author;
      return openThreadFrom(state, message, starter, message.content.slice(0, 100) || "Thread").id;
    },

    addPrivateThread: (channel, members = []) =>
      openThread(state, channelWith(channel), {
        type: CHANNEL.privateThread,
        name: "Private thread",
        ownerId: members[0] ?? guild.ownerId,
        members: [...members, state.bot.id],
      }).id,

    archiveThread: (id, { locked } = {}) => updateThread(state, channelWith(id), { archived: true, locked }),
    removeThread,

    setTags(post, names) {
      const thread = channelWith(post);
      const appliedTags = thread.parent.tags.filter(({ name }) => names.includes(name)).map(({ id }) => id);
      updateThread(state, thread, { appliedTags });
    },

    tagsOf(post) {
      const { appliedTags, parent } = channelWith(post);
      return appliedTags.map((id) => parent.tags.find((tag) => tag.id === id).name);
    },
  };
}
