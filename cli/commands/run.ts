import type { Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { logFailure } from "../../src/log/logger.ts";
import { readChatSettings } from "../chat-settings.ts";
import { runService, type Service } from "../service.ts";
import { addQueueOption, addToolsOption, type SessionOptions } from "../session.ts";

async function serve({ runtime, serving }: Service): Promise<void> {
  const { connect } = await import("../connect.ts");
  const connections = await connect(runtime, readChatSettings(process.env));
  const askedToStop = serving({
    checks: () => Object.fromEntries(connections.map(({ platform, isUp }) => [platform, isUp])),
    depths: () => connections.map(({ platform, backlog }) => [`${platform}_inbox`, backlog()]),
  });
  for (const { summary } of connections) {
    console.error(summary);
  }

  let isStopping = false;
  const losses = connections.map(async ({ lost }) => {
    const reason = await lost;
    if (!isStopping) {
      logFailure(runtime.logger, reason, "staying connected");
    }
    return reason;
  });
  const [reason] = (await Promise.race([askedToStop, Promise.all(losses)])) ?? [];
  isStopping = true;
  await Promise.all(connections.map(({ stop }) => stop()));
  if (reason) {
    throw reason;
  }
}

export function hasPlatform(): boolean {
  const { discord, slack } = readChatSettings(process.env);
  return Boolean(discord ?? slack);
}

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("Run the bot on Discord, Slack or both, whichever have their tokens set.");
  addQueueOption(addToolsOption(command)).action(async (options: SessionOptions) => {
    if (!hasPlatform()) {
      const remedy = 'Set DISCORD_TOKEN or the Slack tokens in .env; "winnow setup" helps with either.';
      throw new WinnowError("invalid_settings", `No chat platform is set up. ${remedy}`);
    }
    await runService(options, serve);
  });
}
