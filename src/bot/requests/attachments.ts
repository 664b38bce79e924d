import { WinnowError } from "../../errors.ts";
import { MOST_FILE_BYTES, tooLarge } from "../../files/download.ts";
import { decodeText } from "../../files/text-file.ts";
import type { Attachment, ChatMessage } from "../events.ts";
import type { Platform } from "../platform.ts";

export interface Readings {
  texts: string[];
  /** Why a file was left out. One that cannot be read need not spoil the rest of the request. */
  problems: string[];
}

export async function readFiles(platform: Platform, files: Attachment[]): Promise<Readings> {
  const readings: Readings = { texts: [], problems: [] };
  for (const file of files) {
    try {
      if (file.bytes > MOST_FILE_BYTES) {
        throw tooLarge(file.name);
      }
      const text = decodeText(await platform.messages.download(file), file.name);
      if (text.trim() === "") {
        readings.problems.push(`${file.name} is empty.`);
      } else {
        readings.texts.push(text);
      }
    } catch (error) {
      if (!(error instanceof WinnowError)) {
        throw error;
      }
      readings.problems.push(error.message);
    }
  }
  return readings;
}

/** What came with a message: its forwards, tables and files. */
export async function readEnclosures(platform: Platform, { quotes, files }: ChatMessage): Promise<Readings> {
  const { texts, problems } = await readFiles(platform, files);
  return { texts: [...quotes, ...texts], problems };
}

/** A message's own text, and all that came with it. */
export async function readWhole(platform: Platform, message: ChatMessage): Promise<Readings> {
  const { text } = await platform.messages.complete(message);
  const { texts, problems } = await readEnclosures(platform, message);
  return { texts: text.trim() ? [text, ...texts] : texts, problems };
}
