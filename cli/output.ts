import { type Command, Option } from "commander";
import { drawView, faint } from "../adapters/terminal/draw-view.ts";
import { WinnowError } from "../src/base/errors.ts";
import { readTextFile } from "../src/files/text-file.ts";
import { FORMATS, type Format, type Formatting, formatted } from "../src/formats/formats.ts";
import { type TabulatedResult, tabulate } from "../src/formats/tabulate.ts";
import { checkTemplate } from "../src/formats/template.ts";
import { isRecord } from "../src/schema/json-schema.ts";
import { excerpt } from "../src/text/excerpt.ts";
import { type CoreTool, type Outcome, recordOf } from "../src/tool/tool.ts";
import { printable } from "../src/view.ts";

export interface OutputOptions {
  json?: boolean;
  format?: Format;
  template?: string;
}

/** What came of one input. `text` is there unless the input is a file. */
export type Result = { place?: string; isFile?: boolean } & (
  | { text?: string; outcome: Outcome }
  | { error: WinnowError }
);

/** Turns results into what is printed. */
export interface Output {
  /** Nothing is printed until all the results are in. */
  isDeferred: boolean;
  linesFor(result: Result): string[];
  end(): string[];
}

export function addFormatOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <name>", "Print all the results as one document or table")
        .choices(FORMATS)
        .conflicts("json"),
    )
    .addOption(
      new Option("--template <text|file>", "Print each result through a Mustache template").conflicts([
        "json",
        "format",
      ]),
    );
}

const problemIn = ({ code, message }: WinnowError): TabulatedResult["error"] => ({ code, message });

/** The line for a file says which it is. */
function jsonLine(result: Result): string[] {
  const said = "error" in result ? { error: problemIn(result.error) } : result.outcome.result;
  return [JSON.stringify(result.isFile && isRecord(said) ? { source: result.place, ...said } : said)];
}

function viewLines(result: Result): string[] {
  if ("error" in result) {
    return [];
  }
  const { place, text, outcome } = result;
  const heading = place && faint(printable(text === undefined ? place : `${place}: ${excerpt(text, 80)}`));
  return heading ? [heading, drawView(outcome.view), ""] : [drawView(outcome.view)];
}

/** A table needs every row before it knows its columns. */
function documentOutput(formatting: Formatting, tool: CoreTool, isMany: boolean): Output {
  const entries: TabulatedResult[] = [];
  return {
    isDeferred: true,
    linesFor(result) {
      entries.push(
        "error" in result
          ? { source: result.place ?? "", error: problemIn(result.error) }
          : { source: result.place ?? "", text: result.text, record: recordOf(tool, result.outcome.result) },
      );
      return [];
    },
    end() {
      const only = entries[0]?.record;
      const text = (isMany ? tabulate(entries, formatting) : only && formatted(only, formatting))?.replace(
        /\n$/,
        "",
      );
      return text ? [process.stdout.isTTY ? printable(text) : text] : [];
    },
  };
}

export function readTemplate(given: string | undefined): string | undefined {
  if (given === undefined) {
    return undefined;
  }
  const template = given.includes("{{") ? given : readTextFile(given);
  if (checkTemplate(template).length === 0) {
    throw new WinnowError("usage", "The template names no field. Write one as {{total}}.");
  }
  return template;
}

export function plainOutput(json: boolean | undefined): Output {
  return { isDeferred: false, linesFor: json ? jsonLine : viewLines, end: () => [] };
}

/** `isMany`: the inputs are rows or files, each of which is named in the result. */
export function outputFor(
  { json, format, template }: OutputOptions,
  tool: CoreTool,
  isMany: boolean,
): Output {
  return format || template ? documentOutput({ format, template }, tool, isMany) : plainOutput(json);
}
