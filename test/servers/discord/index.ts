import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { later } from "../../cleanups.ts";
import { channelDriver } from "./driver/channels.ts";
import { interactionDriver } from "./driver/interactions.ts";
import { createGuild, memberDriver } from "./driver/members.ts";
import { messageDriver } from "./driver/messages.ts";
import { openGateway } from "./gateway.ts";
import { restHandler } from "./rest.ts";
import { createState } from "./state.ts";

export { BOT_PERMISSIONS, PERMISSION } from "./permissions.ts";

function addGuild(state, options) {
  const guild = createGuild(state, options);
  const members = memberDriver(state, guild);
  members.addBot();
  return {
    community: guild.id,
    owner: guild.ownerId,
    botRole: guild.botRole.id,
    ...members,
    ...channelDriver(state, guild),
    ...messageDriver(state, guild),
    ...interactionDriver(state),
  };
}

/**
 * Discord's REST API, gateway and file host on a loopback port, with a driver that plays the people.
 * `intents` are the developer portal's switches: `messageContent` (on), `members` and `presences` (off).
 */
export async function discordServer({ intents } = {}) {
  const state = createState(intents);
  const server = createServer(restHandler(state));
  // A connection closed while idle can race with the client's next request on it.
  server.keepAliveTimeout = 0;
  const gateway = openGateway(state, server);
  await once(server.listen(0, "127.0.0.1"), "listening");
  state.origin = `http://127.0.0.1:${server.address().port}`;

  function close() {
    gateway.close();
    server.close();
    server.closeAllConnections();
  }
  later(close);

  const { shown, reactions, typing, requests, violations, commands } = state;
  return {
    env: { DISCORD_TOKEN: state.token, DISCORD_API_URL: `${state.origin}/api` },
    botId: state.bot.id,
    shown,
    reactions,
    typing,
    requests,
    violations,
    commands,
    ...addGuild(state),
    ...gateway,
    close,
    addGuild: (options) => addGuild(state, options),

    failNext(pattern, { retryAfter, status = retryAfter === undefined ? 500 : 429, times = 1 } = {}) {
      state.failures.push({ pattern, status, retryAfter, times });
    },

    /** Ends every attachment URL given out so far. Fetching a message again gives one that works. */
    expireAttachments() {
      state.signingKey = randomUUID();
    },

    get identifies() {
      return state.identifies;
    },
    get pageSize() {
      return state.pageSize;
    },
    set pageSize(size) {
      state.pageSize = size;
    },
  };
}
