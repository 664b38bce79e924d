import type { Database } from "../sqlite/database.ts";
import { packVector, unpackVector } from "./vector-index.ts";

/** How many clusters are kept. Older ones are deleted, unless they have become topics. */
const MOST_KEPT = 1000;

/** A cluster that discovery has found. It is stored so that a later run recognises it. */
export interface StoredCluster {
  id: number;
  name: string;
  description: string;
  keywords: string[];
  /** The channels of the messages that the cluster was named after. Null if those came from a file. */
  channels: string[] | null;
  /** The `seq` of those messages. */
  typical: number[];
  centre: Float32Array;
  /** A hash of the set of messages in which the cluster was first found. */
  firstRun: string;
  /** The topic that it has become, or been merged into. */
  topic: string | null;
}

export type NewCluster = Omit<StoredCluster, "id" | "topic">;

type Row = Pick<StoredCluster, "id" | "name" | "description" | "firstRun" | "topic"> &
  Record<"keywords" | "channels" | "typical", string> & { centre: ArrayBuffer };

export class ClusterStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(): StoredCluster[] {
    const sql = `SELECT id, name, description, keywords, channels, typical, centre, first_run AS firstRun, topic
      FROM clusters ORDER BY id`;
    return this.#database.all<Row>(sql).map((row) => ({
      ...row,
      keywords: JSON.parse(row.keywords),
      channels: JSON.parse(row.channels),
      typical: JSON.parse(row.typical),
      centre: unpackVector(row.centre),
    }));
  }

  /** Returns its id. */
  add(cluster: NewCluster): number {
    const { name, description, keywords, channels, typical, centre, firstRun } = cluster;
    const lists = [keywords, channels, typical].map((list) => JSON.stringify(list));
    const row = [name, description, ...lists, packVector(centre), firstRun];
    this.#database.run(
      "DELETE FROM clusters WHERE topic IS NULL AND id <= (SELECT max(id) FROM clusters) - ?",
      [MOST_KEPT],
    );
    return this.#database.run("INSERT INTO clusters VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, NULL)", row).rowId;
  }

  /** `leads` are the lead messages of its conversations. A cluster that has become a topic keeps those it had. */
  setMembers(id: number, leads: number[]): void {
    const isOpen = "EXISTS (SELECT 1 FROM clusters WHERE clusters.id = :id AND topic IS NULL)";
    this.#database.transaction(() => {
      this.#database.run(`DELETE FROM cluster_members WHERE cluster = :id AND ${isOpen}`, { id });
      this.#database.run(
        `INSERT INTO cluster_members SELECT value, CAST(:id AS INTEGER) FROM json_each(:leads) WHERE ${isOpen}`,
        { id, leads: JSON.stringify(leads) },
      );
    });
  }

  settle({ id, name, topic }: Pick<StoredCluster, "id" | "name" | "topic">): void {
    this.#database.run("UPDATE clusters SET name = ?, topic = ? WHERE id = ?", [name, topic, id]);
  }
}
