/** What an administrator does: members, channels and the installation. */
export function setUpDriver({ app, workspace, timeline, events, screen }) {
  const botId = workspace.bot.id;

  return {
    addMember(name, options = {}) {
      const user = workspace.addUser(name, options);
      if (!user.is_stranger && !user.deleted) {
        events.publish({ type: "team_join", user });
      }
      for (const channel of workspace.channels.values()) {
        if (channel.kind === "channel" && workspace.isFullMember(user)) {
          timeline.join(channel, user.id);
        }
      }
      return user.id;
    },

    addChannel(name, { only, guests = [], shared = [], withoutBot = false } = {}) {
      const everyone = [...workspace.users.values()].filter((user) => workspace.isFullMember(user));
      const members = [...(only ?? everyone.map(({ id }) => id)), ...guests, ...shared];
      const kind = only ? "group" : "channel";
      const channel = workspace.addChannel({ name, kind, shared: shared.length > 0 }, members);
      const { id, created } = channel;
      if (!only) {
        events.publish({ type: "channel_created", channel: { id, name, created } });
      }
      if (!withoutBot) {
        timeline.join(channel, botId);
      }
      return id;
    },

    restrict(id, members) {
      const channel = workspace.channel(id);
      const kept = [botId, ...members];
      channel.kind = "group";
      for (const user of [...channel.members]) {
        if (!kept.includes(user)) {
          timeline.leave(channel, user);
        }
      }
      for (const user of kept) {
        timeline.join(channel, user);
      }
    },

    join: (member, id) => timeline.join(workspace.channel(id), member, { notice: true }),
    leave: (member, id) => timeline.leave(workspace.channel(id), member),

    /** Archiving a channel puts the bot out of it. */
    archiveChannel: (id) => timeline.leave(workspace.channel(id), botId),

    useFreePlan() {
      workspace.isFree = true;
    },

    removeChannel(id) {
      const channel = workspace.channel(id);
      channel.deleted = true;
      workspace.channels.delete(id);
      screen.remove((entry) => entry.channel === id);
      if (workspace.isVisible(channel)) {
        events.publish({ type: `${channel.kind}_deleted`, channel: id });
      }
    },

    moveChannel(id) {
      const channel = workspace.channel(id);
      channel.id = workspace.newId("C");
      workspace.channels.delete(id);
      workspace.channels.set(channel.id, channel);
      for (const entry of [...screen.shown, ...screen.reactions]) {
        if (entry.channel === id) {
          entry.channel = channel.id;
        }
      }
      if (workspace.isVisible(channel)) {
        events.publish({ type: "channel_id_changed", old_channel_id: id, new_channel_id: channel.id });
      }
      return channel.id;
    },

    removeBot() {
      events.publish({ type: "app_uninstalled" });
      events.publish({ type: "tokens_revoked", tokens: { oauth: [], bot: [botId] } });
      app.installed = false;
    },

    /** Slack has no event for an installation. */
    addBot() {
      app.installed = true;
    },
  };
}
