import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "libsql";
import { codeOf, WinnowError } from "../base/errors.ts";
import { sha256 } from "../base/sha256.ts";
import type { Settings } from "../settings.ts";

export type Keys = Partial<Pick<Settings, "dataKey" | "oldDataKey">>;

export const BUSY_TIMEOUT_MS = 10_000;

/** Hexadecimal, so that it can stand in a pragma. Empty for a file that is not encrypted. */
const passphraseOf = (key: string | undefined): string => (key ? sha256(key) : "");

function connect(path: string, encryptionKey: string): Sqlite.Database {
  const options = { timeout: BUSY_TIMEOUT_MS, encryptionKey };
  return new Sqlite(path, options);
}

export function removeSqlite(path: string): void {
  for (const suffix of ["", "-wal", "-shm", "-journal"]) {
    rmSync(path + suffix, { force: true });
  }
}

export function versionOf(sqlite: Sqlite.Database): number {
  const [row] = sqlite.prepare("PRAGMA user_version").all() as { user_version: number }[];
  return row?.user_version ?? 0;
}

/**
 * Opens the file without writing to it. Undefined if the key is wrong. It prepares no statement, since one would
 * keep the file open after `close`, and so the version is compared by a constraint.
 */
function tryKey(path: string, encryptionKey: string, newestVersion: number): Sqlite.Database | undefined {
  const sqlite = connect(path, encryptionKey);
  try {
    sqlite.exec(`CREATE TEMP TABLE known (version CHECK (version <= ${Math.min(newestVersion, 2 ** 31)}));
      INSERT INTO known SELECT user_version FROM main.pragma_user_version; DROP TABLE known`);
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (codeOf(error) === "SQLITE_NOTADB") {
      return undefined;
    }
    if (codeOf(error)?.startsWith("SQLITE_CONSTRAINT")) {
      const problem = `${path} was written by a newer Winnow, and has been left as it is.`;
      throw new WinnowError("storage_failed", `${problem} Upgrade Winnow to open it.`);
    }
    throw error;
  }
}

/** Whether another connection has the file open. Of a file that none of the keys opens, it cannot tell. */
export function isInUse(path: string, { dataKey, oldDataKey }: Keys): boolean {
  return [...new Set([passphraseOf(dataKey), passphraseOf(oldDataKey), ""])].some((passphrase) => {
    let sqlite: Sqlite.Database | undefined;
    try {
      sqlite = connect(path, passphrase);
      sqlite.exec("PRAGMA busy_timeout = 100; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK");
      return false;
    } catch (error) {
      return codeOf(error)?.startsWith("SQLITE_BUSY");
    } finally {
      sqlite?.close();
    }
  });
}

export const rekeyingDraftOf = (path: string): string => `${path}.rekeying`;

/** Works on a copy, since a change of key that is cut short cannot be rolled back. */
function changeKey(sqlite: Sqlite.Database, path: string, from: string, to: string): void {
  const draft = rekeyingDraftOf(path);
  try {
    sqlite.exec("PRAGMA journal_mode = DELETE; PRAGMA locking_mode = EXCLUSIVE");
    removeSqlite(draft);
    sqlite.exec(`VACUUM INTO '${draft.replaceAll("'", "''")}'`);
    const copy = connect(draft, from);
    copy.exec(`PRAGMA cipher = 'aes256cbc'; PRAGMA rekey = '${to}'`);
    copy.close();
    // Windows cannot replace an open file. Elsewhere the connection stays open, so that its lock holds.
    if (process.platform === "win32") {
      sqlite.close();
    }
    renameSync(draft, path);
  } catch (error) {
    if (codeOf(error)?.startsWith("SQLITE_BUSY")) {
      const remedy = "Stop the Winnow that has it open, or give this one the same WINNOW_DATA_KEY.";
      throw new WinnowError(
        "storage_failed",
        `The key of ${path} cannot be changed while it is in use. ${remedy}`,
      );
    }
    removeSqlite(draft);
    throw error;
  }
}

/** Opens or makes a file under `dataKey`. One that has no key yet, or the old one, is encrypted anew. */
export function openSqlite(
  path: string,
  newestVersion: number,
  { dataKey, oldDataKey }: Keys,
): Sqlite.Database {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const wanted = path === ":memory:" ? "" : passphraseOf(dataKey);
  for (const passphrase of new Set([wanted, passphraseOf(oldDataKey), ""])) {
    const sqlite = tryKey(path, passphrase, newestVersion);
    if (!sqlite) {
      continue;
    }
    if (passphrase === wanted) {
      return sqlite;
    }
    try {
      changeKey(sqlite, path, passphrase, wanted);
    } finally {
      sqlite.close();
    }
    return connect(path, wanted);
  }
  const problem = `Cannot read ${path}: it is encrypted${dataKey ? " with another key" : ""}, or damaged.`;
  const remedy = `Set ${dataKey ? "WINNOW_OLD_DATA_KEY" : "WINNOW_DATA_KEY"} to its key, or restore it from a backup.`;
  throw new WinnowError("storage_failed", `${problem}\n${remedy}`);
}
