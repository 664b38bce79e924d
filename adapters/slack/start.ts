import { App, type ReceiverEvent } from "@slack/bolt";
import { Bot, type BotOptions } from "../../src/bot/bot.ts";
import type { Connection, Platform } from "../../src/bot/platform.ts";
import { WHOLE } from "../../src/bot/shard.ts";
import { type Logger, logFailure } from "../../src/log/logger.ts";
import { SlackAccess } from "./access.ts";
import { type Identity, identify, type SlackSettings, slackLogger, webClient } from "./api.ts";
import { enterChannel, findChannel } from "./channels.ts";
import { readDelivery } from "./deliveries.ts";
import { Directory } from "./directory.ts";
import { SlackHistory } from "./history.ts";
import { LEFT_OUT_SHORTCUT } from "./manifest.ts";
import { type Directories, SlackMessages } from "./messages.ts";
import { SlackReplies } from "./replies.ts";
import { transportFor } from "./transports.ts";

function platformOf(
  settings: SlackSettings,
  identity: Identity,
  directories: Directories,
  logger: Logger,
): Platform {
  const client = webClient(settings, logger);
  const directory = directories.requests;
  const history = new SlackHistory(webClient(settings, logger), identity);
  return {
    name: "slack",
    shard: WHOLE,
    presence: () => ({ botId: identity.botId, communities: [identity.team] }),
    access: new SlackAccess(directory, identity, settings.moderators),
    channels: {
      find: (_, idOrName) => findChannel(directory, idOrName),
      enter: (_, channel) => enterChannel(client, directory, channel),
      history: (request) => history.read(request),
    },
    messages: new SlackMessages(client, directories, identity),
    replies: new SlackReplies(client, identity),
  };
}

export async function startSlack(settings: SlackSettings, options: BotOptions): Promise<Connection> {
  const { logger } = options.runtime;
  const client = webClient(settings, logger);
  const identity = await identify(client);
  const directories = {
    requests: new Directory(client, identity),
    background: new Directory(webClient(settings, logger), identity),
  };
  const forget = (id?: string): void => {
    directories.requests.forget(id);
    directories.background.forget(id);
  };
  // Slack has no limit on subcommands, and another slash command would need a new manifest in every workspace.
  const commands = options.commands.map((command) => ({
    ...command,
    slashCommand: undefined,
    isUnlisted: command.name === LEFT_OUT_SHORTCUT,
  }));
  const transport = await transportFor(settings, logger);
  const bot = new Bot(platformOf(settings, identity, directories, logger), { ...options, commands });
  const stop = (): Promise<void> => bot.stop(() => transport.stop());

  /**
   * Bolt acknowledges an event before its listeners run. This class does so only once the event is stored, so
   * that Slack redelivers one that was not.
   */
  class StoringApp extends App {
    override async processEvent({ body, ack }: ReceiverEvent): Promise<void> {
      try {
        const event = readDelivery(body, identity, bot.commands);
        if (event?.kind === "stale") {
          forget(event.id);
        } else if (event) {
          bot.receive(event);
        }
        await ack();
      } catch (error) {
        logFailure(logger, error, "taking a Slack event");
      }
    }
  }
  new StoringApp({ receiver: transport.receiver, logger: slackLogger(logger), deferInitialization: true });

  await transport.start().catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  bot.connected();
  const lost = transport.keepUp(() => {
    forget();
    bot.connected();
  });
  const summary = `Slack: connected to ${identity.teamName} ${transport.description}.`;
  return { summary, platform: "slack", isUp: transport.isUp, backlog: () => bot.backlog, lost, stop };
}
