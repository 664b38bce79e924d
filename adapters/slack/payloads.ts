import { z } from "zod";
import { attachmentSchema, blocksSchema } from "../../src/exports/slack-content.ts";

// The parts of Slack's payloads that Winnow reads.

export const fileSchema = z.object({
  id: z.string(),
  name: z.string().nullish(),
  size: z.number().optional(),
  mode: z.string().optional(),
  url_private: z.string().optional(),
  url_private_download: z.string().optional(),
});

export const messageSchema = z.object({
  ts: z.string(),
  subtype: z.string().optional(),
  user: z.string().optional(),
  bot_id: z.string().nullish(),
  /** The name under which an app posted. */
  username: z.string().nullish(),
  bot_profile: z.object({ name: z.string().optional() }).nullish(),
  text: z.string().default(""),
  thread_ts: z.string().optional(),
  latest_reply: z.string().optional(),
  edited: z.object({ ts: z.string() }).optional(),
  files: z.array(fileSchema).default([]),
  attachments: z.array(attachmentSchema.extend({ files: z.array(fileSchema).default([]) })).default([]),
  reactions: z.array(z.object({ name: z.string(), users: z.array(z.string()).default([]) })).default([]),
  blocks: blocksSchema,
});

export const messageEventSchema = messageSchema.extend({
  channel: z.string(),
  deleted_ts: z.string().optional(),
  message: messageSchema.optional(),
  previous_message: z.object({ text: z.string().optional() }).optional(),
});

export const reactionSchema = z.object({
  user: z.string(),
  reaction: z.string(),
  /** A reaction to a file has no channel. */
  item: z.object({ channel: z.string().optional(), ts: z.string().optional() }),
  event_ts: z.string(),
});

export const envelopeSchema = z.object({
  team_id: z.string().optional(),
  authorizations: z.array(z.object({ team_id: z.string().nullish() })).default([]),
  event: z.looseObject({ type: z.string() }),
});

export const slashSchema = z.object({
  command: z.string(),
  text: z.string().default(""),
  team_id: z.string(),
  channel_id: z.string(),
  user_id: z.string(),
  user_name: z.string().optional(),
  trigger_id: z.string(),
  response_url: z.string(),
});

const interactionSchema = z.object({
  team: z.object({ id: z.string() }),
  channel: z.object({ id: z.string() }),
  user: z.object({ id: z.string(), username: z.string().optional(), name: z.string().optional() }),
  trigger_id: z.string(),
  response_url: z.string(),
});

export const shortcutSchema = interactionSchema.extend({ callback_id: z.string(), message: messageSchema });

export const pressSchema = interactionSchema.extend({
  container: z.object({ is_ephemeral: z.boolean().optional(), thread_ts: z.string().optional() }),
  actions: z.array(
    z.object({
      action_id: z.string(),
      value: z.string().nullish(),
      selected_option: z.object({ value: z.string() }).nullish(),
    }),
  ),
});

export type RawFile = z.infer<typeof fileSchema>;
export type RawMessage = z.infer<typeof messageSchema>;
export type RawInteraction = z.infer<typeof interactionSchema>;

/** A `ts` is an id, and stays a string wherever it is used as one. */
export const timeOf = (ts: string): number => Math.floor(Number(ts) * 1000);
