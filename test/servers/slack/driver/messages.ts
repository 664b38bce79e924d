import { richTextOf } from "../display/mrkdwn.ts";
import { addFile } from "../methods/files.ts";

const tableAttachment = (rows) => ({
  fallback: "[no preview available]",
  blocks: [{ type: "table", rows: rows.map((row) => row.map((text) => ({ type: "raw_text", text }))) }],
});

const forwardAttachment = (text) => ({
  is_share: true,
  is_msg_unfurl: true,
  author_id: "U0000000001",
  author_name: "someone",
  text,
  fallback: `someone: ${text}`,
  mrkdwn_in: ["text"],
});

function authorFields({ id, name, team_id, is_bot, profile }, text) {
  if (!is_bot) {
    return { user: id, team: team_id, text, blocks: text ? [richTextOf(text)] : undefined };
  }
  const { bot_id, api_app_id: app_id } = profile;
  return { user: id, team: team_id, text, bot_id, app_id, bot_profile: { id: bot_id, app_id, name } };
}

/** What members write. */
export function messageDriver(slack) {
  const { app, workspace, timeline } = slack;

  function share(file, user, channel) {
    const { info } = addFile(slack, { ...file, user, channel });
    return file.checkInfo ? { id: info.id, mode: "file_access", file_access: "check_file_info" } : info;
  }

  function say(member, channelId, words, options = {}) {
    const { mention, thread, files = [], forward, table, broadcast, at, times } = options;
    const channel = workspace.channel(channelId);
    const user = workspace.user(member);
    const text = mention ? `<@${workspace.bot.id}> ${words}`.trimEnd() : words;
    const attachments = [forward && forwardAttachment(forward), table && tableAttachment(table)]
      .filter(Boolean)
      .map((attachment, index) => ({ id: index + 1, ...attachment }));
    if (thread) {
      workspace.message(channel, thread);
    }
    const fields = {
      ...authorFields(user, text),
      ...(channel.shared && { user_team: user.team_id, source_team: user.team_id }),
      ...(attachments.length > 0 && { attachments }),
      ...(files.length > 0 && {
        subtype: "file_share",
        files: files.map((file) => share(file, member, channel)),
      }),
      ...(thread && { thread_ts: workspace.threadOf(channel, thread) }),
      ...(thread && broadcast && { subtype: "thread_broadcast" }),
    };
    return timeline.post(channel, fields, { at, times }).ts;
  }

  function find(channelId, id) {
    const channel = workspace.channel(channelId);
    return [channel, workspace.message(channel, id)];
  }

  return {
    say,

    dm(member, text, options) {
      if (!app.home.messages_tab_enabled || app.home.messages_tab_read_only_enabled) {
        throw new Error("The manifest's app_home does not let members write to the bot.");
      }
      const channel = workspace.openDm(member).id;
      return { id: say(member, channel, text, options), channel };
    },

    startThread: (channel, id) => find(channel, id)[1].ts,

    edit(channelId, id, text) {
      const [channel, message] = find(channelId, id);
      timeline.edit(channel, message, authorFields(workspace.user(message.user), text));
    },

    remove(channel, ...ids) {
      for (const id of ids) {
        timeline.remove(...find(channel, id));
      }
    },

    react(user, channel, ts, name, { isOn = true } = {}) {
      const [, message] = find(channel, ts);
      const { reactions = [] } = message;
      const others =
        reactions.find((each) => each.name === name)?.users.filter((each) => each !== user) ?? [];
      const users = isOn ? [...others, user] : others;
      message.reactions = [
        ...reactions.filter((each) => each.name !== name),
        ...(users.length > 0 ? [{ name, users, count: users.length }] : []),
      ];
      const type = isOn ? "reaction_added" : "reaction_removed";
      slack.events.publish({ type, user, reaction: name, item: { type: "message", channel, ts } });
    },

    previewLink(channelId, id) {
      const [channel, message] = find(channelId, id);
      const { text, attachments = [] } = message;
      const url = text.match(/https?:\/\/[^\s|>]+/)?.[0] ?? "https://example.com/";
      const preview = {
        id: attachments.length + 1,
        from_url: url,
        original_url: url,
        title: "A linked page",
        title_link: url,
        text: "The description of the linked page.",
        fallback: "A linked page",
      };
      timeline.change(channel, message, { attachments: [...attachments, preview] });
    },
  };
}
