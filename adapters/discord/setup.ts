import { ApplicationFlags, OAuth2Routes, REST, Routes } from "discord.js";
import { z } from "zod";
import type { Finding } from "../../src/bot/platform.ts";
import { type DiscordSettings, explained, get, INTENT_OFF, INTENT_REVIEW } from "./api.ts";
import { permissionNames } from "./channels.ts";
import { Can, has } from "./permissions.ts";
import { restOptions } from "./proxy.ts";

const NEEDED =
  Can.ViewChannel |
  Can.ReadMessageHistory |
  Can.SendMessages |
  Can.SendMessagesInThreads |
  Can.CreatePublicThreads |
  Can.EmbedLinks |
  Can.AttachFiles |
  Can.AddReactions;

const applicationSchema = z.object({
  id: z.string(),
  name: z.string(),
  flags: z.number().default(0),
  interactions_endpoint_url: z.string().nullish(),
});
const guildsSchema = z.array(z.object({ name: z.string(), permissions: z.coerce.bigint() }));

const restFor = async (settings: DiscordSettings): Promise<REST> =>
  new REST(await restOptions(settings)).setToken(settings.token);

export async function applicationId(settings: DiscordSettings): Promise<string> {
  const request = get(await restFor(settings), applicationSchema, Routes.currentApplication());
  return (await explained(request)).id;
}

/** Tagging someone else's forum post takes Manage Threads, which also opens every private thread to the bot. */
export function inviteLink(application: string, { forumTags = false } = {}): string {
  const permissions = NEEDED | (forumTags ? Can.ManageThreads : 0n);
  const query = {
    client_id: application,
    scope: "bot applications.commands",
    permissions: String(permissions),
  };
  return `${OAuth2Routes.authorizationURL}?${new URLSearchParams(query)}`;
}

/** Uses no gateway session, so it can be run beside the bot. */
export async function checkDiscord(settings: DiscordSettings): Promise<Finding[]> {
  const rest = await restFor(settings);
  const [{ id, name, flags, interactions_endpoint_url }, guilds] = await explained(
    Promise.all([
      get(rest, applicationSchema, Routes.currentApplication()),
      get(rest, guildsSchema, Routes.userGuilds()),
    ]),
  );

  const hasIntent =
    flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited);
  const isApproved = flags & ApplicationFlags.GatewayMessageContent;
  const findings: Finding[] = [
    { isFine: true, text: `The token is that of ${name}.` },
    hasIntent
      ? { isFine: true, text: `The Message Content intent is on.${isApproved ? "" : ` ${INTENT_REVIEW}`}` }
      : { isFine: false, text: INTENT_OFF },
  ];
  if (interactions_endpoint_url) {
    const text =
      "Commands go to an Interactions Endpoint URL, not to Winnow. Clear it under General Information.";
    findings.push({ isFine: false, text });
  }
  if (guilds.length === 0) {
    findings.push({ isFine: false, text: `The bot is in no server. Open ${inviteLink(id)}` });
  }
  for (const { name, permissions } of guilds) {
    const missing = has(permissions, Can.Administrator) ? 0n : NEEDED & ~permissions;
    const text = missing
      ? `In ${name}, the bot lacks ${permissionNames(missing)}. Give its role that, or open ${inviteLink(id)}`
      : `In ${name}, the bot has its permissions.`;
    findings.push({ isFine: !missing, text });
  }
  return findings;
}
