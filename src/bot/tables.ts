import { WinnowError } from "../errors.ts";
import { tableColumn } from "../files/rows.ts";
import { isRecord } from "../schema/json-schema.ts";
import { excerpt } from "../text/excerpt.ts";
import { parametersOf } from "./parameters.ts";
import { type CoreContext, type CoreTool, type Outcome, runTool } from "./tool.ts";
import { viewText } from "./view.ts";

/** The most rows of a table in one request, for a tool that takes them one by one. Each costs it seconds. */
const MOST_SLOW_ROWS = 25;

async function runOnRows(
  tool: CoreTool,
  input: object,
  texts: string[],
  context: CoreContext,
): Promise<Outcome> {
  const most = tool.rowsAtOnce ?? MOST_SLOW_ROWS;
  if (texts.length > most) {
    throw new WinnowError(
      "too_long",
      `The table has ${texts.length} rows, and I take ${most} at a time for this. Split it up.`,
    );
  }
  const rows = await Promise.all(
    texts.map(async (text) => ({ text, ...(await runTool(tool, { ...input, text }, context)) })),
  );
  return {
    isByRow: true,
    result: rows.map(({ result }) => result),
    view: {
      title: `${rows.length} rows`,
      items: rows.map(({ text, view }) => ({ text: viewText(view), caption: excerpt(text, 120) })),
    },
  };
}

/** Runs a tool on what a member gave it. A table with a `text` column is taken row by row. */
export function runOnText(tool: CoreTool, input: unknown, context: CoreContext): Promise<Outcome> {
  const [subject] = parametersOf(tool);
  const isList = subject?.schema.messages;
  if (!isRecord(input) || !subject || !(isList || subject.key === "text")) {
    return runTool(tool, input, context);
  }
  const texts = tableColumn([input[subject.key]].flat().join("\n"), "text");
  if (!texts) {
    return runTool(tool, input, context);
  }
  return isList
    ? runTool(tool, { ...input, [subject.key]: texts }, context)
    : runOnRows(tool, input, texts, context);
}
