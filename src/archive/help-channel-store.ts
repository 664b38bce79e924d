import type { Database } from "../sqlite/database.ts";

/** A channel whose questions go to a triage channel once they have waited too long. Times are in milliseconds. */
export interface Escalation {
  channel: string;
  triage: string;
  waitMs: number;
  /** When it was turned on. */
  since: number;
}

/** What moderators have asked Winnow to do about the questions of a channel. */
export class HelpChannelStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** When suggestions were turned on. Undefined while they are off. */
  suggestsSince(channel: string): number | undefined {
    const sql = "SELECT suggests_since AS since FROM help_channels WHERE channel = ?";
    return this.#database.all<{ since: number | null }>(sql, [channel])[0]?.since ?? undefined;
  }

  setSuggesting(channel: string, isOn: boolean): void {
    this.#database.run(
      `INSERT INTO help_channels (channel, suggests_since) VALUES (:channel, :since)
       ON CONFLICT DO UPDATE SET suggests_since = :since`,
      { channel, since: isOn ? Date.now() : null },
    );
  }

  escalations(): Escalation[] {
    return this.#database.all(
      `SELECT channel, triage, wait_ms AS waitMs, triage_since AS since FROM help_channels WHERE triage IS NOT NULL`,
    );
  }

  /** Without `to`, the channel's questions are no longer sent anywhere. */
  setEscalation(channel: string, to?: Pick<Escalation, "triage" | "waitMs">): void {
    this.#database.run(
      `INSERT INTO help_channels VALUES (:channel, NULL, :triage, :waitMs, :since)
       ON CONFLICT DO UPDATE SET triage = :triage, wait_ms = :waitMs, triage_since = :since`,
      { channel, triage: to?.triage ?? null, waitMs: to?.waitMs ?? null, since: Date.now() },
    );
  }
}
