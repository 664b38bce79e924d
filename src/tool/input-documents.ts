import { spoilsOnlyItsInput, WinnowError } from "../base/errors.ts";
import type { Reading } from "../files/file-reader.ts";
import { tableColumn } from "../files/rows.ts";
import { fileName, formattingIn } from "../formats/formats.ts";
import { tabulate } from "../formats/tabulate.ts";
import { excerpt } from "../text/excerpt.ts";
import { viewText } from "../view.ts";
import type { CoreContext } from "./context.ts";
import { parametersOf } from "./parameters.ts";
import { type CoreTool, type Outcome, recordOf, runTool } from "./tool.ts";

/** Something that a member gave a tool to work on. It has a name if it is a file. */
export interface InputDocument extends Reading {
  name?: string;
}

type Input = Record<string, unknown>;

const MOST_SLOW_ROWS = 25;

/**
 * How many rows to run at once. A fast tool takes one at a time if this input makes it call a language or
 * vision model.
 */
export const quickRows = (tool: CoreTool, inputs: Input[]): number | undefined =>
  inputs.some(({ engine, image }) => engine === "model" || image) ? undefined : tool.rowsAtOnce;

/** The most rows or files in one request. The limit is low for tools that take seconds for each. */
export const mostRows = (tool: CoreTool, inputs: Input[]): number =>
  Math.max(quickRows(tool, inputs) ?? 0, MOST_SLOW_ROWS);

/** Whether the tool's subject is a text or a picture to work on, and not a name or a query. */
export function takesDocuments(tool: CoreTool): boolean {
  const [subject] = parametersOf(tool);
  return Boolean(subject?.key === "text" || subject?.schema.messages || subject?.schema.picture);
}

/** The tool's input, with the reading as its subject. A picture itself goes only to a tool that can use it. */
export function inputWith(tool: CoreTool, input: Input, { name, text, image }: InputDocument): Input {
  const parameters = parametersOf(tool);
  const [subject, picture] = [parameters[0], parameters.find(({ schema }) => schema.picture)];
  if (subject === picture && !image) {
    const problem = name ? `${name} is not a picture.` : "There is no picture.";
    throw new WinnowError("invalid_input", `${problem} Give me a PNG, JPEG or WebP file.`);
  }
  if (image && !picture && text.trim() === "") {
    throw new WinnowError(
      "invalid_input",
      `I can read no text in ${name ?? "the picture"}. Try a sharper one.`,
    );
  }
  return {
    ...input,
    ...(subject && { [subject.key]: text }),
    ...(picture && image && { [picture.key]: image }),
    ...(subject === picture && { text }),
  };
}

/** A row that fails says why, and the rest go on. */
async function runOnEach(
  tool: CoreTool,
  input: Input,
  rows: InputDocument[],
  context: CoreContext,
): Promise<Outcome> {
  const most = mostRows(tool, [input]);
  if (rows.length > most) {
    throw new WinnowError(
      "too_long",
      `That is ${rows.length} rows, and I take ${most} at a time for this. Split it up.`,
    );
  }
  const { formatting, rest } = formattingIn(input);
  const runOn = async (row: InputDocument): Promise<Outcome> =>
    runTool(tool, inputWith(tool, rest, row), context);
  const done = await Promise.all(
    rows.map(async (row) => {
      const source = row.name ?? excerpt(row.text, 120);
      try {
        const { result, view } = await runOn(row);
        return { result, source, record: recordOf(tool, result), shown: viewText(view) };
      } catch (error) {
        if (!spoilsOnlyItsInput(error)) {
          throw error;
        }
        const told = { code: error.code, message: context.requester.explain(error) };
        return { result: { error: told }, source, error: told, shown: told.message };
      }
    }),
  );
  const wanted = formatting ?? { format: "csv" };
  const file = { name: fileName(wanted), text: tabulate(done, wanted) };
  const items = done.map(({ shown, source }) => ({ text: shown, caption: source }));
  return {
    isByRow: true,
    result: done.map(({ result }) => result),
    view: { title: `${rows.length} rows`, items, file: formatting || tool.record ? file : undefined },
  };
}

/**
 * Runs a tool on what a member gave it. A table with a `text` column is taken row by row, and several files one
 * by one, with the message that they came in. Anything else is one text.
 */
export async function runOnDocuments(
  tool: CoreTool,
  input: Input,
  documents: InputDocument[],
  context: CoreContext,
): Promise<Outcome> {
  const [subject] = parametersOf(tool);
  if (!subject || !takesDocuments(tool)) {
    return runTool(tool, input, context);
  }
  const typed = [input[subject.key]].flat().filter((text) => typeof text === "string");
  const all = typed.length > 0 ? [...documents, { text: typed.join("\n") }] : documents;
  if (subject.schema.messages) {
    const messagesIn = ({ text }: InputDocument): string[] =>
      tableColumn(text, "text") ?? text.split(/[\n\f]\s*/);
    const messages = [...typed, ...documents.flatMap(messagesIn).filter(Boolean)];
    return runTool(tool, { ...input, [subject.key]: all.length > 0 ? messages : undefined }, context);
  }

  const files = all.filter(({ name }) => name !== undefined);
  const isRow = (each: InputDocument): boolean =>
    Boolean(each.name) || (files.length > 1 && documents.includes(each));
  const rows = all.flatMap(
    (each): InputDocument[] =>
      tableColumn(each.text, "text")?.map((text) => ({ text })) ?? (isRow(each) ? [each] : []),
  );
  if (rows.length > 1 && !subject.schema.whole) {
    return runOnEach(tool, input, rows, context);
  }
  if (all.length === 0) {
    return runTool(tool, input, context);
  }
  // Files come first, so that their first lines and page numbers stay where they were.
  const texts = [...new Set([...files, ...all])].flatMap(({ text }) => tableColumn(text, "text") ?? text);
  return runTool(
    tool,
    inputWith(tool, input, { ...files[0], text: texts.filter(Boolean).join("\n") }),
    context,
  );
}
