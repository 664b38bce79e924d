import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Database } from "../../src/sqlite/database.ts";
import { tempFile, tempFolder } from "../fixtures.ts";

describe("a database", () => {
  const V1 = "CREATE TABLE notes (text TEXT)";
  function atVersionOne() {
    const path = join(tempFolder(), "test.sqlite");
    const database = new Database(path, [V1]);
    database.run("INSERT INTO notes VALUES ('kept')");
    database.close();
    return path;
  }
  function notes(path, migrations) {
    const database = new Database(path, migrations);
    const rows = database.all("SELECT * FROM notes");
    database.close();
    return rows;
  }

  it("is migrated with its rows", () => {
    expect(notes(atVersionOne(), [V1, "ALTER TABLE notes ADD COLUMN stars DEFAULT 5"])).toEqual([
      { text: "kept", stars: 5 },
    ]);
  });

  it("is left as it was by a migration that fails", () => {
    const path = atVersionOne();
    expect(() => new Database(path, [V1, "DELETE FROM notes; nonsense"])).toThrow(/Cannot use/);
    expect(notes(path, [V1])).toEqual([{ text: "kept" }]);
  });

  it("undoes a transaction whose work throws, and does not blame the storage", () => {
    const database = new Database(atVersionOne(), [V1]);
    const work = () => {
      database.run("DELETE FROM notes");
      throw new RangeError("a mistake");
    };
    expect(() => database.transaction(work)).toThrow(RangeError);
    expect(database.all("SELECT * FROM notes")).toHaveLength(1);
    database.close();
  });

  it("is refused, untouched, when a newer Winnow wrote it", () => {
    const path = atVersionOne();
    const before = readFileSync(path);
    expect(() => new Database(path, [])).toThrow(/newer Winnow/);
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it("is named when it is no database", () => {
    expect(() => new Database(tempFile("bad.sqlite", "text ".repeat(100)), [V1])).toThrow(
      /bad\.sqlite.*backup/s,
    );
  });
});
