import { DiscordAPIError, type REST, RESTJSONErrorCodes, type RouteLike } from "discord.js";
import type { z } from "zod";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { PlatformDown } from "../../src/bot/platform.ts";

export interface DiscordSettings {
  token: string;
  apiUrl?: string;
  /** Which of how many processes this is, counted from 0. */
  shard?: { index: number; count: number };
}

export const Code = RESTJSONErrorCodes;

export const BAD_TOKEN =
  "Discord refused DISCORD_TOKEN. Copy a new one from Bot > Reset Token in the developer portal.";
/** https://docs.discord.com/developers/gateway/getting-started-with-privileged-intent-review */
export const INTENT_REVIEW =
  "An app that reaches 10,000 users must apply to Discord for this intent, and renew that each year.";
export const INTENT_OFF = `Discord refused the Message Content intent. Turn it on under Bot > Privileged Gateway Intents, then start again. ${INTENT_REVIEW}`;

export const hasCode = (error: unknown, ...codes: number[]): boolean =>
  error instanceof DiscordAPIError && codes.includes(Number(error.code));

export function explained<T>(request: Promise<T>): Promise<T> {
  return request.catch((error: unknown) => Promise.reject(explain(error)));
}

/** Undefined if Discord answers with one of the codes. */
export function unless<T>(codes: number[], request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) => {
    if (hasCode(error, ...codes)) {
      return undefined;
    }
    throw explain(error);
  });
}

/** Discord's own errors name fields and permissions, and quote no member. */
export function explain(error: unknown): WinnowError {
  if (error instanceof WinnowError) {
    return error;
  }
  if (!(error instanceof DiscordAPIError)) {
    const cause = codeOf(error) ?? (error instanceof Error ? error.name : "unknown");
    const remedy = "Check the network, and DISCORD_API_URL if it is set.";
    return new PlatformDown(`Discord gave no usable answer (${cause}). ${remedy}`);
  }
  if (error.status === 401) {
    return new WinnowError("invalid_settings", BAD_TOKEN);
  }
  const problem = `Discord refused a request: ${error.message} (${error.code}).`;
  return new WinnowError("platform_failed", `${problem} "winnow doctor" checks the bot's permissions.`);
}

export async function get<T>(
  rest: REST,
  schema: z.ZodType<T>,
  route: RouteLike,
  query: Record<string, string | undefined> = {},
): Promise<T> {
  const given = Object.entries(query).flatMap(([key, value]): [string, string][] =>
    value ? [[key, value]] : [],
  );
  return schema.parse(await rest.get(route, { query: new URLSearchParams(given) }));
}
