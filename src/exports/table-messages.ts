import { mapKeys } from "es-toolkit/object";
import { checkMessage, type Message } from "../archive/message.ts";
import { WinnowError } from "../base/errors.ts";
import type { Row } from "../files/rows.ts";
import { ColumnTimes } from "./column-times.ts";

const TIME_COLUMNS = ["ts", "timestamp", "created_at", "datetime", "date", "time"];
/** How many of a column's values are tried, to tell whether it holds times. */
const TRIED_VALUES = 200;

type Cells = Record<string, unknown>;

export interface TableMessages {
  messages: { place: string; message: Message }[];
  /** Why each of the other rows that have a text was left out. */
  problems: string[];
  /** A column that is named like a time and holds something else, where the messages got no time. */
  unreadColumn: string | undefined;
}

/** People head a column "Reply To" or "author-id" as well. */
const cellsOf = (row: Row): Cells =>
  "cells" in row ? mapKeys(row.cells, (_, key) => key.replace(/[ -]/g, "_")) : {};

/** A reader of the column, if most of its values are times. */
async function timesIn(
  name: string,
  table: Cells[],
  locale: string | undefined,
): Promise<ColumnTimes | undefined> {
  const values = table.map((cells) => cells[name]).filter((value) => String(value ?? "").trim() !== "");
  const times = new ColumnTimes(locale);
  for (const value of values) {
    times.see(value);
  }
  const tried = values.slice(0, TRIED_VALUES);
  // An ambiguous date fails, and is a date all the same.
  const results = await Promise.all(tried.map((value) => times.read(value).catch(() => null)));
  const count = results.filter((result) => result !== undefined).length;
  return name === "ts" || count > tried.length / 2 ? times : undefined;
}

/** The messages in a table's rows. A row without text, such as a picture posted alone, is passed over. */
export async function messagesIn(
  rows: Row[],
  textOf: (row: Row) => string,
  locale: string | undefined,
): Promise<TableMessages> {
  const table = rows.flatMap((row) => ("cells" in row ? [cellsOf(row)] : []));
  const named = TIME_COLUMNS.filter((name) => table.some((cells) => String(cells[name] ?? "").trim() !== ""));
  const readers = await Promise.all(named.map((name) => timesIn(name, table, locale)));
  const [column = "ts", times] = [named[readers.findIndex(Boolean)], readers.find(Boolean)];

  const found: TableMessages = { messages: [], problems: [], unreadColumn: times ? undefined : named[0] };
  for (const row of rows) {
    try {
      const [text, cells] = [textOf(row), cellsOf(row)];
      if (text.trim() !== "") {
        const ts = (await times?.read(cells[column])) ?? cells[column];
        found.messages.push({ place: row.place, message: checkMessage({ ...cells, text, ts }) });
      }
    } catch (error) {
      if (!(error instanceof WinnowError)) {
        throw error;
      }
      found.problems.push(`${row.place}: ${error.message}`);
    }
  }
  return found;
}
