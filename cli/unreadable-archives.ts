import { unreadableArchivesIn } from "../src/archive/data-folder.ts";

export const unreadableArchiveNotes = (dataDir: string): string[] =>
  unreadableArchivesIn(dataDir).map(
    (path) =>
      `${path} is an archive that could not be read, and was moved aside by a restore. Winnow can neither erase from it nor encrypt it. Delete it if it is of no use.`,
  );

export function noteUnreadableArchives(dataDir: string): void {
  for (const note of unreadableArchiveNotes(dataDir)) {
    console.error(note);
  }
}
