import { statSync } from "node:fs";
import type Sqlite from "libsql";
import { codeOf, messageOf, WinnowError } from "../base/errors.ts";
import {
  BUSY_TIMEOUT_MS,
  type Keys,
  openSqlite,
  rekeyingDraftOf,
  removeSqlite,
  versionOf,
} from "./open-sqlite.ts";

export type Parameter = string | number | null | Buffer;
type Parameters = Parameter[] | Record<string, Parameter>;

const FLUSH_WITHIN_MS = 1000;

/** One SQLite file, brought up to the current version of its schema. */
export class Database {
  readonly #path: string;
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();
  #flushTimer: NodeJS.Timeout | undefined;
  #flushedAt = 0;

  /** `migrations[n]` takes a file from version n to n + 1. Once released, a migration is never edited. */
  constructor(path: string, migrations: string[], keys: Keys = {}) {
    this.#path = path;
    this.#sqlite = this.#guard(() => openSqlite(path, migrations.length, keys));
    try {
      this.#guard(() => this.#migrate(migrations));
      this.#clearUpAfterCrash();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The caller vouches that the query gives rows of this type. */
  all<Row>(sql: string, parameters: Parameters = []): Row[] {
    return this.#guard(() => this.#prepare(sql).all(parameters) as Row[]);
  }

  run(sql: string, parameters: Parameters = []): { changes: number; rowId: number } {
    const { changes, lastInsertRowid } = this.#guard(() => this.#prepare(sql).run(parameters));
    return { changes, rowId: Number(lastInsertRowid) };
  }

  /**
   * Commits the work, or rolls it back if it throws. The work's own errors are not reported as storage
   * failures.
   */
  transaction<T>(work: () => T): T {
    this.#exec("BEGIN IMMEDIATE");
    try {
      const result = work();
      this.#exec("COMMIT");
      return result;
    } finally {
      if (this.#sqlite.inTransaction) {
        this.#exec("ROLLBACK");
      }
    }
  }

  /** Empties the write-ahead log, which still holds what was deleted. If a reader is in the way, it does so later. */
  flush(): void {
    if (this.#sqlite.inTransaction) {
      this.flushSoon();
      return;
    }
    // A backup reads for a long time, and waiting for it would hold the event loop.
    this.#sqlite.exec("PRAGMA busy_timeout = 50");
    try {
      if (this.all<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)")[0]?.busy) {
        this.flushSoon();
      }
    } finally {
      this.#sqlite.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    }
  }

  /** Flushes after the current task, but at most once a second. It is for deletions, which may come in floods. */
  flushSoon(): void {
    const waitMs = Math.min(FLUSH_WITHIN_MS, Math.max(0, this.#flushedAt + FLUSH_WITHIN_MS - Date.now()));
    this.#flushTimer ??= setTimeout(() => this.#flushIfDue(), waitMs).unref();
  }

  /** Changes whenever another process has written to the file. */
  get outsideVersion(): number {
    return this.all<{ data_version: number }>("PRAGMA data_version")[0]?.data_version ?? 0;
  }

  close(): void {
    this.#flushIfDue();
    clearTimeout(this.#flushTimer);
    this.#statements.clear();
    this.#sqlite.close();
  }

  #flushIfDue(): void {
    if (!this.#flushTimer) {
      return;
    }
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    this.#flushedAt = Date.now();
    try {
      this.flush();
    } catch {
      // The next write will hit the same error, and has a caller to report it to.
    }
  }

  /** A killed process may have left deleted text in the log, or in its copy for a change of key. */
  #clearUpAfterCrash(): void {
    removeSqlite(rekeyingDraftOf(this.#path));
    if (statSync(`${this.#path}-wal`, { throwIfNoEntry: false })?.size) {
      this.flushSoon();
    }
  }

  #migrate(migrations: string[]): void {
    this.#sqlite.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    this.#sqlite.exec("PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
    // In kilobytes. With the default of 2,000, a search of a large archive spends a third more time reading.
    this.#sqlite.exec("PRAGMA cache_size = -32000");
    if (versionOf(this.#sqlite) === migrations.length) {
      return;
    }
    this.transaction(() => {
      // Read again under the lock: another process may have migrated the file meanwhile.
      for (const migration of migrations.slice(versionOf(this.#sqlite))) {
        this.#sqlite.exec(migration);
      }
      this.#sqlite.exec(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  #exec(sql: string): void {
    this.#guard(() => this.#sqlite.exec(sql));
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      // An error about one row's data is rethrown as it is, so that it is not taken for a storage outage.
      if (
        error instanceof WinnowError ||
        error instanceof TypeError ||
        /CONSTRAINT|TOOBIG/.test(codeOf(error) ?? "")
      ) {
        throw error;
      }
      const remedy = /CORRUPT/.test(codeOf(error) ?? "")
        ? "Restore it from a backup, or move it away to start afresh."
        : "Check the free disk space, and that WINNOW_DATA_DIR is a folder you can write to.";
      throw new WinnowError("storage_failed", `Cannot use ${this.#path}: ${messageOf(error)}\n${remedy}`, {
        cause: error,
      });
    }
  }
}
