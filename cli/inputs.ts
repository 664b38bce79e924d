import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { WinnowError } from "../src/errors.ts";
import { cellOf, type Row, readRows } from "../src/files/rows.ts";
import { decodeText, readTextFile } from "../src/files/text-file.ts";

const STANDARD_INPUT = "standard input";

export interface InputOptions {
  input?: string;
  file?: string[];
  column: string;
}

/** One text to work on. It is read only when its turn comes, so that a bad one fails alone. */
export interface Input {
  /** Where it comes from, unless it is the only one. */
  place?: string;
  read(): string;
}

export function addColumnOption(command: Command): Command {
  return command.option("--column <name>", "The column that holds the text", "text");
}

export function addInputOptions(command: Command): Command {
  command.option(
    "--input <file>",
    "Take each row of a JSON Lines, JSON, CSV, TSV or text file; - is standard input",
  );
  return addColumnOption(command).option("--file <paths...>", "Take the whole of each text file");
}

const readStandardInput = async (): Promise<string> =>
  decodeText(await buffer(process.stdin), STANDARD_INPUT);

export async function readRowsOf(path: string, column: string): Promise<Row[]> {
  const [name, text] =
    path === "-" ? [STANDARD_INPUT, await readStandardInput()] : [path, readTextFile(path)];
  const rows = readRows(name, text, { name: column, flag: "--column" });
  if (rows.length === 0) {
    throw new WinnowError("invalid_input", `There are no rows in ${name}. Check that it is the right file.`);
  }
  return rows;
}

export function textOf(row: Row, column: string): string {
  const cell = cellOf(row, column);
  if (typeof cell === "string" || typeof cell === "number") {
    return String(cell);
  }
  throw new WinnowError("invalid_input", `It has no text under "${column}".`);
}

/** The texts that a command was given. For `asList`, each argument or line is one; otherwise they are joined. */
export async function readInputs(words: string[], options: InputOptions, asList = false): Promise<Input[]> {
  const { input, file, column } = options;
  if ([words.length > 0, input !== undefined, file !== undefined].filter(Boolean).length > 1) {
    throw new WinnowError(
      "usage",
      "Give the text in one way only: as an argument, with --input, or with --file.",
    );
  }
  if (file) {
    return file.map((path) => ({ place: path, read: () => readTextFile(path) }));
  }
  if (words.length > 0) {
    return (asList ? words : [words.join(" ")]).map((text) => ({ read: () => text }));
  }

  const missing = new WinnowError(
    "usage",
    "There is no text. Give it as an argument, on standard input, or with --input FILE.",
  );
  if (input === undefined && process.stdin.isTTY) {
    throw missing;
  }
  if (input === undefined && !asList) {
    const text = (await readStandardInput()).trimEnd();
    if (text === "") {
      throw missing;
    }
    return [{ read: () => text }];
  }
  const rows = await readRowsOf(input ?? "-", column);
  return rows.map((row) => ({ place: row.place, read: () => textOf(row, column) }));
}
