import type { Database } from "../sqlite/database.ts";
import type { ConversationKey } from "./conversation-store.ts";

/** Names a suggestion, by the message that it replies to. */
export interface Suggested {
  channel: string;
  question: string;
}

export interface SuggestionTally {
  made: number;
  helped: number;
  wrong: number;
}

const THAT_ONE = "channel = :channel AND question = :question";
const IS_QUESTION_GONE =
  "NOT EXISTS (SELECT 1 FROM messages WHERE messages.channel = suggestions.channel AND id = question)";
/** An edit gives a message a new `seq`, so a suggestion that quotes its old words goes too. */
const IS_SOURCE_GONE = `EXISTS (SELECT 1 FROM json_each(sources) WHERE value NOT IN (SELECT seq FROM messages))
  OR (passage IS NOT NULL AND passage NOT IN (SELECT seq FROM passages))`;

const idOf = ({ channel, question }: Suggested): Record<string, string> => ({ channel, question });

/** The earlier answers that Winnow has offered unasked. It holds ids and no text. */
export class SuggestionStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  isMadeIn({ channel, key }: ConversationKey): boolean {
    const sql = `SELECT 1 FROM messages INDEXED BY messages_by_conversation CROSS JOIN suggestions USING (channel)
      WHERE channel = ? AND conversation = ? AND question = id LIMIT 1`;
    return this.#database.all(sql, [channel, key]).length > 0;
  }

  /** Call it before posting, so that neither a crash nor a second delivery leads to a second suggestion. */
  begin(suggested: Suggested, quoted: { messages: number[]; passage?: number }): void {
    this.#database.run(
      "INSERT INTO suggestions VALUES (:channel, :question, :sources, :passage, NULL, NULL, NULL)",
      {
        ...idOf(suggested),
        sources: JSON.stringify(quoted.messages),
        passage: quoted.passage ?? null,
      },
    );
  }

  /** `posted` is what the platform needs to take it back. */
  setPosted(suggested: Suggested, { id, posted }: { id: string; posted: string }): void {
    const sql = `UPDATE suggestions SET reply = :id, posted = :posted WHERE ${THAT_ONE}`;
    this.#database.run(sql, { ...idOf(suggested), id, posted });
  }

  setTakenBack(suggested: Suggested): void {
    this.#database.run(`UPDATE suggestions SET posted = NULL WHERE ${THAT_ONE}`, idOf(suggested));
  }

  /** Forgets those that stand nowhere and whose question is gone. */
  sweep(): void {
    const those = `FROM suggestions WHERE posted IS NULL AND reply IS NOT NULL AND ${IS_QUESTION_GONE}`;
    // Looking first spares a write, which would wait for other processes.
    if (this.#database.all(`SELECT 1 ${those} LIMIT 1`).length > 0) {
      this.#database.run(`DELETE ${those}`);
    }
  }

  /** The question of the suggestion with this id, if it is one. */
  questionOf(reply: string): string | undefined {
    return this.#database.all<{ question: string }>("SELECT question FROM suggestions WHERE reply = ?", [
      reply,
    ])[0]?.question;
  }

  setOutcome(suggested: Suggested, outcome: "helped" | "wrong"): void {
    const sql = `UPDATE suggestions SET outcome = :outcome WHERE ${THAT_ONE}`;
    this.#database.run(sql, { ...idOf(suggested), outcome });
  }

  /** Those that still stand in a channel, although they were wrong, or what they quote or reply to is gone. */
  toTakeBack(): (Suggested & { posted: string })[] {
    return this.#database.all(
      `SELECT channel, question, posted FROM suggestions
       WHERE posted IS NOT NULL AND (outcome = 'wrong' OR ${IS_QUESTION_GONE} OR ${IS_SOURCE_GONE})`,
    );
  }

  /** Of a channel and its private threads. */
  tally(channel: string): SuggestionTally {
    const [tally = { made: 0, helped: 0, wrong: 0 }] = this.#database.all<SuggestionTally>(
      `SELECT count(reply) AS made, count(*) FILTER (WHERE outcome = 'helped') AS helped,
         count(*) FILTER (WHERE outcome = 'wrong') AS wrong
       FROM suggestions WHERE channel IN (SELECT id FROM channels WHERE ? IN (id, parent))`,
      [channel],
    );
    return tally;
  }
}
