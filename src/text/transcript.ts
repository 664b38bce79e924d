import { excerpt } from "./excerpt.ts";

/** A transcript with a line for each message, such as "Ana: is it down?". */
export function transcriptOf(messages: { author: string | null; text: string }[]): string {
  return messages
    .filter(({ text }) => text.trim() !== "")
    .map(({ author, text }) => excerpt(author ? `${author}: ${text}` : text, Infinity))
    .join("\n");
}
