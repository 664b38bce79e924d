import { spoilsOnlyItsInput, WinnowError } from "../../base/errors.ts";
import { MOST_FILE_BYTES, tooLarge } from "../../downloads/attachment-download.ts";
import type { Material } from "../../tool/input-documents.ts";
import type { CommandContext } from "../commands/command.ts";
import type { Attachment, ChatMessage } from "../events.ts";
import { wordForMember } from "./failure-wording.ts";

/** About 150 pages. The command line takes more, since nobody else waits for it. */
const MOST_CHARACTERS = 500_000;

type Reader = Pick<CommandContext, "services" | "signal" | "claim">;

export interface Readings {
  material: Material[];
  /** Why a file was left out. One that cannot be read need not spoil the rest of the request. */
  problems: string[];
}

async function readFile(file: Attachment, { services, signal, claim }: Reader): Promise<Material> {
  const { name } = file;
  if (file.bytes > MOST_FILE_BYTES) {
    throw tooLarge(name);
  }
  const reading = await services.runtime.files.read(name, await services.platform.messages.download(file), {
    signal,
    claim,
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

export async function readFiles(files: Attachment[], reader: Reader): Promise<Readings> {
  const readings: Readings = { material: [], problems: [] };
  for (const file of files) {
    try {
      readings.material.push(await readFile(file, reader));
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
export async function readEnclosures({ quotes, files }: ChatMessage, reader: Reader): Promise<Readings> {
  const { material, problems } = await readFiles(files, reader);
  return { material: [...quotes.map((text) => ({ text })), ...material], problems };
}

/** A message's own text, and all that came with it. Only its author may have it read once they have opted out. */
export async function readWhole(message: ChatMessage, context: CommandContext): Promise<Readings> {
  const isOwn = message.member.id === context.member.id;
  if (!isOwn && context.community.hasOptedOut(message.member.id)) {
    throw new WinnowError("invalid_input", "The author of that message has asked me to leave theirs alone.");
  }
  // A request names the channels that its author can open.
  const isRequest = message.isRequest && isOwn;
  const { text } = await context.services.platform.messages.complete({ ...message, isRequest });
  const { material, problems } = await readEnclosures(message, context);
  return { material: text.trim() ? [{ text }, ...material] : material, problems };
}

export function requireMaterial({ material, problems }: Readings): Material[] {
  if (material.length > 0) {
    return material;
  }
  throw new WinnowError("invalid_input", problems.join(" ") || "That message has no text to work on.");
}
