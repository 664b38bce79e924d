import { Refusal, Violation } from "../refusal.ts";
import { KINDS, microseconds } from "../workspace.ts";
import { requireChannelScope, requireScope } from "./access.ts";
import { page } from "./paging.ts";

const MAX_HISTORY_PAGE = 999;

function isWithin({ ts }, { oldest, latest, inclusive }) {
  const inOrder = (a, b) =>
    microseconds(a) < microseconds(b) || (inclusive && microseconds(a) === microseconds(b));
  return (!Number(oldest) || inOrder(oldest, ts)) && (!Number(latest) || inOrder(ts, latest));
}

function listChannels(args, { app, workspace, pageSize }, include) {
  const kinds = (args.types ?? "public_channel").split(",").map((type) => {
    const kind = Object.keys(KINDS).find((each) => KINDS[each].type === type.trim());
    if (!kind) {
      throw new Violation("invalid_types", type);
    }
    requireChannelScope(app, { kind }, "read");
    return kind;
  });
  const channels = [...workspace.channels.values()]
    .filter((channel) => kinds.includes(channel.kind) && workspace.isVisible(channel) && include(channel))
    .sort((a, b) => a.id.localeCompare(b.id));
  const { items, response_metadata } = page(channels, args, { pageSize, keyOf: ({ id }) => id });
  return { channels: items.map((channel) => workspace.describeChannel(channel)), response_metadata };
}

function pageOfMessages(channel, messages, args, { workspace, pageSize }, descending) {
  const { items, response_metadata } = page(
    messages.filter((message) => isWithin(message, args)),
    args,
    { pageSize, descending, max: MAX_HISTORY_PAGE, keyOf: ({ ts }) => ts.padStart(20, "0") },
  );
  return {
    messages: items.map((message) => workspace.describeMessage(channel, message)),
    has_more: response_metadata.next_cursor !== "",
    ...(response_metadata.next_cursor && { response_metadata }),
  };
}

export const CONVERSATION_METHODS = {
  "conversations.list": (args, slack) => listChannels(args, slack, () => true),

  "users.conversations"(args, slack) {
    const { id } = slack.workspace.user(args.user ?? slack.workspace.bot.id);
    const result = listChannels(args, slack, (channel) => channel.members.has(id));
    // Unlike conversations.list, this method leaves is_member out.
    return { ...result, channels: result.channels.map(({ is_member: _member, ...channel }) => channel) };
  },

  "conversations.info"(args, { app, workspace }) {
    const channel = workspace.visibleChannel(args.channel);
    requireChannelScope(app, channel, "read");
    const count = args.include_num_members && { num_members: channel.members.size };
    return { channel: { ...workspace.describeChannel(channel), ...count } };
  },

  "conversations.members"(args, { app, workspace, pageSize }) {
    const channel = workspace.visibleChannel(args.channel);
    requireChannelScope(app, channel, "read");
    const { items, response_metadata } = page([...channel.members].sort(), args, { pageSize, keyOf: String });
    return { members: items, response_metadata };
  },

  "conversations.history"(args, slack) {
    const channel = slack.workspace.joinedChannel(args.channel);
    requireChannelScope(slack.app, channel, "history");
    const messages = slack.workspace
      .oldestFirst(channel)
      .filter((message) => !message.thread_ts || message.subtype === "thread_broadcast");
    const shown = messages.filter((message) => !slack.workspace.isPastLimit(message));
    const isLimited = messages.some((message) => !shown.includes(message) && isWithin(message, args));
    return {
      ...pageOfMessages(channel, shown.reverse(), args, slack, true),
      ...(isLimited && { is_limited: true }),
    };
  },

  "conversations.replies"(args, slack) {
    const { app, workspace } = slack;
    const channel = workspace.joinedChannel(args.channel);
    requireChannelScope(app, channel, "history");
    const parent = channel.messages.get(args.ts);
    if (!parent || workspace.isPastLimit(parent)) {
      throw new Refusal("thread_not_found");
    }
    const result = pageOfMessages(channel, workspace.replies(channel, parent.ts), args, slack, false);
    // The parent heads every page, whatever the range.
    return { ...result, messages: [workspace.describeMessage(channel, parent), ...result.messages] };
  },

  "conversations.join"(args, { app, workspace, timeline }) {
    requireScope(app, "channels:join");
    const channel = workspace.visibleChannel(args.channel);
    if (channel.kind !== "channel") {
      throw new Refusal("method_not_supported_for_channel_type");
    }
    const warning = workspace.hasBot(channel) && { warning: "already_in_channel" };
    timeline.join(channel, workspace.bot.id, { notice: true });
    return { channel: workspace.describeChannel(channel), ...warning };
  },

  "conversations.open"(args, { app, workspace }) {
    requireScope(app, "im:write");
    if (!args.users && !args.channel) {
      throw new Violation("users_list_not_supplied");
    }
    if (args.users?.includes(",")) {
      throw new Violation("invalid_arguments", "group DMs are not served");
    }
    const user = workspace.user(args.users ?? workspace.visibleChannel(args.channel).user);
    if (user.is_bot) {
      throw new Refusal("cannot_dm_bot");
    }
    if (user.deleted) {
      throw new Refusal("user_disabled");
    }
    if (args.prevent_creation && !workspace.findDm(user.id)) {
      throw new Refusal("channel_not_found");
    }
    const channel = workspace.openDm(user.id);
    return { channel: args.return_im ? workspace.describeChannel(channel) : { id: channel.id } };
  },
};
