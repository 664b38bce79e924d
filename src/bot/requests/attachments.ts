import { spoilsOnlyItsInput, WinnowError } from "../../base/errors.ts";
import { MOST_FILE_BYTES, tooLarge } from "../../downloads/attachment-download.ts";
import type { InputDocument } from "../../tool/input-documents.ts";
import type { CommandContext } from "../commands/command.ts";
import type { Attachment, ChatMessage } from "../events.ts";

/** About 150 pages. The command line takes more, since nobody else waits for it. */
const MOST_CHARACTERS = 500_000;

export interface ReadDocuments {
  documents: InputDocument[];
  /** Why a file was left out. One that cannot be read need not spoil the rest of the request. */
  problems: string[];
}

async function readFile(file: Attachment, { bot }: CommandContext): Promise<InputDocument> {
  const { name } = file;
  if (file.bytes > MOST_FILE_BYTES) {
    throw tooLarge(name);
  }
  const reading = await bot.readFile(file);
  if (reading.text.length > MOST_CHARACTERS) {
    const most = MOST_CHARACTERS.toLocaleString("en");
    throw new WinnowError(
      "too_long",
      `${name} has over ${most} characters, which is the most in chat. Split it.`,
    );
  }
  return { name, ...reading };
}

export async function readFiles(files: Attachment[], context: CommandContext): Promise<ReadDocuments> {
  const readings: ReadDocuments = { documents: [], problems: [] };
  for (const file of files) {
    try {
      readings.documents.push(await readFile(file, context));
    } catch (error) {
      if (!spoilsOnlyItsInput(error)) {
        throw error;
      }
      readings.problems.push(context.requester.explain(error));
    }
  }
  return readings;
}

/** What came with a message: its forwards, tables and files. */
export async function readAttached(
  { quotes, files }: ChatMessage,
  context: CommandContext,
): Promise<ReadDocuments> {
  const { documents, problems } = await readFiles(files, context);
  return { documents: [...quotes.map((text) => ({ text })), ...documents], problems };
}

/** A message's text and attachments. If its author has opted out, only they may have it read. */
export async function readWhole(message: ChatMessage, context: CommandContext): Promise<ReadDocuments> {
  const isOwn = message.member.id === context.asker.member.id;
  if (!isOwn && context.community.hasOptedOut(message.member.id)) {
    throw new WinnowError("invalid_input", "The author of that message has asked me to leave theirs alone.");
  }
  // Private channels in a request's text are resolved to their names only for the request's own author.
  const isRequest = message.isRequest && isOwn;
  const { text } = await context.bot.messages.complete({ ...message, isRequest });
  const { documents, problems } = await readAttached(message, context);
  return { documents: text.trim() ? [{ text }, ...documents] : documents, problems };
}

export function requireDocuments({ documents, problems }: ReadDocuments): InputDocument[] {
  if (documents.length > 0) {
    return documents;
  }
  throw new WinnowError("invalid_input", problems.join(" ") || "That message has no text to work on.");
}
