import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "libsql";
import { codeOf, messageOf, WinnowError } from "./errors.ts";

export type Parameter = string | number | null | Buffer;
type Parameters = Parameter[] | Record<string, Parameter>;

const BUSY_TIMEOUT_MS = 10_000;
const FLUSH_WITHIN_MS = 1000;

/** One SQLite file, brought up to the current version of its schema. */
export class Database {
  readonly #path: string;
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();
  #flushTimer: NodeJS.Timeout | undefined;

  /** `migrations[n]` takes a file from version n to n + 1. Once released, a migration is never edited. */
  constructor(path: string, migrations: string[]) {
    this.#path = path;
    this.#sqlite = this.#guard(() => {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      return new Sqlite(path);
    });
    try {
      this.#guard(() => this.#migrate(migrations));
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

  /** All of the work, or none of it. */
  transaction<T>(work: () => T): T {
    return this.#guard(() => {
      this.#sqlite.exec("BEGIN IMMEDIATE");
      try {
        const result = work();
        this.#sqlite.exec("COMMIT");
        return result;
      } finally {
        if (this.#sqlite.inTransaction) {
          this.#sqlite.exec("ROLLBACK");
        }
      }
    });
  }

  /** Empties the write-ahead log, which still holds what was deleted. */
  flush(): void {
    this.#guard(() => this.#sqlite.exec("PRAGMA wal_checkpoint(TRUNCATE)"));
  }

  /** The same within a second, for deletions that come too often to flush each. */
  flushSoon(): void {
    this.#flushTimer ??= setTimeout(() => this.#flushIfDue(), FLUSH_WITHIN_MS).unref();
  }

  /** Changes whenever another process has written to the file. */
  get outsideVersion(): number {
    return this.all<{ data_version: number }>("PRAGMA data_version")[0]?.data_version ?? 0;
  }

  close(): void {
    this.#flushIfDue();
    this.#statements.clear();
    this.#sqlite.close();
  }

  #flushIfDue(): void {
    if (!this.#flushTimer) {
      return;
    }
    clearTimeout(this.#flushTimer);
    this.#flushTimer = undefined;
    try {
      this.flush();
    } catch {
      // The next write meets the same fault, and has someone to report it to.
    }
  }

  #migrate(migrations: string[]): void {
    this.#sqlite.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
    const version = (): number =>
      this.all<{ user_version: number }>("PRAGMA user_version")[0]?.user_version ?? 0;
    if (version() > migrations.length) {
      const problem = `${this.#path} was written by a newer Winnow, and has been left as it is.`;
      throw new WinnowError("storage_failed", `${problem} Upgrade Winnow to open it.`);
    }
    this.#sqlite.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    this.#sqlite.exec("PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON");
    if (version() === migrations.length) {
      return;
    }
    this.transaction(() => {
      // Read again under the lock: another process may have migrated the file meanwhile.
      for (const migration of migrations.slice(version())) {
        this.#sqlite.exec(migration);
      }
      this.#sqlite.exec(`PRAGMA user_version = ${migrations.length}`);
    });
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
      if (error instanceof WinnowError) {
        throw error;
      }
      const remedy = /NOTADB|CORRUPT/.test(codeOf(error) ?? "")
        ? "Restore it from a backup, or move it away to start afresh."
        : "Check the free disk space, and that WINNOW_DATA_DIR is a folder you can write to.";
      throw new WinnowError("storage_failed", `Cannot use ${this.#path}: ${messageOf(error)}\n${remedy}`, {
        cause: error,
      });
    }
  }
}
