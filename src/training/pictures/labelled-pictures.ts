// Reads a table that gives, for each picture of a folder, the values of a schema's fields.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import type { Seen } from "../../../prompts/sight.ts";
import { WinnowError } from "../../base/errors.ts";
import type { Field, Shape } from "../../extraction/field.ts";
import { nest } from "../../extraction/result.ts";
import { isNothing, type Part, readSeen } from "../../extraction/seen.ts";
import { SourceText } from "../../extraction/source-text.ts";
import { cellOf, type Row } from "../../files/rows.ts";
import { isRecord } from "../../schema/json-schema.ts";
import { excerpt, listSome } from "../../text/excerpt.ts";
import { parseJson } from "../../text/parse-json.ts";
import { titleKey } from "../../text/words.ts";
import type { CoreContext } from "../../tool/context.ts";

export interface LabelledPicture {
  /** Its row, such as "line 7". */
  place: string;
  path: string;
  /** Its fields, as a vision model should give them. */
  seen: Seen;
}

export interface PictureTable {
  name: string;
  rows: Row[];
  /** The column that names each picture, within `folder`. */
  column: string;
  folder: string;
}

type Json = z.infer<ReturnType<typeof z.json>>;

const MOST_PROBLEMS = 50;

const wrong = (problem: string): WinnowError => new WinnowError("invalid_input", problem);

/** A nested field may have a column of its own, such as `vendor.name`. */
function valueAt(object: unknown, path: string[]): unknown {
  const named = (name: string): unknown =>
    Object.entries(isRecord(object) ? object : {}).find(([key]) => titleKey(key) === titleKey(name))?.[1];
  const [first = "", ...rest] = path;
  return rest.length === 0 ? named(first) : (valueAt(named(first), rest) ?? named(path.join(".")));
}

/** A row may hold its values under `fields`, as a result of `winnow extract --json` does. */
function valuesOf(row: Row): unknown {
  const cells = "cells" in row ? row.cells : {};
  return isRecord(cells.fields) ? cells.fields : cells;
}

/** Only case and spacing may differ, since a sign may be all that tells two choices apart, as with "A" and "A-". */
function choiceFor(written: string, { choices }: Field): Json | undefined {
  const plain = (text: string): string =>
    text
      .normalize()
      .toLowerCase()
      .replace(/[\s_]+/g, " ");
  return (
    choices.find((each) => each === written || each === Number(written || NaN)) ??
    choices.find((each) => plain(String(each)) === plain(written))
  );
}

async function checkedValue(field: Field, given: unknown, source: SourceText): Promise<Json> {
  const written = typeof given === "object" ? JSON.stringify(given) : String(given ?? "").trim();
  const choice = choiceFor(written, field);
  if (choice === undefined && isNothing(written)) {
    return null;
  }
  const value = field.type === "boolean" ? z.stringbool().safeParse(written).data : String(choice ?? written);
  if (
    value === undefined ||
    typeof given === "object" ||
    (await readSeen(field, value, source)).length === 0
  ) {
    const wanted: Partial<Record<Field["type"], string>> = {
      enum: `one of ${listSome(field.choices.map(String))}`,
      boolean: "true or false",
    };
    const must = wanted[field.type] ?? `of the type ${field.type}`;
    throw wrong(`${field.path.join(".")} is "${excerpt(written, 40)}", and must be ${must}, or empty.`);
  }
  return value;
}

async function checkedPart(part: Part, given: unknown, source: SourceText): Promise<Json> {
  if ("fields" in part) {
    const items = (typeof given === "string" ? parseJson(given.trim() || "[]") : given) ?? [];
    if (!Array.isArray(items) || !items.every(isRecord)) {
      throw wrong(`${part.path.join(".")} must be a list of objects, in JSON.`);
    }
    return Promise.all(items.map((item) => checkedParts(part.fields, item, source)));
  }
  if (!part.isList) {
    return checkedValue(part, given, source);
  }
  const all = typeof given === "string" ? given.split(";") : [given].flat();
  const values = await Promise.all(all.map((each) => checkedValue(part, each, source)));
  return values.filter((value) => value !== null);
}

async function checkedParts(
  parts: Part[],
  object: unknown,
  source: SourceText,
): Promise<Record<string, Json>> {
  const values: [string[], Json][] = [];
  for (const part of parts) {
    values.push([part.path, await checkedPart(part, valueAt(object, part.path), source)]);
  }
  return nest(values);
}

function pathOf(row: Row, { column, folder }: PictureTable, earlier: LabelledPicture[]): string {
  const file = String(cellOf(row, column) ?? "").trim();
  if (file === "") {
    throw wrong(`It names no picture under "${column}".`);
  }
  const path = resolve(folder, file.replaceAll("\\", "/"));
  if (!existsSync(path)) {
    throw wrong(`There is no file ${excerpt(file, 100)} in ${folder}.`);
  }
  const twin = earlier.find((each) => each.path === path);
  if (twin) {
    throw wrong(`${file} is also in ${twin.place}. Give each picture one row.`);
  }
  return path;
}

/** Does the work for every row, and then fails with all their problems, so that the table is mended in one go. */
export async function forEveryRow<Each extends { place: string }>(
  table: string,
  rows: Each[],
  work: (row: Each) => Promise<unknown>,
): Promise<void> {
  const problems: string[] = [];
  for (const row of rows) {
    try {
      await work(row);
    } catch (error) {
      if (!(error instanceof WinnowError) || !["invalid_input", "too_long"].includes(error.code)) {
        throw error;
      }
      problems.push(`${table}, ${row.place}: ${error.message}`);
    }
  }
  if (problems.length > 0) {
    const rest =
      problems.length > MOST_PROBLEMS ? [`${problems.length - MOST_PROBLEMS} more rows are wrong.`] : [];
    throw wrong([...problems.slice(0, MOST_PROBLEMS), ...rest, "Correct or remove these rows."].join("\n"));
  }
}

export async function labelledPictures(
  table: PictureTable,
  shape: Shape,
  context: CoreContext,
): Promise<LabelledPicture[]> {
  const absent = shape.all.filter(({ path }) =>
    table.rows.every((row) => valueAt(valuesOf(row), path) === undefined),
  );
  if (absent.length > 0) {
    const names = listSome(absent.map(({ path }) => path.join(".")));
    throw wrong(`${table.name} has no column for ${names}. Add one for each field, or change the schema.`);
  }
  const source = new SourceText("", context);
  const pictures: LabelledPicture[] = [];
  await forEveryRow(table.name, table.rows, async (row) => {
    const path = pathOf(row, table, pictures);
    pictures.push({ place: row.place, path, seen: await checkedParts(shape.all, valuesOf(row), source) });
  });
  return pictures;
}
