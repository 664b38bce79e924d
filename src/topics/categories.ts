import { z } from "zod";
import { checkTopics, type Topic } from "./topic.ts";

/** An input field for a list whose items are each a name, or "name: what it means". */
export const namedListInput = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z
    .array(z.string().trim().min(1).max(300))
    .min(1)
    .max(60)
    .optional()
    .describe(description)
    .meta({ quoted: true });

export function splitNamed(item: string): [name: string, description: string] {
  const [name = "", ...rest] = item.split(/:\s+/);
  return [name, rest.join(": ")];
}

export function asTopics(items: string[]): Topic[] {
  return checkTopics(
    items.map(splitNamed).map(([topic, description]) => ({ topic, description })),
    "That",
    "usage",
  );
}
