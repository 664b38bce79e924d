import type { Database } from "../sqlite/database.ts";

/** The extraction schemas that a community has saved, by name. */
export class SchemaStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): Map<string, unknown> {
    const rows = this.#database.all<{ name: string; document: string }>(
      "SELECT * FROM schemas ORDER BY name",
    );
    return new Map(rows.map(({ name, document }) => [name, JSON.parse(document)]));
  }

  save(name: string, document: unknown): void {
    this.#database.run("INSERT OR REPLACE INTO schemas VALUES (?, ?)", [name, JSON.stringify(document)]);
  }

  remove(name: string): void {
    this.#database.run("DELETE FROM schemas WHERE name = ?", [name]);
  }
}
