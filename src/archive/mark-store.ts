import type { Database } from "../sqlite/database.ts";
import type { ConversationKey } from "./conversation-store.ts";
import type { Message } from "./message.ts";

/**
 * - `answer`: "Mark as answer".
 * - `reaction`: the reaction that means solved. It counts if it is the asker's or a moderator's.
 * - `tag`: the forum tag that means solved.
 * - `helped`: "That solved it", under a suggestion.
 * - `dismissed`: a moderator has taken the question off the list of the unanswered.
 * - `escalated`: the question has been sent to a triage channel.
 * - `acted`: the actions of the conversation's topic have been done on this message.
 */
export type MarkKind = "answer" | "reaction" | "tag" | "helped" | "dismissed" | "escalated" | "acted";

/** Something that was said of a message, by its id on the platform. */
export interface Mark {
  channel: string;
  id: string;
  kind: MarkKind;
  /** Given for a reaction. */
  member?: string;
  isByModerator?: boolean;
}

/** As Discord and Slack spell it. */
const CHECK_MARK = ["✅", "white_check_mark"];

/** Without a skin tone, or the selector that asks for colour. */
const plainEmoji = (emoji: string): string => emoji.replace(/::skin-tone-\d|\uFE0F|\p{Emoji_Modifier}/gu, "");

/** What people have said about questions and answers, other than in messages. */
export class MarkStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The reaction or the forum tag that a moderator has named to mean "solved". */
  sign(sign: "reaction" | "tag"): string | undefined {
    return this.#database.all<{ value: string }>("SELECT value FROM solved_signs WHERE sign = ?", [sign])[0]
      ?.value;
  }

  meansSolved(emoji: string): boolean {
    const named = this.sign("reaction");
    return (named ? [named] : CHECK_MARK).some((sign) => plainEmoji(sign) === plainEmoji(emoji));
  }

  /** Null goes back to the usual: ✅, and no tag. */
  nameSign(sign: "reaction" | "tag", value: string | null): void {
    this.#database.run("DELETE FROM solved_signs WHERE sign = ?", [sign]);
    this.#database.run("INSERT INTO solved_signs SELECT :sign, :value WHERE :value IS NOT NULL", {
      sign,
      value,
    });
  }

  /** Nothing is kept of a member who has asked to be forgotten. */
  add({ channel, id, kind, member = "", isByModerator }: Mark, at = Date.now()): void {
    this.#database.run(
      `INSERT INTO marks SELECT :channel, :id, :kind, :member, :byModerator, :at
       WHERE NOT EXISTS (SELECT 1 FROM forgotten WHERE member = :member AND until >= :at) 
       ON CONFLICT DO UPDATE SET by_moderator = max(by_moderator, :byModerator)`,
      { channel, id, kind, member, byModerator: Number(isByModerator ?? false), at },
    );
  }

  /** Without a member, it removes everybody's. One that was made after `asOf` stays. */
  remove({ channel, id, kind, member }: Mark, asOf = Number.MAX_SAFE_INTEGER): void {
    const sql =
      "DELETE FROM marks WHERE channel = ? AND id = ? AND kind = ? AND member = coalesce(?, member) AND at < ?";
    this.#database.run(sql, [channel, id, kind, member ?? null, asOf]);
  }

  /** Takes a question off the list of the unanswered, or puts it back. `id` is any of its messages. */
  setDismissed(conversation: ConversationKey, id: string, isOn: boolean): void {
    for (const mark of this.on(conversation).filter(({ kind }) => kind === "dismissed")) {
      this.remove(mark);
    }
    if (isOn) {
      this.add({ channel: conversation.channel, id, kind: "dismissed" });
    }
  }

  /** Takes a message's reactions from an export, which does not say who is a moderator. */
  addReactions({ channel, id, ts, reactions = [] }: Message): void {
    for (const member of reactions.flatMap(({ emoji, members }) =>
      this.meansSolved(emoji) ? members : [],
    )) {
      this.add({ channel: channel ?? "", id, kind: "reaction", member }, ts ?? 0);
    }
  }

  /** The marks on a conversation's messages, oldest first. */
  on({ channel, key }: ConversationKey): Required<Mark>[] {
    return this.#database
      .all<Omit<Required<Mark>, "isByModerator"> & { byModerator: number }>(
        `SELECT channel, id, kind, marks.member, by_moderator AS byModerator
         FROM messages INDEXED BY messages_by_conversation CROSS JOIN marks USING (channel, id)
         WHERE channel = ? AND conversation = ? ORDER BY at, marks.rowid`,
        [channel, key],
      )
      .map(({ byModerator, ...mark }) => ({ ...mark, isByModerator: byModerator === 1 }));
  }
}
