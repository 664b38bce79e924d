import { existsSync } from "node:fs";
import { join } from "node:path";
import { Database } from "../sqlite/database.ts";
import type { Keys } from "../sqlite/open-sqlite.ts";
import type { ErasureRequests } from "./eraser.ts";

const MIGRATIONS = [
  `
  CREATE TABLE requests (
    community TEXT NOT NULL,
    member TEXT NOT NULL,   -- empty where the whole community was erased
    until INTEGER NOT NULL,
    PRIMARY KEY (community, member)
  ) STRICT;
  `,
];

/**
 * A second copy of every community's erasure requests. A backup is usually restored because the archive is lost,
 * and the requests that were made since the backup must not be lost with it.
 */
export class ErasureLog {
  readonly #path: string;
  readonly #keys: Keys;

  constructor({ dataDir, ...keys }: Keys & { dataDir: string }) {
    this.#path = join(dataDir, "erasures.sqlite");
    this.#keys = keys;
  }

  save(community: string, { forgotten, everythingAt }: ErasureRequests): void {
    const sql = `INSERT INTO requests SELECT ?, value ->> 'member', value ->> 'until' FROM json_each(?) WHERE true
      ON CONFLICT DO UPDATE SET until = max(until, excluded.until)`;
    const requests = JSON.stringify([...forgotten, { member: "", until: everythingAt }]);
    this.#use((database) => database.run(sql, [community, requests]));
  }

  read(community: string): ErasureRequests {
    const sql = "SELECT member, until FROM requests WHERE community = ?";
    const rows = existsSync(this.#path)
      ? this.#use((database) => database.all<{ member: string; until: number }>(sql, [community]))
      : [];
    return {
      forgotten: rows.filter(({ member }) => member !== ""),
      everythingAt: rows.find(({ member }) => member === "")?.until ?? 0,
    };
  }

  #use<T>(work: (database: Database) => T): T {
    const database = new Database(this.#path, MIGRATIONS, this.#keys);
    try {
      return work(database);
    } finally {
      database.close();
    }
  }
}
