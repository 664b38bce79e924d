import {
  LogLevel,
  type Logger as SlackLogger,
  WebAPIPlatformError,
  WebClient,
  type WebClientOptions,
} from "@slack/web-api";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { PlatformDown } from "../../src/bot/platform.ts";
import { fetchOutside } from "../../src/downloads/proxy.ts";
import type { Logger } from "../../src/log/logger.ts";

export interface SlackSettings {
  botToken: string;
  /** With it, events come by Socket Mode. */
  appToken?: string;
  /** With it and no app token, they come by HTTP. */
  signingSecret?: string;
  apiUrl?: string;
  host: string;
  port: number;
  /** Members who are moderators without being admins. */
  moderators: string[];
}

export const API_URL = "https://slack.com/api/";

const PASSING = ["internal_error", "fatal_error", "service_unavailable", "request_timeout", "ratelimited"];
const BAD_TOKEN = [
  "invalid_auth",
  "not_authed",
  "account_inactive",
  "token_revoked",
  "token_expired",
  "not_allowed_token_type",
];

/**
 * Slack's clients may log whole messages, so only a warning's first words are passed on. They warn of every
 * failed attempt; a final failure is logged as an error where it is caught.
 */
export function slackLogger(logger: Logger): SlackLogger {
  const ignore = (): void => {};
  const warn = (message: unknown): void =>
    String(message).includes("signature mismatch")
      ? logger.warn("A request's signature is wrong. If it came from Slack, check SLACK_SIGNING_SECRET.")
      : logger.info({ problem: String(message).split(/[:(]/)[0]?.trim() }, "Slack client");
  return {
    debug: ignore,
    info: ignore,
    warn,
    error: warn,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.WARN,
  };
}

/** By default, Slack's client has no timeout and retries for half an hour. */
export function clientOptions({ apiUrl }: SlackSettings, logger: Logger): WebClientOptions {
  return {
    slackApiUrl: apiUrl ?? API_URL,
    fetch: fetchOutside,
    logger: slackLogger(logger),
    timeout: 15_000,
    retryConfig: { retries: 3, factor: 2, minTimeout: 300 },
  };
}

export const webClient = (settings: SlackSettings, logger: Logger): WebClient =>
  new WebClient(settings.botToken, clientOptions(settings, logger));

export const refusalOf = (error: unknown): string =>
  error instanceof WebAPIPlatformError ? error.data.error : "";

export function explain(error: unknown, token: "bot" | "app" = "bot"): WinnowError {
  if (error instanceof WinnowError) {
    return error;
  }
  const refusal = refusalOf(error);
  if (BAD_TOKEN.includes(refusal) || (token === "app" && refusal === "missing_scope")) {
    const problem =
      token === "bot"
        ? `Slack refused SLACK_BOT_TOKEN (${refusal}). Install the app, and copy the token from OAuth & Permissions.`
        : `Slack refused SLACK_APP_TOKEN (${refusal}). Make one with the scope connections:write under Basic Information > App-Level Tokens.`;
    return new WinnowError("invalid_settings", problem);
  }
  if (refusal && !PASSING.includes(refusal)) {
    return new WinnowError(
      "platform_failed",
      `Slack refused a request (${refusal}). "winnow doctor" checks the app's scopes.`,
    );
  }
  const remedy = "Check the network, and SLACK_API_URL if it is set.";
  return new PlatformDown(
    `Slack gave no usable answer (${refusal || (codeOf(error) ?? "unknown")}). ${remedy}`,
  );
}

export function explained<T>(request: Promise<T>): Promise<T> {
  return request.catch((error: unknown) => Promise.reject(explain(error)));
}

/** Undefined if Slack answers with one of the refusals. */
export function unless<T>(refusals: string[], request: Promise<T>): Promise<T | undefined> {
  return explained(
    request.catch((error: unknown) =>
      refusals.includes(refusalOf(error)) ? undefined : Promise.reject(error),
    ),
  );
}

/** A short page is not the end: only a missing cursor is. */
export async function allPages<Page extends { response_metadata?: { next_cursor?: string } }>(
  request: (cursor: string | undefined) => Promise<Page>,
  isEnough = (_: Page): boolean => false,
): Promise<Page[]> {
  const pages: Page[] = [];
  let cursor: string | undefined;
  do {
    const page = await request(cursor);
    pages.push(page);
    cursor = isEnough(page) ? undefined : page.response_metadata?.next_cursor;
  } while (cursor);
  return pages;
}

/** Who the bot is, and where. */
export interface Identity {
  team: string;
  teamName: string;
  /** The workspace's address, ending in a slash. */
  url: string;
  botId: string;
  /** The `bot_id` of Winnow's own posts, some of which have no `user`. */
  postingId: string;
  scopes: string[];
}

export async function identify(client: WebClient): Promise<Identity> {
  const {
    team_id = "",
    team = "",
    url = "",
    user_id = "",
    bot_id = "",
    response_metadata,
  } = await explained(client.auth.test());
  return {
    team: team_id,
    teamName: team,
    url,
    botId: user_id,
    postingId: bot_id,
    scopes: response_metadata?.scopes ?? [],
  };
}
