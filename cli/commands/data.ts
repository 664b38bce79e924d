import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { Archive } from "../../src/archive/archive.ts";
import { backUp, restore } from "../../src/archive/backup.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { archivePath } from "../../src/community/archive-handle.ts";
import { heldLocks } from "../../src/sqlite/lock.ts";
import { isInUse, openSqlite } from "../../src/sqlite/open-sqlite.ts";
import { counted, listSome } from "../../src/text/excerpt.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";
import { type Session, withSession } from "../session.ts";
import { makeFolder } from "../write-file.ts";

interface Options {
  community?: string;
  replace?: boolean;
}

function communitiesIn(folder: string, { community }: Options, { runtime }: Session): string[] {
  const all = runtime.storedCommunities(folder);
  const wanted = all.filter((id) => id === (community ?? id));
  if (wanted.length === 0) {
    const problem = `${folder} holds no archive${community ? ` of "${community}"` : ""}.`;
    throw new WinnowError(
      "invalid_input",
      `${problem} ${all.length > 0 ? `It has: ${listSome(all)}.` : "Check the folder."}`,
    );
  }
  return wanted;
}

async function backUpAll(folder: string, options: Options, session: Session): Promise<void> {
  const { runtime } = session;
  const ids = communitiesIn(runtime.dataDir, options, session);
  if (ids.some((id) => existsSync(archivePath(folder, id)))) {
    throw new WinnowError("usage", `${folder} holds archives already. Name a new folder.`);
  }
  for (const id of ids) {
    const community = runtime.openCommunity(id);
    const target = archivePath(folder, id);
    makeFolder(dirname(target), 0o700);
    backUp(community.archive, target);
    community.close();
    await print(target);
  }
}

async function restoreAll(folder: string, options: Options, session: Session): Promise<void> {
  const { dataDir, settings } = session.runtime;
  const ids = communitiesIn(folder, options, session);
  if (heldLocks(dataDir).length > 0) {
    throw new WinnowError("storage_failed", `The bot is running on ${dataDir}. Stop it first.`);
  }
  const present = ids.filter((id) => existsSync(archivePath(dataDir, id)));
  if (present.length > 0 && !options.replace) {
    throw new WinnowError(
      "usage",
      `There are archives of ${listSome(present)} already. Add --replace to replace them.`,
    );
  }
  // A process that has an archive open would go on writing to the replaced file, and those writes would be
  // lost.
  const inUse = present.filter((id) => isInUse(archivePath(dataDir, id), settings));
  if (inUse.length > 0) {
    const remedy = 'Stop the Winnow that has it open, such as "winnow serve" or "winnow mcp".';
    throw new WinnowError("storage_failed", `The archive of ${listSome(inUse)} is in use. ${remedy}`);
  }
  for (const id of ids) {
    const { messages, isUpToDate, setAside } = restore(
      archivePath(folder, id),
      archivePath(dataDir, id),
      settings,
    );
    const warning = isUpToDate
      ? ""
      : " Anyone who has asked to be forgotten since the backup has to be forgotten again.";
    await print(`Restored ${id}, with ${counted(messages, "message")}.${warning}`);
    if (setAside) {
      await print(
        `The archive that was there could not be read. It is now ${setAside}; delete it if it is of no use.`,
      );
    }
  }
}

/** Opening a file encrypts it with the current key. */
async function encryptAll({ runtime }: Session): Promise<void> {
  const { dataDir, settings } = runtime;
  if (!settings.dataKey && !settings.oldDataKey) {
    throw new WinnowError("invalid_settings", "Set WINNOW_DATA_KEY, to what `openssl rand -hex 32` prints.");
  }
  const archives = runtime.storedCommunities();
  const others = (existsSync(dataDir) ? readdirSync(dataDir) : []).filter((file) => file.endsWith(".sqlite"));
  for (const id of archives) {
    new Archive(archivePath(dataDir, id), settings).close();
  }
  for (const file of others) {
    openSqlite(join(dataDir, file), Infinity, settings).close();
  }
  const state = settings.dataKey ? "under WINNOW_DATA_KEY" : "without encryption";
  await print(`${counted(archives.length + others.length, "file")} in ${dataDir}, now ${state}.`);
}

export function addDataCommands(program: Command): void {
  program
    .command("encrypt")
    .description("Put every data file under WINNOW_DATA_KEY now. Stop the bot first.")
    .action(() => withSession({}, encryptAll));
  program
    .command("backup")
    .description("Copy every community's archive to a folder. The bot may go on running.")
    .argument("<folder>", "A new folder")
    .option("--community <name>", "Only this one")
    .addHelpText("after", examplesHelp(["backup backups/monday"]))
    .action((folder: string, options: Options) =>
      withSession({}, (session) => backUpAll(folder, options, session)),
    );
  program
    .command("restore")
    .description("Put the archives of a backup back. Stop the bot, serve and mcp first.")
    .argument("<folder>", "A folder that backup wrote")
    .option("--community <name>", "Only this one")
    .option("--replace", "Replace archives that exist")
    .addHelpText("after", examplesHelp(["restore backups/monday --replace"]))
    .action((folder: string, options: Options) =>
      withSession({}, (session) => restoreAll(folder, options, session)),
    );
}
