import { excerpt } from "./excerpt.ts";

const CHECK_MARK = "✅";
const LINE = /^(✅ )?([^\s:][^:]{0,79}): (\S.*)$/u;

export interface TranscriptLine {
  author: string | null;
  text: string;
  /** A person has said that this message solved the question, or if it is the question, that it is solved. */
  isChecked?: boolean;
}

/** A transcript with a line for each message, such as "Ana: is it down?". No name or text can pose as another's. */
export function transcriptOf(messages: TranscriptLine[]): string {
  return messages
    .filter(({ text }) => text.trim() !== "")
    .map(({ author, text, isChecked }) => {
      const name = author?.replaceAll(CHECK_MARK, "").replaceAll(":", " ").trim();
      return excerpt(name ? `${isChecked ? CHECK_MARK : ""} ${name}: ${text}` : text, Infinity);
    })
    .join("\n");
}

/** The messages of a text that has several lines, each with a speaker. Undefined for any other text. */
export function readTranscript(text: string): (TranscriptLine & { author: string })[] | undefined {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  const read = lines.flatMap((line) => {
    const [, check, author, said] = line.trim().match(LINE) ?? [];
    return author && said ? { author, text: said, isChecked: Boolean(check) } : [];
  });
  return read.length > 1 && read.length === lines.length ? read : undefined;
}
