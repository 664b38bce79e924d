import { setTimeout as sleep } from "node:timers/promises";
import type { ArchiveReader } from "../archive/reader.ts";
import type { CoreContext } from "./context.ts";

/** The top-level command on Discord for all that is about questions and conversations. */
export const QUESTIONS_COMMAND = "questions";

export const STILL_READING = "I am still reading the archive for conversations, so some may be missing.";

/** How long anybody waits for conversations that a result can do without. */
const MOMENT_MS = 1500;

/**
 * The archive, with its conversations up to date. A member does not wait long for that, as after an upgrade, and
 * `isPartial` then says so.
 */
export async function readConversations(
  { readArchive, conversations, requester }: Pick<CoreContext, "readArchive" | "conversations" | "requester">,
  { isEssential = true } = {},
): Promise<{ archive: ArchiveReader; isPartial: true | undefined }> {
  const archive = await readArchive();
  const done = conversations.catchUp().then(() => undefined);
  const patienceMs = isEssential ? requester.patienceMs : MOMENT_MS;
  const impatience = patienceMs === undefined ? [] : [sleep(patienceMs, true as const, { ref: false })];
  return { archive, isPartial: await Promise.race([done, ...impatience]) };
}
