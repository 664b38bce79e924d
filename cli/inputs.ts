import { existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { WinnowError } from "../src/base/errors.ts";
import { sha256 } from "../src/base/sha256.ts";
import { filesAt } from "../src/files/folder.ts";
import { cellOf, type Row, readRows } from "../src/files/rows.ts";
import { readBytes } from "../src/files/text-file.ts";
import { transcriptOf } from "../src/text/transcript.ts";
import { readConversations } from "../src/tool/conversations.ts";
import type { InputDocument } from "../src/tool/input-documents.ts";
import type { Session } from "./session.ts";

const STANDARD_INPUT = "standard input";

export interface InputOptions {
  input?: string;
  file?: string[];
  thread?: string;
  column: string;
}

/** One thing to work on. It is read only when its turn comes, so that a bad one fails alone. */
export interface Input {
  /** Where it comes from, unless it is the only one. */
  place?: string;
  /** For a file: a hash of its contents. */
  digest?(): string;
  read(): InputDocument | Promise<InputDocument>;
}

export function addColumnOption(command: Command): Command {
  return command.option("--column <name>", "The column that holds the text", "text");
}

export function addInputOptions(command: Command): Command {
  command.option(
    "--input <file>",
    "Take each row of a JSON Lines, JSON, CSV, TSV, Excel or text file; - is standard input",
  );
  return addColumnOption(command).option(
    "--file <paths...>",
    "Take the whole of each file, or of each in a folder: text, PDF, Word, Excel or a picture",
  );
}

/** Of any kind that Winnow reads. `-` is standard input. */
export async function readFile(
  path: string,
  { runtime }: Pick<Session, "runtime">,
): Promise<InputDocument & { name: string }> {
  const [name, bytes] =
    path === "-" ? [STANDARD_INPUT, await buffer(process.stdin)] : [path, readBytes(path)];
  return { name, ...(await runtime.files.read(name, bytes)) };
}

export async function readRowsOf(path: string, column: string, session: Session): Promise<Row[]> {
  const { name, text } = await readFile(path, session);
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

function fileInputs(paths: string[], session: Session): Input[] {
  const files = paths.flatMap(filesAt);
  if (files.length === 0) {
    throw new WinnowError("invalid_input", `There are no files in ${paths.join(", ")}. Check the path.`);
  }
  return files.map((place) => ({
    place,
    digest: place === "-" ? undefined : () => sha256(readBytes(place)),
    read: () => readFile(place, session),
  }));
}

const isBlank = (bytes: Buffer): boolean => /^\s*$/.test(bytes.toString("latin1"));

const rowInputs = (rows: Row[], column: string): Input[] =>
  rows.map((row) => ({ place: row.place, read: () => ({ text: textOf(row, column) }) }));

async function threadInput(thread: string, { community, runtime }: Session): Promise<Input> {
  await readConversations(runtime.context(community), { isEssential: false });
  const text = transcriptOf(community.existingArchive?.messages.inThread(thread) ?? []);
  if (text === "") {
    throw new WinnowError(
      "usage",
      `The archive has no thread "${thread}". "winnow search --json" gives each hit's thread.`,
    );
  }
  return { read: () => ({ text }) };
}

/** A command's inputs. With `asList`, each argument or line is one input. Otherwise they are joined. */
export async function readInputs(
  words: string[],
  options: InputOptions,
  session: Session,
  asList = false,
): Promise<Input[]> {
  const { input, file, thread, column } = options;
  if ([words[0], input, file, thread].filter((way) => way !== undefined).length > 1) {
    throw new WinnowError(
      "usage",
      "Give the text in one way only: as an argument, with --input, or with --file.",
    );
  }
  if (file) {
    return fileInputs(file, session);
  }
  if (thread !== undefined) {
    return [await threadInput(thread, session)];
  }
  if (words.length > 0) {
    return (asList ? words : [words.join(" ")]).map((text) => ({ read: () => ({ text }) }));
  }

  const missing = new WinnowError(
    "usage",
    "There is no text. Give it as an argument, on standard input, with --input or with --file.",
  );
  if (input === undefined && process.stdin.isTTY) {
    throw missing;
  }
  if (input === undefined && !asList) {
    const bytes = await buffer(process.stdin);
    if (isBlank(bytes)) {
      throw missing;
    }
    const { text, image } = await session.runtime.files.read(STANDARD_INPUT, bytes);
    return [{ read: () => ({ text: text.replace(/(?<![\r\n\t ])[\r\n\t ]+$/, ""), image }) }];
  }
  return rowInputs(await readRowsOf(input ?? "-", column, session), column);
}

/** The rows on standard input, which may be empty. */
export async function pipedRows(column: string, { runtime }: Session): Promise<Input[]> {
  const bytes = process.stdin.isTTY ? Buffer.alloc(0) : await buffer(process.stdin);
  if (isBlank(bytes)) {
    return [];
  }
  const { text } = await runtime.files.read(STANDARD_INPUT, bytes);
  return rowInputs(readRows(STANDARD_INPUT, text, { name: column, flag: "--column" }), column);
}

/**
 * Refuses an argument that names a file. The tool would take the name for its text, and silently find
 * nothing.
 */
export function refuseFileNames(words: string[]): void {
  if (words.length > 0 && words.every((word) => /\.[a-z]{2,5}$/i.test(word) && existsSync(word))) {
    throw new WinnowError("usage", `${words[0]} is a file. Give it with --file, or its rows with --input.`);
  }
}
