import { z } from "zod";
import type { DiscordSettings } from "../adapters/discord/api.ts";
import type { SlackSettings } from "../adapters/slack/api.ts";
import { WinnowError } from "../src/base/errors.ts";
import { address, checkSettings, type Environment, numberFrom, secret } from "../src/settings.ts";

const VARIABLES = {
  discordToken: "DISCORD_TOKEN",
  discordApiUrl: "DISCORD_API_URL",
  discordShard: "DISCORD_SHARD",
  botToken: "SLACK_BOT_TOKEN",
  appToken: "SLACK_APP_TOKEN",
  signingSecret: "SLACK_SIGNING_SECRET",
  apiUrl: "SLACK_API_URL",
  host: "SLACK_HOST",
  port: "SLACK_PORT",
  moderators: "SLACK_MODERATORS",
  requestsPerMinute: "WINNOW_RATE_LIMIT",
};

const memberIds = z
  .string()
  .regex(
    /^[UW][A-Z0-9]+([,\s]+[UW][A-Z0-9]+)*[,\s]*$/,
    "must be member IDs, such as U024BE7LH, with commas between them",
  )
  .transform((ids) => ids.split(/[,\s]+/).filter(Boolean));

const SHARD = "must be such as 0/4: this process's number, from 0, and how many there are";
const shard = z
  .string()
  .regex(/^\d{1,4}\/\d{1,4}$/, SHARD)
  .transform((text) => ({ index: Number.parseInt(text, 10), count: Number(text.split("/")[1]) }))
  .refine(({ index, count }) => index < count, SHARD);

const schema = z.object({
  discordToken: z
    .string()
    .transform((token) => token.replace(/^Bot /, ""))
    .pipe(secret)
    .optional(),
  discordApiUrl: address.optional(),
  discordShard: shard.optional(),
  botToken: secret
    .refine((token) => !token.startsWith("xapp-"), "holds an app token; the bot token starts with xoxb-")
    .optional(),
  appToken: secret
    .refine((token) => !token.startsWith("xox"), "holds a bot token; the app token starts with xapp-")
    .optional(),
  signingSecret: secret.optional(),
  apiUrl: address.optional(),
  host: z.string().default("127.0.0.1"),
  port: numberFrom(1, 65535).transform(Math.floor).default(3000),
  moderators: memberIds.default([]),
  requestsPerMinute: numberFrom(1, 100_000).transform(Math.floor).default(12),
});

/** A platform is there if its tokens are set. */
export interface ChatSettings {
  discord?: DiscordSettings;
  slack?: SlackSettings;
  requestsPerMinute: number;
}

export function readChatSettings(environment: Environment): ChatSettings {
  const { discordToken, discordApiUrl, discordShard, requestsPerMinute, botToken, ...slack } = checkSettings(
    schema,
    VARIABLES,
    environment,
  );
  if (Boolean(botToken) !== Boolean(slack.appToken ?? slack.signingSecret)) {
    const missing = botToken
      ? "SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP"
      : "SLACK_BOT_TOKEN, from the app's OAuth & Permissions page";
    throw new WinnowError("invalid_settings", `Slack is only half set up. Also set ${missing}.`);
  }
  return {
    discord: discordToken ? { token: discordToken, apiUrl: discordApiUrl, shard: discordShard } : undefined,
    slack: botToken ? { ...slack, botToken } : undefined,
    requestsPerMinute,
  };
}
