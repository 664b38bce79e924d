import { type Client, Events, GatewayDispatchEvents, Routes, Status } from "discord.js";
import { z } from "zod";
import { Bot, type BotOptions } from "../../src/bot/bot.ts";
import type { Connection, Platform } from "../../src/bot/platform.ts";
import { logFailure } from "../../src/log/logger.ts";
import { counted } from "../../src/text/excerpt.ts";
import { DiscordAccess } from "./access.ts";
import { type DiscordSettings, explained } from "./api.ts";
import { enterChannel, findChannel } from "./channels.ts";
import { commandDefinitions } from "./command-definitions.ts";
import { readDispatch } from "./dispatches.ts";
import { createClient, logIn, shardOf, whenLost } from "./gateway.ts";
import { readHistory } from "./history.ts";
import { onInteraction } from "./interactions.ts";
import { DiscordMessages } from "./messages.ts";
import { interactionSchema } from "./payloads.ts";
import { DiscordReplies } from "./replies.ts";

const readySchema = z.object({ guilds: z.array(z.object({ id: z.string() })) });

function platformOf(client: Client, replies: DiscordReplies, settings: DiscordSettings): Platform {
  return {
    name: "discord",
    shard: shardOf(settings),
    presence: () => ({ botId: client.user?.id ?? "", communities: [...client.guilds.cache.keys()] }),
    access: new DiscordAccess(client),
    channels: {
      find: async (community, idOrName) => findChannel(client, community, idOrName),
      enter: async (community, channel, purpose) => enterChannel(client, community, channel, purpose),
      history: (request) => readHistory(client, request),
    },
    messages: new DiscordMessages(client, settings.apiUrl),
    replies,
  };
}

export async function startDiscord(settings: DiscordSettings, options: BotOptions): Promise<Connection> {
  const { runtime, commands } = options;
  const client = await createClient(settings);
  const replies = new DiscordReplies(client);
  const bot = new Bot(platformOf(client, replies, settings), options);
  const stop = (): Promise<void> => bot.stop(() => client.destroy());

  const onDispatch = async (type: string, data: unknown): Promise<void> => {
    if (type === GatewayDispatchEvents.InteractionCreate) {
      return onInteraction(client, bot, replies, interactionSchema.parse(data));
    }
    if (type === GatewayDispatchEvents.Ready) {
      // discord.js would go on holding a server that removed the bot between two sessions.
      const { guilds } = readySchema.parse(data);
      client.guilds.cache.sweep((guild) => !guilds.some(({ id }) => id === guild.id));
    }
    const event = await readDispatch(client, type, data);
    if (event) {
      bot.receive(event);
    }
  };
  const report = (error: unknown): void => logFailure(runtime.logger, error, "reading a Discord event");
  client.on(Events.Raw, ({ t, d }: { t: string; d: unknown }) => void onDispatch(t, d).catch(report));
  client.on(Events.Error, report);

  try {
    const { user, application, guilds } = await logIn(client, settings.token, runtime);
    const body = commandDefinitions(commands);
    await explained(client.rest.put(Routes.applicationCommands(application.id), { body }));
    // A resumed session replays what was missed. A new session does not, nor does a server's outage.
    client.on(Events.ShardReady, () => bot.connected()).on(Events.GuildAvailable, () => bot.connected());
    bot.connected();
    const advice =
      guilds.cache.size === 0 ? ' "winnow setup discord" prints the link that adds it to one.' : "";
    const summary = `Discord: connected as ${user.username}, in ${counted(guilds.cache.size, "server")}.${advice}`;
    const isUp = (): boolean => client.ws.shards.every(({ status }) => status === Status.Ready);
    return { summary, platform: "discord", isUp, backlog: () => bot.backlog, lost: whenLost(client), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
