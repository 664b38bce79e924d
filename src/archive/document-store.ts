import type { Database } from "../sqlite/database.ts";
import { packVector, unpackVector } from "./vector-index.ts";

/** A stretch of a document under one heading. */
export interface Passage {
  /** The headings above it, from the document's title down, joined by " › ". */
  heading: string;
  text: string;
  url: string | null;
}

export interface StoredPassage extends Passage {
  seq: number;
  /** The name of its document. */
  document: string;
  vector: Float32Array;
}

export interface DocumentEntry {
  /** Its path, as it was added. */
  name: string;
  title: string;
  passages: number;
}

/** What the encoder is given of a passage. */
export const passageWording = ({ heading, text }: Passage): string => `${heading}\n${text}`;

/** The documents that a community's questions may be answered from. Every member may read them. */
export class DocumentStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): DocumentEntry[] {
    return this.#database.all(
      `SELECT name, title, (SELECT count(*) FROM passages WHERE document = name) AS passages
       FROM documents ORDER BY name`,
    );
  }

  /** The passages of one document, or of all. */
  passages(document?: string): StoredPassage[] {
    const sql = `SELECT * FROM passages ${document === undefined ? "" : "WHERE document = ?"} ORDER BY seq`;
    return this.#database
      .all<Omit<StoredPassage, "vector"> & { vector: ArrayBuffer }>(
        sql,
        document === undefined ? [] : [document],
      )
      .map((row) => ({ ...row, vector: unpackVector(row.vector) }));
  }

  /** Makes the document hold the passages in `kept`, by their `seq`, and those in `added`. Call it in a transaction. */
  save(
    { name, title }: Omit<DocumentEntry, "passages">,
    kept: number[],
    added: (Passage & { vector: Float32Array })[],
  ): void {
    this.#database.run(
      "INSERT INTO documents VALUES (:name, :title) ON CONFLICT DO UPDATE SET title = :title",
      {
        name,
        title,
      },
    );
    const others = "document = ? AND seq NOT IN (SELECT value FROM json_each(?))";
    this.#database.run(`DELETE FROM passages WHERE ${others}`, [name, JSON.stringify(kept)]);
    for (const { heading, text, url, vector } of added) {
      const values = [name, heading, text, url, packVector(vector)];
      this.#database.run("INSERT INTO passages VALUES (NULL, ?, ?, ?, ?, ?)", values);
    }
    this.#database.flushSoon();
  }

  setVector(seq: number, vector: Float32Array): void {
    this.#database.run("UPDATE passages SET vector = ? WHERE seq = ?", [packVector(vector), seq]);
  }

  remove(name: string): void {
    this.#database.run("DELETE FROM documents WHERE name = ?", [name]);
    this.#database.flushSoon();
  }
}
