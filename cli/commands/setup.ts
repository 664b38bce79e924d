import type { Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { readChatSettings } from "../chat-settings.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";

const DISCORD_STEPS = `1. Make an application at https://discord.com/developers/applications
2. Under Bot, turn on Message Content Intent, and turn off Public Bot (set Installation > Install Link to None first).
3. Under Bot, press Reset Token, and put the token in .env as DISCORD_TOKEN.`;

async function setUpDiscord({
  applicationId,
  forumTags,
}: {
  applicationId?: string;
  forumTags?: boolean;
}): Promise<void> {
  const setup = await import("../../adapters/discord/setup.ts");
  const { discord } = readChatSettings(process.env);
  const id = applicationId ?? (discord && (await setup.applicationId(discord)));
  if (!id) {
    throw new WinnowError(
      "invalid_settings",
      `DISCORD_TOKEN is not set.\n${DISCORD_STEPS}\n4. Run this again.`,
    );
  }
  if (!/^\d+$/.test(id)) {
    throw new WinnowError("usage", "--application-id is the number under General Information.");
  }
  console.error(
    "Open this link to add the bot to your server. Then start Winnow, and use /winnow watch in a channel.",
  );
  await print(setup.inviteLink(id, { forumTags }));
}

async function setUpSlack({ url }: { url?: string }): Promise<void> {
  if (url !== undefined && !(URL.canParse(url) && url.startsWith("https://"))) {
    throw new WinnowError("usage", "--url must start with https://, since Slack sends to nothing else.");
  }
  const { slackManifest } = await import("../../adapters/slack/manifest.ts");
  const { allChatCommands } = await import("../connect.ts");
  await print(JSON.stringify(slackManifest(allChatCommands(), url?.replace(/(?<!\/)\/+$/, "")), null, 2));
  const secret = url
    ? "copy the Signing Secret, as SLACK_SIGNING_SECRET. Once Winnow runs, press Retry under Event Subscriptions."
    : "make an App-Level Token with the scope connections:write, and put it in .env as SLACK_APP_TOKEN.";
  console.error(`
1. At https://api.slack.com/apps choose Create New App > From a manifest, and paste the manifest.
2. Under Install App, install it, and put the Bot User OAuth Token in .env as SLACK_BOT_TOKEN.
3. Under Basic Information, ${secret}
4. Start Winnow, and use /winnow watch in a channel.`);
}

export function addSetupCommand(program: Command): void {
  const setup = program
    .command("setup")
    .description("Print what it takes to add Winnow to Discord or Slack.")
    .addHelpText(
      "after",
      examplesHelp(["setup discord", "setup slack", "setup slack --url https://winnow.example.org"]),
    );
  setup
    .command("discord")
    .description("Print the invite link, with the least permissions.")
    .option("--application-id <id>", "The application, if DISCORD_TOKEN is not set yet")
    .option("--forum-tags", "Also ask for Manage Threads, which tagging forum posts takes")
    .action(setUpDiscord);
  setup
    .command("slack")
    .description("Print the app's manifest.")
    .option("--url <address>", "Take events by HTTP at this public address, not by Socket Mode")
    .action(setUpSlack);
}
