/** The bot's messages, whichever way they are sent. Each call keeps the channel and the screen in step. */
export class BotPosts {
  constructor({ app, workspace, timeline, screen }) {
    Object.assign(this, { app, workspace, timeline, screen });
  }

  post(channel, payload, { files = [], viaResponse = false } = {}) {
    const thread = this.workspace.threadOf(channel, payload.thread_ts);
    const { id: app_id, botId: bot_id, name } = this.app;
    const author = viaResponse
      ? { subtype: "bot_message" }
      : { user: this.workspace.bot.id, team: this.workspace.id, bot_profile: { id: bot_id, app_id, name } };
    const { ts } = this.timeline.post(channel, {
      ...author,
      bot_id,
      app_id,
      ...this.#content(payload),
      ...(thread && { thread_ts: thread }),
      ...(thread && payload.reply_broadcast && { subtype: "thread_broadcast" }),
      ...(files.length > 0 && { subtype: "file_share", files: files.map((file) => file.info) }),
    });
    const attached = files.map(({ info, bytes }) => ({ name: info.name, bytes }));
    return this.screen.add({ id: ts, channel: channel.id, thread, files: attached }, payload);
  }

  /** An ephemeral message is in no history and raises no event. */
  whisper(channel, user, payload) {
    const thread = this.workspace.threadOf(channel, payload.thread_ts);
    return this.screen.add(
      { id: this.workspace.newTs(), channel: channel.id, thread, onlyFor: user },
      payload,
    );
  }

  replace(entry, payload) {
    this.screen.update(entry, payload);
    if (entry.onlyFor) {
      return;
    }
    const channel = this.workspace.channel(entry.channel);
    this.timeline.edit(channel, this.workspace.message(channel, entry.id), this.#content(payload));
  }

  remove(entry) {
    if (entry.onlyFor) {
      return this.screen.remove((each) => each === entry);
    }
    const channel = this.workspace.channel(entry.channel);
    this.timeline.remove(channel, this.workspace.message(channel, entry.id));
  }

  #content({ text, markdown_text, blocks, attachments }) {
    return { text: text ?? markdown_text ?? "", blocks, attachments };
  }
}
