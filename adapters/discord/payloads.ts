import { z } from "zod";
import { embedSchema } from "../../src/exports/discord-content.ts";

// The parts of Discord's payloads that Winnow reads. They are taken raw, since discord.js drops the events of
// messages and channels that it has not cached.

export const userSchema = z.object({
  id: z.string(),
  username: z.string(),
  global_name: z.string().nullish(),
  bot: z.boolean().optional(),
});

export const memberSchema = z.object({
  user: userSchema.optional(),
  nick: z.string().nullish(),
  roles: z.array(z.string()),
});

export const channelSchema = z.object({
  id: z.string(),
  type: z.number(),
  name: z.string().nullish(),
  parent_id: z.string().nullish(),
  last_message_id: z.string().nullish(),
  applied_tags: z.array(z.string()).optional(),
  thread_metadata: z.object({ archive_timestamp: z.string() }).optional(),
});

const attachmentSchema = z.object({
  id: z.string(),
  filename: z.string(),
  size: z.number(),
  url: z.string(),
});

const contentSchema = z.object({
  content: z.string().default(""),
  attachments: z.array(attachmentSchema).default([]),
  embeds: z.array(embedSchema).default([]),
  mentions: z.array(userSchema).default([]),
  mention_roles: z.array(z.string()).default([]),
});

/** An emoji as Discord's routes spell it. */
export const emojiSchema = z
  .object({ id: z.string().nullish(), name: z.string().nullish() })
  .transform(({ id, name }) => (id ? `${name}:${id}` : (name ?? "")));

export const messageSchema = contentSchema.extend({
  id: z.string(),
  type: z.number(),
  channel_id: z.string(),
  guild_id: z.string().optional(),
  author: userSchema,
  member: memberSchema.optional(),
  webhook_id: z.string().nullish(),
  edited_timestamp: z.string().nullish(),
  message_reference: z.object({ message_id: z.string().optional() }).nullish(),
  reactions: z.array(z.object({ emoji: emojiSchema })).nullish(),
  message_snapshots: z.array(z.object({ message: contentSchema })).nullish(),
});

export interface Option {
  name: string;
  value?: string | number | boolean;
  focused?: boolean;
  options?: Option[];
}

const optionSchema: z.ZodType<Option> = z.lazy(() =>
  z.object({
    name: z.string(),
    value: z.union([z.string(), z.number(), z.boolean()]).optional(),
    focused: z.boolean().optional(),
    options: z.array(optionSchema).optional(),
  }),
);

export const interactionSchema = z.object({
  id: z.string(),
  application_id: z.string(),
  type: z.number(),
  token: z.string(),
  guild_id: z.string().optional(),
  channel: channelSchema,
  member: memberSchema.optional(),
  user: userSchema.optional(),
  data: z.object({
    name: z.string().default(""),
    options: z.array(optionSchema).default([]),
    target_id: z.string().optional(),
    custom_id: z.string().default(""),
    values: z.array(z.string()).default([]),
    /** The labelled inputs of a form that has been sent. */
    components: z.array(z.object({ component: z.object({ value: z.string() }).optional() })).default([]),
    resolved: z
      .object({
        users: z.record(z.string(), userSchema).optional(),
        messages: z.record(z.string(), messageSchema).optional(),
        attachments: z.record(z.string(), attachmentSchema).optional(),
      })
      .optional(),
  }),
});

export type RawUser = z.infer<typeof userSchema>;
export type RawChannel = z.infer<typeof channelSchema>;
export type RawAttachment = z.infer<typeof attachmentSchema>;
export type RawContent = z.infer<typeof contentSchema>;
export type RawMessage = z.infer<typeof messageSchema>;
export type RawInteraction = z.infer<typeof interactionSchema>;

export const nameOf = (user: RawUser, nick?: string | null): string =>
  nick ?? user.global_name ?? user.username;
