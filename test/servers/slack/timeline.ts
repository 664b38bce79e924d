import { KINDS } from "./workspace.ts";

/** Changes the messages and members of channels, and sends the events that Slack sends for each change. */
export class Timeline {
  #mentions = 0;

  constructor({ workspace, events, screen }) {
    Object.assign(this, { workspace, events, screen });
  }

  post(channel, fields, { at, times } = {}) {
    const message = { type: "message", ...fields, ts: this.workspace.newTs(at) };
    channel.messages.set(message.ts, message);
    if (!this.#hears(channel)) {
      return message;
    }
    const described = this.workspace.describeMessage(channel, message);
    this.#announce(channel, described, described, times);
    for (const { id } of message.files ?? []) {
      const share = { file_id: id, file: { id }, user_id: message.user, channel_id: channel.id };
      this.events.publish({ type: "file_shared", ...share }, { times });
    }
    if (message.subtype === "thread_broadcast") {
      this.change(channel, message, {});
    }
    return message;
  }

  /** Only a change with `edited` is an author's edit. */
  change(channel, message, changes) {
    const previous_message = this.workspace.describeMessage(channel, message);
    Object.assign(message, changes);
    const current = this.workspace.describeMessage(channel, message);
    const event = { ...this.#hidden("message_changed"), message: current, previous_message };
    this.#announce(channel, event, changes.edited && current);
  }

  edit(channel, message, changes) {
    this.change(channel, message, { ...changes, edited: { user: message.user, ts: this.workspace.newTs() } });
  }

  remove(channel, message) {
    const { ts, thread_ts, files = [] } = message;
    const previous_message = this.workspace.describeMessage(channel, message);
    this.screen.remove((entry) => entry.id === ts);
    if (previous_message.reply_count) {
      const text = "This message was deleted.";
      const tombstone = { type: "message", subtype: "tombstone", text, user: "USLACKBOT", hidden: true, ts };
      channel.messages.set(ts, tombstone);
      const current = this.workspace.describeMessage(channel, tombstone);
      this.#announce(channel, { ...this.#hidden("message_changed"), message: current, previous_message });
    } else {
      channel.messages.delete(ts);
      this.#announce(channel, { ...this.#hidden("message_deleted"), deleted_ts: ts, previous_message });
    }
    for (const { id } of files) {
      this.workspace.files.delete(id);
      if (this.#hears(channel)) {
        this.events.publish({ type: "file_deleted", file_id: id, channel_ids: [channel.id] });
      }
    }
    const parent = channel.messages.get(thread_ts);
    if (parent?.subtype === "tombstone" && this.workspace.replies(channel, thread_ts).length === 0) {
      this.remove(channel, parent);
    }
  }

  join(channel, user, { notice = false } = {}) {
    if (channel.members.has(user)) {
      return;
    }
    channel.members.add(user);
    this.#membership("member_joined_channel", channel, user);
    if (notice) {
      this.post(channel, { subtype: "channel_join", user, text: `<@${user}> has joined the channel` });
    }
  }

  leave(channel, user) {
    if (!channel.members.delete(user)) {
      return;
    }
    // Once outside, the bot no longer gets the channel's member_left_channel.
    if (user === this.workspace.bot.id) {
      this.events.publish({ type: `${channel.kind}_left`, channel: channel.id });
    }
    this.#membership("member_left_channel", channel, user);
  }

  #hears(channel) {
    return this.workspace.hasBot(channel);
  }

  #membership(type, channel, user) {
    if (!this.#hears(channel)) {
      return;
    }
    const team = this.workspace.user(user).team_id;
    const channel_type = channel.kind === "channel" ? "C" : "G";
    this.events.publish({ type, user, channel: channel.id, channel_type, team }, { shared: channel.shared });
  }

  #hidden(subtype) {
    return { type: "message", subtype, hidden: true, ts: this.workspace.newTs() };
  }

  #announce(channel, event, written, times) {
    if (!this.#hears(channel)) {
      return;
    }
    const where = { channel: channel.id, event_ts: event.ts };
    const subscription = `message.${KINDS[channel.kind].family}`;
    const pair = [[{ ...event, ...where, channel_type: channel.kind }, subscription]];
    if (written && this.#mentionsBot(channel, written)) {
      const { subtype: _subtype, ...mention } = written;
      pair.push([{ ...mention, ...where, type: "app_mention" }, "app_mention"]);
      // Slack sends the two in either order: slackapi/bolt-python#941
      if (this.#mentions++ % 2 === 0) {
        pair.reverse();
      }
    }
    for (const [each, name] of pair) {
      this.events.publish(each, { subscription: name, times, shared: channel.shared });
    }
  }

  #mentionsBot(channel, { user, text = "" }) {
    const { id } = this.workspace.bot;
    return channel.kind !== "im" && user !== id && new RegExp(`<@${id}[|>]`).test(text);
  }
}
