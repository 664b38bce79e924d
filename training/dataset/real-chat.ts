import { packageFile } from "../../src/base/package-file.ts";
import type { LabelRow } from "../conversations/labels.ts";
import { readJsonLines } from "../conversations/logs.ts";
import { type LogRow, markedConversations } from "../conversations/overlap.ts";
import { groupBy, type PublicSets } from "./sources.ts";

/** The rows of a file in training/labelled, whose README gives their formats. */
export const labelled = <Row>(name: string): Row[] =>
  readJsonLines(packageFile(`training/labelled/${name}.jsonl`));

/** The training logs of the Ubuntu channel, to which the model-written labels refer by id. */
export class RealChat {
  readonly labels: Map<string, LabelRow>;
  readonly #texts: Map<string, string>;
  readonly #conversations: Map<string, LogRow[]>;

  constructor(sets: PublicSets) {
    const rows = sets.rows<LogRow>("conversations/irc");
    const openings = markedConversations(rows);
    this.labels = new Map(labelled<LabelRow>("irc.train").map((row) => [row.opening, row]));
    this.#texts = new Map(rows.map(({ id, text }) => [id, text]));
    this.#conversations = groupBy(rows, ({ id }) => openings.get(id) ?? "");
  }

  text(id: string): string {
    const text = this.#texts.get(id);
    if (text === undefined) {
      throw new RangeError(`The training logs have no message ${id}`);
    }
    return text;
  }

  conversation(opening: string): LogRow[] {
    return this.#conversations.get(opening) ?? [];
  }
}
