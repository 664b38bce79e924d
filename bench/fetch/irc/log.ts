import type { Downloads } from "../downloads.ts";
import { linesOf } from "../lines.ts";
import type { LogFiles } from "./corpus.ts";
import { parseLine, type Said } from "./line.ts";

export interface Message extends Said {
  /** Counted from 0, with the notices, as the annotations do. */
  line: number;
}

/** A line that opens a conversation is linked to itself. */
export type Link = [earlier: number, later: number];

export interface Log extends LogFiles {
  messages: Message[];
  links: Link[];
}

export function parseMessages(log: string): Message[] {
  const messages = linesOf(log).flatMap((text, line) => {
    const said = parseLine(text);
    return said ? [{ ...said, line }] : [];
  });
  if (messages.length === 0) {
    throw new Error("no line is an IRC message");
  }
  return messages;
}

export const parseLinks = (annotation: string): Link[] =>
  linesOf(annotation.trim()).map((text, index) => {
    const lines = text
      .match(/^\s*(\d+)\s+(\d+)/)
      ?.slice(1)
      .map(Number);
    if (!lines) {
      throw new Error(`line ${index + 1} is not two line numbers`);
    }
    return [Math.min(...lines), Math.max(...lines)];
  });

export const readLogs = (all: LogFiles[], downloads: Downloads): Promise<Log[]> =>
  Promise.all(
    all.map(async (files) => {
      const [messages, links] = await Promise.all([
        downloads.text(files.log, parseMessages),
        downloads.text(files.annotation, parseLinks),
      ]);
      return { ...files, messages, links };
    }),
  );
