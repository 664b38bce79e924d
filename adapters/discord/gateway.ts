import { setTimeout as sleep } from "node:timers/promises";
import {
  Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  Options,
} from "discord.js";
import { HOUR_MS } from "../../src/base/durations.ts";
import { codeOf, messageOf, WinnowError } from "../../src/base/errors.ts";
import { type Shard, WHOLE } from "../../src/bot/shard.ts";
import type { Runtime } from "../../src/runtime/runtime.ts";
import { BAD_TOKEN, type DiscordSettings, explain, INTENT_OFF } from "./api.ts";
import { proxyGateway, restOptions } from "./proxy.ts";

/**
 * Discord resets the token of a bot that logs in 1000 times in a day. Pausing after ten starts an hour allows
 * 720.
 */
const FREE_STARTS_AN_HOUR = 10;
const PAUSE_MS = 3 * 60 * 1000;

export async function createClient(settings: DiscordSettings): Promise<Client> {
  const { shard } = settings;
  proxyGateway();
  const { Guilds, GuildExpressions, GuildMessages, GuildMessageReactions, DirectMessages, MessageContent } =
    GatewayIntentBits;
  const isOwn = ({ id, client }: { id: string; client: Client }): boolean => id === client.user?.id;
  return new Client({
    intents: [Guilds, GuildExpressions, GuildMessages, GuildMessageReactions, DirectMessages, MessageContent],
    ...(shard && { shards: shard.index, shardCount: shard.count }),
    rest: await restOptions(settings),
    // Messages and members are read from the raw events, so discord.js need not keep them.
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      GuildMemberManager: { maxSize: 0, keepOverLimit: isOwn },
      UserManager: { maxSize: 0, keepOverLimit: isOwn },
    }),
  });
}

/** https://docs.discord.com/developers/events/gateway#sharding */
export function shardOf({ shard }: DiscordSettings): Shard {
  return shard
    ? {
        ...shard,
        indexOf: (guild) => Number((BigInt(/^\d+$/.test(guild) ? guild : 0) >> 22n) % BigInt(shard.count)),
      }
    : WHOLE;
}

function closedFor(code: number): WinnowError {
  if (code === GatewayCloseCodes.AuthenticationFailed) {
    return new WinnowError("invalid_settings", BAD_TOKEN);
  }
  if (code === GatewayCloseCodes.DisallowedIntents) {
    return new WinnowError("invalid_settings", INTENT_OFF);
  }
  if (code === GatewayCloseCodes.ShardingRequired) {
    return new WinnowError(
      "invalid_settings",
      "The bot is in too many servers for one process. Set DISCORD_SHARD.",
    );
  }
  const reason = `${GatewayCloseCodes[code]} (${code})`;
  return new WinnowError("platform_failed", `Discord ended the connection for good: ${reason}.`);
}

/** Resolves when Discord closes the gateway with a code after which a bot must not reconnect. */
export function whenLost(client: Client): Promise<WinnowError> {
  return new Promise((resolve) =>
    client.once(Events.ShardDisconnect, ({ code }) => resolve(closedFor(code))),
  );
}

/** Resolves once every server's channels and roles have arrived. */
export async function logIn(
  client: Client,
  token: string,
  { state, logger }: Runtime,
): Promise<Client<true>> {
  if (
    (await state.count(`starts/discord/${client.options.shards}`, HOUR_MS).catch(() => 0)) >
    FREE_STARTS_AN_HOUR
  ) {
    logger.warn(
      "started many times within an hour; waiting some minutes, so that Discord does not reset the token",
    );
    await sleep(PAUSE_MS * (client.options.shardCount ?? 1));
  }
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  const lost = whenLost(client).then((error) => Promise.reject(error));
  try {
    return await Promise.race([lost, client.login(token).then(() => ready)]);
  } catch (error) {
    if (codeOf(error) === DiscordjsErrorCodes.TokenInvalid) {
      throw closedFor(GatewayCloseCodes.AuthenticationFailed);
    }
    if (/disallowed intents/i.test(messageOf(error))) {
      throw closedFor(GatewayCloseCodes.DisallowedIntents);
    }
    throw explain(error);
  }
}
