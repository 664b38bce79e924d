import { checkMessage } from "../display/limits.ts";
import { Refusal, Violation } from "../refusal.ts";
import { requireScope } from "./access.ts";

// https://docs.slack.dev/reference/methods/chat.update
const MAX_UPDATE_TEXT = 4000;

function destination(id, { app, workspace }) {
  const user = workspace.users.get(id);
  if (user?.is_bot) {
    throw new Refusal("cannot_dm_bot");
  }
  if (user?.deleted || user?.is_stranger) {
    throw new Refusal("channel_not_found");
  }
  const channel = user ? workspace.openDm(id) : workspace.visibleChannel(id);
  if (channel.kind === "im" && app.home.messages_tab_enabled === false) {
    throw new Refusal("messages_tab_disabled");
  }
  return app.scopes.has("chat:write.public") ? channel : workspace.joinedChannel(channel.id);
}

function checkWrite(args, { app }, maxText) {
  requireScope(app, "chat:write");
  checkMessage(args, maxText);
  if (args.thread_ts && !/^\d+\.\d{6}$/.test(args.thread_ts)) {
    throw new Violation("invalid_thread_ts", args.thread_ts);
  }
}

function ownEntry({ channel, ts }, { workspace, screen }, refusal) {
  workspace.message(workspace.visibleChannel(channel), ts);
  const entry = screen.find(ts);
  if (!entry) {
    throw new Refusal(refusal);
  }
  return entry;
}

function receipt({ id, channel: channelId }, { workspace }) {
  const channel = workspace.channel(channelId);
  return {
    channel: channelId,
    ts: id,
    message: workspace.describeMessage(channel, workspace.message(channel, id)),
  };
}

export const CHAT_METHODS = {
  "chat.postMessage"(args, slack) {
    checkWrite(args, slack);
    return receipt(slack.posts.post(destination(args.channel, slack), args), slack);
  },

  "chat.postEphemeral"(args, slack) {
    checkWrite(args, slack);
    const channel = destination(args.channel, slack);
    if (!channel.members.has(args.user)) {
      throw new Refusal("user_not_in_channel");
    }
    return { message_ts: slack.posts.whisper(channel, args.user, args).id };
  },

  "chat.update"(args, slack) {
    checkWrite(args, slack, MAX_UPDATE_TEXT);
    const entry = ownEntry(args, slack, "cant_update_message");
    // New text without blocks removes the old blocks. Attachments stay unless they are given.
    const { text, blocks, attachments } = entry.raw;
    const kept = args.text || args.markdown_text ? { attachments } : { text, blocks, attachments };
    slack.posts.replace(entry, { ...kept, ...args });
    return { ...receipt(entry, slack), text: entry.raw.text };
  },

  "chat.delete"(args, slack) {
    requireScope(slack.app, "chat:write");
    slack.posts.remove(ownEntry(args, slack, "cant_delete_message"));
    return { channel: args.channel, ts: args.ts };
  },
};
