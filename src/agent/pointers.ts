import type { JsonSchema } from "../schema/json-schema.ts";

// What a model may write in a call besides the member's words.

/** As a subject: the message that is replied to, or the last result. */
export const THAT = "THAT";
/** As a subject: the whole thread. */
export const THREAD = "THREAD";

/** Arguments that every tool has, for a model that has learnt them. */
export const SIGNALS = {
  /** The call goes on with the last one, and keeps the arguments that it does not give. */
  _same: { type: "boolean" },
  /** The first words of a second request in the message. */
  _left: { type: "string" },
} satisfies Record<string, JsonSchema>;

export const isPointer = (value: unknown): boolean =>
  value !== undefined && [value].flat().every((item) => item === THAT || item === THREAD);
