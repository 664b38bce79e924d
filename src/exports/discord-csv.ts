import { posix } from "node:path";
import { Readable } from "node:stream";
import { parse } from "csv-parse";
import { z } from "zod";
import { checkMessage } from "../archive/message.ts";
import { WinnowError } from "../base/errors.ts";
import { findHeader, type Header } from "../files/table-header.ts";
import { withoutMarkup } from "../text/discord-markup.ts";
import { type ExportChannel, type ExportFile, type ExportRecord, NOTICE } from "./export-record.ts";
import { openText } from "./open-text.ts";

// DiscordChatExporter's CSV. It has no ids, threads or types, and only its file name says which channel it is of.

const COLUMNS = "AuthorID Author Date Content";
/** The exporter's own words for a notice, which are all that tells one from a message. */
const NOTICES =
  /^(Pinned a message|Joined the server|Started a thread|Left the group|Changed the channel (icon|name)|Changed the channel name: .*|Started a call that lasted [\d,]+ minutes|Added \S+ to the group|Removed \S+ from the group|(Added|Removed) a recipient)\.?$/;

const rowSchema = z.object({
  AuthorID: z.string(),
  Author: z.string(),
  Date: z.string(),
  Content: z.string(),
});

type Row = z.infer<typeof rowSchema>;

/** Ids that an edit does not change. Rows of one author and one moment are numbered. */
function idMaker(): (row: Row) => string {
  let [last, count] = ["", 0];
  return (row) => {
    const moment = `${Date.parse(row.Date)}-${row.AuthorID}`;
    [last, count] = [moment, moment === last ? count + 1 : 0];
    return `${moment}-${count}`;
  };
}

/** From a name such as `Guild - Category - help [1234] (after 2024-01-01) [part 2].csv`. */
function channelOf({ name: path }: ExportFile): ExportChannel {
  const stem = posix.parse(path).name.replace(/ \[part \d+\]$/, "");
  const [, title = stem, id = stem] = stem.match(/^(.*) \[(\d+)\]/) ?? [];
  return {
    id,
    name: title.split(" - ").at(-1) ?? title,
    parent: null,
    origin: title.startsWith("Direct Messages - ") ? "direct" : "imported",
  };
}

function toEntry(
  record: unknown,
  channel: ExportChannel,
  place: string,
  idFor: (row: Row) => string,
): ExportRecord {
  const row = rowSchema.safeParse(record).data;
  if (!row) {
    return { kind: "problem", problem: `${place}: It has too few cells.` };
  }
  const text = withoutMarkup(row.Content, (sign) => (sign === "#" ? "#channel" : "@someone"));
  if (text === "" || NOTICES.test(text)) {
    return NOTICE;
  }
  try {
    const author = row.Author.replace(/#\d{4}$/, "");
    const message = checkMessage(
      { id: idFor(row), text, channel: channel.id, author, ts: row.Date },
      `${place}: `,
    );
    return {
      kind: "message",
      message: { ...message, member: row.AuthorID, hasMadeUpId: true },
      channel,
      isBot: false,
    };
  } catch (error) {
    if (!(error instanceof WinnowError)) {
      throw error;
    }
    return { kind: "problem", problem: error.message };
  }
}

const headerIn = (start: string): Header | undefined =>
  findHeader(start.split(/[\r\n]/, 1), ({ cells }) => cells.slice(0, 4).join(" ") === COLUMNS);

export const isDiscordCsv = (start: string): boolean => headerIn(start) !== undefined;

export async function* readDiscordCsv(file: ExportFile, start: string): AsyncGenerator<ExportRecord> {
  const channel = channelOf(file);
  const options = {
    delimiter: headerIn(start)?.separator,
    columns: true,
    relax_column_count: true,
    skip_empty_lines: true,
  };
  const idFor = idMaker();
  let count = 0;
  try {
    for await (const record of Readable.from(openText(file)).compose(parse(options))) {
      yield toEntry(record, channel, `${file.place}, row ${++count}`, idFor);
    }
  } catch {
    yield {
      kind: "problem",
      problem: `${file.place} is damaged or cut short after ${count} rows. Export it again.`,
    };
  }
}
