import { z } from "zod";
import type { Channel, Watch } from "../../archive/channel-store.ts";
import type { DocumentEntry } from "../../archive/document-store.ts";
import type { ArchiveReader } from "../../archive/reader.ts";
import { languageNotice } from "../../community/language-notice.ts";
import { counted, excerpt, listSome } from "../../text/excerpt.ts";
import type { ViewField } from "../../view.ts";
import type { Moderation } from "../moderation.ts";
import { asCurator, defineCommand, say } from "./command.ts";
import { importStatus } from "./imports.ts";

function progressOf(channel: Channel | Watch): string {
  if (!("since" in channel)) {
    return "Not watched.";
  }
  return channel.problem ?? (channel.readUntil === null ? "Still reading its history." : "Up to date.");
}

function suggestionsText(tally: ReturnType<ArchiveReader["suggestionsIn"]>): string {
  if (!tally) {
    return "";
  }
  const { isOn, made, helped, wrong } = tally;
  const outcome = made === 0 ? "none made yet" : `${made} made, ${helped} helped, ${wrong} did not`;
  return ` Suggestions are ${isOn ? "on" : "off"}: ${outcome}.`;
}

function documentFields(documents: DocumentEntry[]): ViewField[] {
  const titles = listSome(
    documents.map(({ title }) => excerpt(title, 60)),
    8,
  );
  return documents.length > 0 ? [{ label: "Documents", value: `I also answer from ${titles}.` }] : [];
}

/** The archived channels that Winnow can no longer view. Nobody is shown their names, since their readers are unknown. */
async function lockedOut(moderation: Moderation, shown: Channel[]): Promise<ViewField[]> {
  const fields: ViewField[] = [];
  for (const channel of moderation.channels.live()) {
    if (!shown.some(({ id }) => id === channel.id) && !(await moderation.findChannel(channel.id))) {
      const count = counted(moderation.countMessages([channel]), "message");
      fields.push({
        label: `Channel ${channel.id}`,
        value: `${count}. I cannot view it, so it is hidden. Let me in and watch it, or erase it with /winnow unwatch.`,
      });
    }
  }
  return fields;
}

export const status = defineCommand({
  name: "status",
  kind: "slash",
  description: "Show which channels Winnow archives.",
  input: z.object({}),

  async run(_, context) {
    const [archive, moderation] = await Promise.all([context.readArchive(), asCurator(context)]);
    const channels = archive.liveChannels();
    const imports = importStatus(archive, moderation);
    const notice = await languageNotice(archive, context.encoder);
    const fields = [
      ...channels.map((channel) => ({
        label: `#${channel.name}`,
        value: `${counted(archive.storedCount([channel]), "message")}. ${progressOf(channel)}${suggestionsText(archive.suggestionsIn(channel.id))}`,
      })),
      ...documentFields(archive.documents()),
      ...(moderation ? await lockedOut(moderation, channels) : []),
      ...imports.fields,
      ...(notice ? [{ label: "Languages", value: notice }] : []),
    ];
    return fields.length > 0
      ? { view: { title: "Archived channels", fields }, controls: imports.controls }
      : say("I watch no channel that you can read. A moderator can add one with /winnow watch.");
  },
});
