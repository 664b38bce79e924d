export interface MessageFilter {
  /** Channel ids. An empty list matches no message. */
  channels?: string[];
  topic?: string;
  /** An author's name in any case, or their id on the platform. */
  author?: string;
  /** Milliseconds since 1970. `since` is included, and `before` is not. */
  since?: number;
  before?: number;
  exceptId?: string;
  /** Leaves out messages that were addressed to Winnow. */
  withoutRequests?: true;
  /** Only messages that state a conversation's question. */
  onlyQuestions?: true;
  /** Only the message that stands for each conversation. */
  onlyLeads?: true;
}

const CONDITIONS: Record<keyof MessageFilter, string> = {
  channels: "channel IN (SELECT value FROM json_each(:channels))",
  topic: "seq IN (SELECT seq FROM labels WHERE topic = :topic)",
  author: "(author = :author COLLATE NOCASE OR member = :author)",
  since: "ts >= :since",
  before: "ts < :before",
  exceptId: "id != :exceptId",
  withoutRequests: "is_request != :withoutRequests",
  onlyQuestions: ":onlyQuestions AND seq IN (SELECT part FROM question_parts)",
  onlyLeads: ":onlyLeads AND EXISTS (SELECT 1 FROM conversations AS led WHERE led.seq = messages.seq)",
};

export interface Condition {
  sql: string;
  parameters: Record<string, string | number>;
}

/** The filter as a condition on the table of messages. */
export function conditionOf(filter: MessageFilter): Condition {
  const parameters: Condition["parameters"] = {};
  for (const [key, value] of Object.entries(filter)) {
    if (value === undefined) {
      continue;
    }
    parameters[key] = Array.isArray(value) ? JSON.stringify(value) : value === true ? 1 : value;
  }
  const conditions = Object.entries(CONDITIONS).flatMap(([key, sql]) => (key in parameters ? [sql] : []));
  return { sql: conditions.join(" AND ") || "true", parameters };
}

export const matchesAll = (filter: MessageFilter): boolean =>
  Object.values(filter).every((value) => value === undefined);
