import { posix } from "node:path";
import { Readable } from "node:stream";
import { parse } from "csv-parse";
import { z } from "zod";
import { checkMessage, isTime } from "../archive/message.ts";
import { WinnowError } from "../base/errors.ts";
import { findHeader, type Header } from "../files/table-header.ts";
import { withoutMarkup } from "../text/discord-markup.ts";
import { ColumnTimes } from "./column-times.ts";
import { type ExportChannel, type ExportFile, type ExportRecord, NOTICE } from "./export-record.ts";
import { openText } from "./open-text.ts";

// DiscordChatExporter's CSV. It has no ids, threads or types, and only its file name says which channel it is of.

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

const COLUMNS = Object.keys(rowSchema.shape);

/** A column's name as the exporter spells it, in case a spreadsheet has changed its case or spacing. */
const columnCalled = (name: string): string =>
  COLUMNS.find((column) => column.toLowerCase() === name.trim().toLowerCase()) ?? name;

/** Ids that an edit does not change. An author's rows of one moment are numbered, and a moment may be a minute. */
function idMaker(): (ts: number | null, author: string) => string {
  let moment: number | null = null;
  const counts = new Map<string, number>();
  return (ts, author) => {
    if (ts !== moment) {
      moment = ts;
      counts.clear();
    }
    const count = counts.get(author) ?? 0;
    counts.set(author, count + 1);
    return `${ts}-${author}-${count}`;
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

interface CsvFile {
  channel: ExportChannel;
  times: ColumnTimes;
  idFor: ReturnType<typeof idMaker>;
}

async function toRecord(
  record: unknown,
  place: string,
  { channel, times, idFor }: CsvFile,
): Promise<ExportRecord> {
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
    const ts = (await times.read(row.Date)) ?? row.Date;
    const message = checkMessage({ text, channel: channel.id, author, ts });
    return {
      kind: "message",
      message: { ...message, id: idFor(message.ts, row.AuthorID), member: row.AuthorID, hasMadeUpId: true },
      channel,
      isBot: false,
    };
  } catch (error) {
    if (!(error instanceof WinnowError)) {
      throw error;
    }
    return { kind: "problem", problem: `${place}: ${error.message}` };
  }
}

const headerIn = (start: string): Header | undefined =>
  findHeader(start.split(/[\r\n]/, 1), ({ cells }) =>
    COLUMNS.every((column) => cells.map(columnCalled).includes(column)),
  );

export const isDiscordCsv = (start: string): boolean => headerIn(start) !== undefined;

function rowsIn(file: ExportFile, start: string): AsyncIterable<Partial<Row>> {
  const options = {
    delimiter: headerIn(start)?.separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    columns: (names: string[]) => names.map(columnCalled),
    ltrim: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
  };
  return Readable.from(openText(file)).compose(parse(options));
}

/** Older exports have dates as their maker's country writes them, and only the whole column shows how that is. */
async function timesIn(rows: AsyncIterable<Partial<Row>>, locale: string | undefined): Promise<ColumnTimes> {
  const times = new ColumnTimes(locale);
  try {
    for await (const row of rows) {
      if (isTime(row.Date)) {
        break;
      }
      times.see(row.Date);
    }
  } catch {
    // Reading the messages meets the same damage, and reports it.
  }
  return times;
}

export async function* readDiscordCsv(
  file: ExportFile,
  start: string,
  locale: string | undefined,
): AsyncGenerator<ExportRecord> {
  const csv = {
    channel: channelOf(file),
    times: await timesIn(rowsIn(file, start), locale),
    idFor: idMaker(),
  };
  let count = 0;
  try {
    for await (const record of rowsIn(file, start)) {
      yield await toRecord(record, `${file.place}, row ${++count}`, csv);
    }
  } catch {
    yield {
      kind: "problem",
      problem: `${file.place} is damaged or cut short after ${count} rows. Export it again.`,
    };
  }
}
