import Ajv from "ajv";

// https://docs.slack.dev/interactivity/implementing-slash-commands names the first two. Others are reported.
const BUILT_IN_COMMANDS = `/topic /remind /search /status /me /join /leave /open /away /dnd /msg /feed /who
  /mute /shrug /collapse /expand /shortcuts`.split(/\s+/);

/** Each bot event, with the scopes of which it needs one. */
export const EVENT_SCOPES = {
  app_home_opened: [],
  app_mention: ["app_mentions:read"],
  app_uninstalled: [],
  channel_archive: ["channels:read"],
  channel_created: ["channels:read"],
  channel_deleted: ["channels:read"],
  channel_id_changed: ["channels:read", "groups:read"],
  channel_left: ["channels:read"],
  channel_rename: ["channels:read"],
  channel_shared: ["channels:read", "groups:read"],
  channel_unarchive: ["channels:read"],
  channel_unshared: ["channels:read", "groups:read"],
  file_deleted: ["files:read"],
  file_shared: ["files:read"],
  group_archive: ["groups:read"],
  group_deleted: ["groups:read"],
  group_left: ["groups:read"],
  group_rename: ["groups:read"],
  group_unarchive: ["groups:read"],
  member_joined_channel: ["channels:read", "groups:read", "mpim:read"],
  member_left_channel: ["channels:read", "groups:read", "mpim:read"],
  "message.channels": ["channels:history"],
  "message.groups": ["groups:history"],
  "message.im": ["im:history"],
  "message.mpim": ["mpim:history"],
  reaction_added: ["reactions:read"],
  reaction_removed: ["reactions:read"],
  team_join: ["users:read"],
  tokens_revoked: [],
  user_change: ["users:read"],
};

// Limits: slackapi/manifest-schema, schemas/manifest.schema.1.0.0.json
const string = (maxLength) => ({ type: "string", minLength: 1, maxLength });
const object = (properties, required = []) => ({ type: "object", properties, required });
const list = (items, maxItems) => ({ type: "array", items, maxItems, uniqueItems: true });
const command = object(
  { command: { ...string(32), pattern: "^/\\S+$" }, description: string(2000), usage_hint: string(1000) },
  ["command", "description"],
);
const shortcut = object(
  {
    name: string(24),
    type: { enum: ["message", "global"] },
    callback_id: string(255),
    description: string(150),
  },
  ["name", "type", "callback_id", "description"],
);
const ajv = new Ajv({ allErrors: true });
const validate = ajv.compile(
  object(
    {
      display_information: object({ name: string(35), description: string(140) }, ["name"]),
      features: object({
        bot_user: object({ display_name: string(80) }, ["display_name"]),
        slash_commands: list(command, 50),
        shortcuts: list(shortcut, 10),
      }),
      oauth_config: object({ scopes: object({ bot: list({ type: "string" }, 255) }) }),
      settings: object({ event_subscriptions: object({ bot_events: list({ type: "string" }, 100) }) }),
    },
    ["display_information"],
  ),
);

function* problemsOf(app, { features, settings }) {
  if (!features?.bot_user) {
    yield "features.bot_user is missing";
  }
  for (const event of app.events) {
    const needed = EVENT_SCOPES[event];
    if (!needed) {
      yield `${event} is not among the known bot events`;
    } else if (needed.length > 0 && !needed.some((scope) => app.scopes.has(scope))) {
      yield `${event} needs the scope ${needed.join(" or ")}`;
    }
  }
  for (const { command } of app.commands) {
    if (BUILT_IN_COMMANDS.includes(command)) {
      yield `${command} is built into Slack`;
    }
  }
  if (app.commands.length + app.shortcuts.length > 0 && !app.scopes.has("commands")) {
    yield "commands and shortcuts need the scope commands";
  }
  if (app.shortcuts.length > 0 && !app.interactive) {
    yield "shortcuts need interactivity";
  }
  if (settings?.socket_mode_enabled) {
    return;
  }
  if (app.mode === "socket") {
    yield "socket_mode_enabled is off";
  }
  if (app.events.size > 0 && !settings.event_subscriptions.request_url) {
    yield "events need a request_url";
  }
  if (app.interactive && !settings.interactivity.request_url) {
    yield "interactivity needs a request_url";
  }
  if (app.commands.some(({ url }) => !url)) {
    yield "each slash command needs a url";
  }
}

/** The app that Slack would install from this manifest. Throws where Slack would reject it. */
export function installApp(manifest, mode) {
  if (!validate(manifest)) {
    throw new Error(`invalid_manifest: ${ajv.errorsText(validate.errors, { dataVar: "manifest" })}`);
  }
  const { features, oauth_config, settings } = manifest;
  const app = {
    id: "A0000000001",
    botId: "B0000000001",
    botToken: "xoxb-loopback",
    appToken: "xapp-loopback",
    signingSecret: "loopback-signing-secret",
    installed: true,
    mode,
    name: features?.bot_user?.display_name,
    scopes: new Set(oauth_config?.scopes?.bot),
    events: new Set(settings?.event_subscriptions?.bot_events),
    commands: features?.slash_commands ?? [],
    shortcuts: features?.shortcuts ?? [],
    interactive: settings?.interactivity?.is_enabled === true,
    home: features?.app_home ?? {},
  };
  const problems = [...problemsOf(app, manifest)];
  if (problems.length > 0) {
    throw new Error(`invalid_manifest: ${problems.join("; ")}`);
  }
  return app;
}
