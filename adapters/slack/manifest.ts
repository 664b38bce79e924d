import type { Command } from "../../src/bot/commands/command.ts";

/** Each scope, and what it is for. */
export const SCOPES = {
  "app_mentions:read": "hearing mentions",
  "channels:history": "reading public channels",
  "channels:join": "joining a channel that is watched",
  "channels:read": "checking who may read a public channel",
  "chat:write": "answering",
  commands: "/winnow and the shortcuts",
  "files:read": "reading attached files",
  "files:write": "sending a long answer as a file",
  "groups:history": "reading private channels",
  "groups:read": "checking who may read a private channel",
  "im:history": "reading direct messages",
  "im:read": "recognising a direct conversation",
  "im:write": "sending a file in private",
  "mpim:history": "hearing mentions in group conversations",
  "mpim:read": "checking who is in a group conversation",
  "reactions:read": "noticing at once when a ✅ marks a question as solved",
  "reactions:write": "a topic's reaction",
  "users:read": "names, and telling admins and guests",
};

const EVENTS = [
  "app_mention",
  "app_uninstalled",
  "channel_deleted",
  "channel_id_changed",
  "channel_left",
  "channel_rename",
  "group_deleted",
  "group_left",
  "group_rename",
  "message.channels",
  "message.groups",
  "message.im",
  "message.mpim",
  "reaction_added",
  "reaction_removed",
  "user_change",
];

export const EVENTS_PATH = "/slack/events";

/**
 * Slack documents a limit of five message shortcuts, and the others fill it. The bot answers this one all the same,
 * if the operator adds it.
 */
export const LEFT_OUT_SHORTCUT = "Mark as answer";

export const shortcutId = (name: string): string => name.toLowerCase().replaceAll(" ", "_");

/** The app's manifest: for Socket Mode, or for HTTP if it is given the address that Slack can reach it at. */
export function slackManifest(commands: Command[], address?: string): object {
  const url = address && (address.endsWith(EVENTS_PATH) ? address : address + EVENTS_PATH);
  const description = "Search, sort and extract from this workspace's chat.";
  return {
    display_information: { name: "Winnow", description },
    features: {
      app_home: { messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: "Winnow", always_online: false },
      slash_commands: [
        {
          command: "/winnow",
          description,
          usage_hint: "search reset password, or help",
          should_escape: true,
          url,
        },
      ],
      shortcuts: commands
        .filter(({ kind, name }) => kind === "action" && name !== LEFT_OUT_SHORTCUT)
        .map(({ name, description }) => ({
          name,
          type: "message",
          callback_id: shortcutId(name),
          description,
        })),
    },
    oauth_config: { scopes: { bot: Object.keys(SCOPES) } },
    settings: {
      socket_mode_enabled: !url,
      event_subscriptions: { request_url: url, bot_events: EVENTS },
      interactivity: { is_enabled: true, request_url: url },
      token_rotation_enabled: false,
      org_deploy_enabled: false,
    },
  };
}
