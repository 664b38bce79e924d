import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { codeOf, messageOf, WinnowError } from "../base/errors.ts";

// A lock is an open transaction on an empty SQLite file. Unlike a plain lock file, it is released as soon as
// its process ends, even by a crash.

const folderIn = (dataDir: string): string => join(dataDir, "locks");

let ownLocks = 0;

/** Takes the named lock. Returns the function that releases it, or undefined if another process holds it. */
export function tryLock(dataDir: string, name: string): (() => void) | undefined {
  let sqlite: Sqlite.Database | undefined;
  try {
    mkdirSync(folderIn(dataDir), { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(join(folderIn(dataDir), name), { timeout: 100 });
    sqlite.exec("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
    ownLocks++;
    return () => {
      ownLocks--;
      sqlite?.close();
    };
  } catch (error) {
    sqlite?.close();
    if (codeOf(error) === "SQLITE_BUSY") {
      return undefined;
    }
    const remedy = "Check that WINNOW_DATA_DIR is a folder you can write to.";
    throw new WinnowError(
      "storage_failed",
      `Cannot use ${folderIn(dataDir)}: ${messageOf(error)}\n${remedy}`,
    );
  }
}

/** The names of the locks that are held just now, among those that `isOfInterest`. */
export function heldLocks(dataDir: string, isOfInterest = (_: string): boolean => true): string[] {
  const names = existsSync(folderIn(dataDir)) ? readdirSync(folderIn(dataDir)) : [];
  return names.filter(isOfInterest).filter((name) => {
    const release = tryLock(dataDir, name);
    release?.();
    return !release;
  });
}

/** Whether another process runs a bot on the data folder, and this process does not. */
export const isOwnedByAnother = (dataDir: string): boolean => ownLocks === 0 && heldLocks(dataDir).length > 0;
