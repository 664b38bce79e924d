import { z } from "zod";
import type { Archive } from "../archive/archive.ts";
import { WinnowError } from "../base/errors.ts";
import type { Community } from "../community/community.ts";
import { listSome } from "../text/excerpt.ts";
import type { Organiser } from "./organiser.ts";

export const dismissalSchema = z.object({
  ids: z.array(z.string()).min(1).max(1000).describe("The id of each question"),
  channel: z.string().optional().describe("Their channel, if an id is used in several"),
  undo: z.boolean().optional().describe("Put them back on the list"),
});

export type Dismissal = z.infer<typeof dismissalSchema>;

/** An id is unique only within its channel. */
function locate(
  id: string,
  named: string | undefined,
  archive: Archive | undefined,
): { channel: string; id: string } {
  const names = new Map(archive?.channels.withMessages().map((each) => [each.id, each.name]));
  const all = archive?.messages.channelsWith(id) ?? [];
  const [channel, another] = all.filter(
    (each) => named === undefined || [each, names.get(each)].includes(named),
  );
  if (channel === undefined) {
    throw new WinnowError(
      "invalid_input",
      `There is no message "${id}". The list of conversations gives each question's id.`,
    );
  }
  if (another !== undefined) {
    const choices = listSome(all.map((each) => names.get(each) ?? each));
    throw new WinnowError(
      "usage",
      `Several channels have a message "${id}". Name one of these as the channel: ${choices}.`,
    );
  }
  return { channel, id };
}

/** Takes questions off the list of the unanswered, for the operator. If an id is not known, none is changed. */
export async function dismiss(
  { ids, channel, undo }: Dismissal,
  community: Community,
  organiser: Organiser,
): Promise<{ changed: number }> {
  const messages = ids.map((id) => locate(id, channel, community.existingArchive));
  await organiser.catchUp();
  const { marks, conversations } = community.archive;
  for (const message of messages) {
    marks.setDismissed(conversations.keyOf(message), message.id, !undo);
  }
  return { changed: messages.length };
}
