import type { Command } from "commander";
import { WinnowError } from "../../src/errors.ts";
import { logFailure } from "../../src/logger.ts";
import type { Runtime } from "../../src/runtime.ts";
import { type ChatSettings, readChatSettings } from "../chat-settings.ts";
import { connect } from "../connect.ts";
import { readEnvironment, withSession } from "../session.ts";

/** A second signal finds no listener, and ends the process at once. */
function whenAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

/** No request should wait for a download, and a wrong REDIS_URL should show at once. */
async function prepare({ state, encoder, model }: Runtime): Promise<void> {
  await state.read("start");
  await encoder.encode(["ready"]);
  await model.load();
}

async function serve(runtime: Runtime, settings: ChatSettings): Promise<void> {
  await prepare(runtime);
  const connections = await connect(runtime, settings);
  const askedToStop = whenAskedToStop();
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
  const { discord, slack } = readChatSettings(readEnvironment());
  return Boolean(discord ?? slack);
}

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("Run the bot on Discord, Slack or both, whichever have their tokens set.")
    .action(async () => {
      if (!hasPlatform()) {
        const remedy = 'Set DISCORD_TOKEN or the Slack tokens in .env; "winnow setup" helps with either.';
        throw new WinnowError("invalid_settings", `No chat platform is set up. ${remedy}`);
      }
      try {
        await withSession({}, ({ runtime }) => serve(runtime, readChatSettings(readEnvironment())));
      } finally {
        // A client that is waiting out a rate limit cannot be told to stop.
        setTimeout(() => process.exit(), 500).unref();
      }
    });
}
