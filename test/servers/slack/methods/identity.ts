import { Refusal } from "../refusal.ts";
import { requireScope } from "./access.ts";
import { page } from "./paging.ts";

export const IDENTITY_METHODS = {
  "auth.test"(_args, { app, workspace, events }) {
    // Over HTTP, this call is the only sign that a bot has started.
    if (app.mode === "http") {
      events.retryNow();
    }
    return {
      url: `https://${workspace.domain}.slack.com/`,
      team: workspace.name,
      team_id: workspace.id,
      user: workspace.bot.name,
      user_id: workspace.bot.id,
      bot_id: app.botId,
      is_enterprise_install: false,
    };
  },

  "users.info"(args, { app, workspace }) {
    requireScope(app, "users:read");
    return { user: { ...workspace.user(args.user), ...(args.include_locale && { locale: "en-US" }) } };
  },

  "users.list"(args, { app, workspace, pageSize }) {
    requireScope(app, "users:read");
    const users = [...workspace.users.values()].filter((user) => !user.is_stranger);
    const { items, response_metadata } = page(
      users.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
      args,
      { pageSize, keyOf: ({ id }) => id },
    );
    return { members: items, response_metadata };
  },

  "apps.connections.open"(_args, { app, transport }) {
    if (app.mode !== "socket") {
      throw new Refusal("invalid_auth");
    }
    return { url: transport.newUrl() };
  },
};
