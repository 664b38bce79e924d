import { spoilsOnlyItsInput, WinnowError } from "../../base/errors.ts";
import { MOST_FILE_BYTES, tooLarge } from "../../downloads/attachment-download.ts";
import type { InputDocument } from "../../tool/input-documents.ts";
import type { CommandContext } from "../commands/command.ts";
import type { Attachment, ChatMessage } from "../events.ts";
import { wordForMember } from "./failure-wording.ts";

/** About 150 pages. The command line takes more, since nobody else waits for it. */
const MOST_CHARACTERS = 500_000;

type Reader = Pick<CommandContext, "services" | "signal" | "owner">;

export interface ReadDocuments {
  documents: InputDocument[];
  /** Why a file was left out. One that cannot be read need not spoil the rest of the request. */
  problems: string[];
}

async function readFile(file: Attachment, { services, signal, owner }: Reader): Promise<InputDocument> {
  const { name } = file;
  if (file.bytes > MOST_FILE_BYTES) {
    throw tooLarge(name);
  }
  const reading = await services.runtime.files.read(name, await services.platform.messages.download(file), {
    signal,
    owner,
  });
  if (reading.text.length > MOST_CHARACTERS) {
    const most = MOST_CHARACTERS.toLocaleString("en");
    throw new WinnowError(
      "too_long",
      `${name} has over ${most} characters, which is the most in chat. Split it.`,
    );
  }
  return { name, ...reading };
}

export async function readFiles(files: Attachment[], reader: Reader): Promise<ReadDocuments> {
  const readings: ReadDocuments = { documents: [], problems: [] };
  for (const file of files) {
    try {
      readings.documents.push(await readFile(file, reader));
    } catch (error) {
      if (!spoilsOnlyItsInput(error)) {
        throw error;
      }
      readings.problems.push(wordForMember(error, reader.services.runtime.logger));
    }
  }
  return readings;
}

/** What came with a message: its forwards, tables and files. */
export async function readAttached({ quotes, files }: ChatMessage, reader: Reader): Promise<ReadDocuments> {
  const { documents, problems } = await readFiles(files, reader);
  return { documents: [...quotes.map((text) => ({ text })), ...documents], problems };
}

/** A message's own text, and all that came with it. Only its author may have it read once they have opted out. */
export async function readWhole(message: ChatMessage, context: CommandContext): Promise<ReadDocuments> {
  const isOwn = message.member.id === context.member.id;
  if (!isOwn && context.community.hasOptedOut(message.member.id)) {
    throw new WinnowError("invalid_input", "The author of that message has asked me to leave theirs alone.");
  }
  // A request names the channels that its author can open.
  const isRequest = message.isRequest && isOwn;
  const { text } = await context.services.platform.messages.complete({ ...message, isRequest });
  const { documents, problems } = await readAttached(message, context);
  return { documents: text.trim() ? [{ text }, ...documents] : documents, problems };
}

export function requireDocuments({ documents, problems }: ReadDocuments): InputDocument[] {
  if (documents.length > 0) {
    return documents;
  }
  throw new WinnowError("invalid_input", problems.join(" ") || "That message has no text to work on.");
}
