// Everything here is model-written.

export const EXPORTING = {
  question: "How do I export my invoices as a CSV file?",
  answer: "Go to Settings > Billing, click Export and choose CSV. It downloads all invoices.",
  reworded: "is there a way to export invoices to CSV?",
};
export const SYNCING = {
  question: "sync fails with error QX-7731 on startup, any ideas?",
  answer: "Delete the lock file in the cache folder and restart the app.",
};
export const UNKNOWN = "can I change the colour of the calendar widget?";

const START = Date.parse("2025-03-04T09:00:00Z");

/** Rows to import, from lines of `[minute, author, text, more]`. A row's id is its position, from 1. */
export const rowsOf = (lines, channel = "help") =>
  lines.map(([minute, author, text, more], index) => ({
    id: String(index + 1),
    channel,
    author,
    author_id: author,
    ts: START + minute * 60_000,
    text,
    ...more,
  }));

/** One thread: its opening by ana, and replies of `[author, text]`. */
export const threadOf = (opening, ...replies) =>
  rowsOf([
    [0, "ana", opening],
    ...replies.map(([author, text], index) => [index + 1, author, text, { thread: "1" }]),
  ]);

/** A busy stretch in which two conversations run through each other. */
export const INTERLEAVED = rowsOf([
  [0, "ana", EXPORTING.question],
  [0, "cy", SYNCING.question],
  [1, "bo", `ana: ${EXPORTING.answer}`],
  [1, "di", "cy: which version are you on?"],
  [2, "cy", "di: 4.2, on Windows"],
  [2, "ana", "bo: perfect, thanks!"],
  [3, "di", `cy: ${SYNCING.answer}`],
]);

export const listed = async (winnow, input = {}) =>
  (await winnow.run("list_conversations", { limit: 1000, ...input })).conversations;

/** Each conversation's ids, joined, in a fixed order. */
export const grouping = async (winnow, input) =>
  (await listed(winnow, input)).map(({ messages }) => messages.join()).sort();
