import { munkres } from "munkres";

/** A message of the IRC logs. Without `parents` it was not marked, and with none it opens a conversation. */
export interface LogRow {
  id: string;
  channel: string;
  author: string;
  ts: string;
  text: string;
  parents?: string[];
}

/** The conversation of each marked message, and of those that they reply to, by the id of its first message. */
export function markedConversations(rows: LogRow[]): Map<string, string> {
  const position = new Map(rows.map(({ id }, index) => [id, index]));
  const above = new Map<string, string>();
  const rootOf = (id: string): string => (above.has(id) ? rootOf(above.get(id) ?? id) : id);
  for (const { id, parents = [] } of rows) {
    const roots = [...new Set([id, ...parents].map(rootOf))];
    const [first = id, ...others] = roots.sort((a, b) => (position.get(a) ?? -1) - (position.get(b) ?? -1));
    for (const other of others) {
      above.set(other, first);
    }
  }
  const known = rows.flatMap(({ id, parents }) => (parents ? [id, ...parents] : []));
  return new Map(known.map((id) => [id, rootOf(id)]));
}

/**
 * How many messages agree when each true conversation is paired with at most one that was found, in the best way.
 * As a share of all messages, this is the one-to-one overlap of Elsner and Charniak (2008).
 */
export function pairedMessages(messages: { truth: string; found: string }[]): number {
  const truths = [...new Set(messages.map(({ truth }) => truth))];
  const founds = [...new Set(messages.map(({ found }) => found))];
  const costs = truths.map((truth) => {
    const own = messages.filter((message) => message.truth === truth);
    return founds.map((found) => -own.filter((message) => message.found === found).length);
  });
  return munkres(costs).reduce((sum, [row, column]) => sum - (costs[row]?.[column] ?? 0), 0);
}

/** The text without the logs' pseudonyms, as where people do not name whom they are talking to. */
export const withoutNames = (text: string): string =>
  text
    .replace(/@?\b(?:user|bot)\d+\b[:,>]*/g, "")
    .replace(/^[\s:,]+/, "")
    .trim() || "?";
