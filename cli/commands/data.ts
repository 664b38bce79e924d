import { appendFileSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { Archive } from "../../src/archive/archive.ts";
import { backUp, restore } from "../../src/archive/backup.ts";
import {
  archivePath,
  communitiesIn,
  RESTORE_LOCK,
  removeDrafts,
  unfinishedIn,
} from "../../src/archive/data-folder.ts";
import { ErasureLog } from "../../src/archive/erasure-log.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { readTextFile } from "../../src/files/text-file.ts";
import { heldLocks, tryLock } from "../../src/sqlite/lock.ts";
import { isInUse, openSqlite } from "../../src/sqlite/open-sqlite.ts";
import { counted, listSome } from "../../src/text/excerpt.ts";
import { printable } from "../../src/view.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";
import { type Session, withSession } from "../session.ts";
import { noteUnreadableArchives } from "../unreadable-archives.ts";
import { makeFolder } from "../write-file.ts";

interface Options {
  community?: string;
  replace?: boolean;
}

/** Lists what a backup is to hold. It is written first, so that it shows what an interrupted backup lacks. */
const CONTENTS = "contents.txt";

function fail(problem: string): void {
  console.error(printable(problem));
  process.exitCode = 1;
}

function wantedIn(folder: string, { community }: Options): string[] {
  const all = communitiesIn(folder);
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
  const ids = wantedIn(runtime.dataDir, options);
  if (ids.some((id) => existsSync(archivePath(folder, id)))) {
    throw new WinnowError("usage", `${folder} holds archives already. Name a new folder.`);
  }
  makeFolder(folder, 0o700);
  appendFileSync(join(folder, CONTENTS), `${ids.join("\n")}\n`);
  for (const id of ids) {
    const community = runtime.openCommunity(id);
    const target = archivePath(folder, id);
    makeFolder(dirname(target), 0o700);
    backUp(community.archive, target);
    community.close();
    await print(target);
  }
}

function lackedBy(backup: string): string[] {
  const path = join(backup, CONTENTS);
  const listed = existsSync(path) ? readTextFile(path).split(/\s+/).filter(Boolean) : [];
  return [...new Set([...listed, ...unfinishedIn(backup)])].filter(
    (id) => !existsSync(archivePath(backup, id)),
  );
}

/** A community that cannot be restored is reported, and the others go on. */
async function restoreOne(
  id: string,
  backup: string,
  { runtime: { dataDir, settings } }: Session,
): Promise<void> {
  try {
    const logged = new ErasureLog(settings).read(id);
    const restored = await restore(archivePath(backup, id), archivePath(dataDir, id), logged, settings);
    const warning = restored.isUpToDate
      ? ""
      : " There was no archive to compare it with, so messages that were deleted since the backup are back. Unless this is the same data folder, anyone who has asked to be forgotten since has to be forgotten again.";
    await print(`Restored ${id}, with ${counted(restored.messages, "message")}.${warning}`);
  } catch (error) {
    if (!(error instanceof WinnowError)) {
      throw error;
    }
    fail(error.message);
  }
}

async function restoreAll(folder: string, options: Options, session: Session): Promise<void> {
  const { dataDir, settings } = session.runtime;
  const ids = wantedIn(folder, options);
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
  removeDrafts(dataDir);
  const release = tryLock(dataDir, RESTORE_LOCK);
  if (!release) {
    throw new WinnowError("storage_failed", `Another restore is running on ${dataDir}. Wait for it.`);
  }
  try {
    for (const id of ids) {
      await restoreOne(id, folder, session);
    }
  } finally {
    release();
  }
  const lacked = options.community ? [] : lackedBy(folder);
  if (lacked.length > 0) {
    fail(`This backup was interrupted, and lacks ${listSome(lacked)}. Restore those from another backup.`);
  }
  noteUnreadableArchives(dataDir);
}

/** Opening a file encrypts it with the current key. */
async function encryptAll({ runtime }: Session): Promise<void> {
  const { dataDir, settings } = runtime;
  if (!settings.dataKey && !settings.oldDataKey) {
    throw new WinnowError("invalid_settings", "Set WINNOW_DATA_KEY, to what `openssl rand -hex 32` prints.");
  }
  removeDrafts(dataDir);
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
  noteUnreadableArchives(dataDir);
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
