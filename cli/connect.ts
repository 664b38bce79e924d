import type { Command } from "../src/bot/commands/command.ts";
import { chatCommands } from "../src/bot/commands/index.ts";
import type { Connection } from "../src/bot/platform.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { toolChatCommands } from "../tools/chat-commands.ts";
import { coreTools } from "../tools/index.ts";
import type { ChatSettings } from "./chat-settings.ts";

export const allChatCommands = (): Command[] => chatCommands(Object.values(coreTools), toolChatCommands);

/**
 * Starts the bot on every configured platform, or on none if one fails. Only the clients of configured
 * platforms are loaded.
 */
export async function connect(
  runtime: Runtime,
  { discord, slack, requestsPerMinute }: ChatSettings,
  commands = allChatCommands(),
): Promise<Connection[]> {
  const options = { runtime, commands, requestsPerMinute };
  // Loading a client blocks the event loop, so both are loaded before either connects.
  const discordAdapter = discord && (await import("../adapters/discord/start.ts"));
  const slackAdapter = slack && (await import("../adapters/slack/start.ts"));
  const results = await Promise.allSettled([
    discord && discordAdapter?.startDiscord(discord, options),
    slack && slackAdapter?.startSlack(slack, options),
  ]);
  const connections = results.flatMap((result) => (result.status === "fulfilled" && result.value) || []);
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) {
    return connections;
  }
  await Promise.all(connections.map(({ stop }) => stop()));
  throw failure.reason;
}
