import { isRecord, type JsonSchema, type Variant, variantsOf } from "../schema/json-schema.ts";
import { briefParameters, type CallFormat } from "./call-format.ts";
import type { ModelProfile } from "./model-profile.ts";
import type { ToolCall, ToolDefinition } from "./prompt.ts";

// The embedded tuned model writes a call as a few lines, without JSON's keys and punctuation. Each value is a cell that
// starts with a space, as words in running text do, so that the model copies the very tokens that it has read.

/** Stands between the cells of a line. It is one token, and rare in chat. */
export const ARROW = "→";

/** One value's schema. With `choices`, it is one of those. */
export interface Cell {
  schema: Variant;
  choices?: unknown[];
}

/**
 * - `items`: a line for each item of the only argument. An item is one cell, or an object's cells.
 * - `values`: a line for each argument, in order.
 * - `keyed`: a line for each argument that is given, after its key. A list has a cell for each item.
 */
export type Layout =
  | { kind: "items"; key: string; list: Variant; keys: string[] | undefined; cells: Cell[] }
  | { kind: "values"; keys: string[]; cells: Cell[] }
  | { kind: "keyed"; required: string[]; entries: Map<string, { cell: Cell; list: Variant | undefined }> };

/** A value that may be a name or a whole object, such as a schema, is written as the name. */
function cellOf(schema: JsonSchema): Cell | undefined {
  const variants = variantsOf(schema).filter(({ type }) => type !== "object");
  const [first] = variants;
  const choices = variants.map(
    ({ type, enum: listed }) => listed ?? { null: [null], boolean: [true, false] }[String(type)],
  );
  if (first && choices.every((some) => some?.every((choice) => !/[\n→]/.test(String(choice))))) {
    return { schema: first, choices: choices.flat() };
  }
  const isFree =
    variants.length === 1 && !first?.enum && ["string", "integer", "number"].includes(first?.type ?? "");
  return first && isFree ? { schema: first } : undefined;
}

function listOf(schema: JsonSchema): Variant | undefined {
  const [only, another] = variantsOf(schema);
  return only?.type === "array" && !another ? only : undefined;
}

/** The cells of an object that has nothing but required values. */
function recordOf({
  properties = {},
  required = [],
}: JsonSchema): { keys: string[]; cells: Cell[] } | undefined {
  const keys = Object.keys(properties);
  const cells = keys.flatMap((key) => (required.includes(key) && cellOf(properties[key] ?? {})) || []);
  return keys.length > 0 && cells.length === keys.length ? { keys, cells } : undefined;
}

function itemsLayout({ properties = {}, required = [] }: JsonSchema): Layout | undefined {
  const [[key, schema] = ["", {}], another] = Object.entries(properties);
  const list = !another && required.includes(key) ? listOf(schema) : undefined;
  const cell = list && cellOf(list.items ?? {});
  const item = cell ? { keys: undefined, cells: [cell] } : recordOf(list?.items ?? {});
  return list && item && { kind: "items", key, list, ...item };
}

function keyedLayout({ properties = {}, required = [] }: JsonSchema): Layout | undefined {
  const entries = Object.entries(properties).flatMap(([key, schema]) => {
    const list = listOf(schema);
    const cell = /^\w+$/.test(key) && cellOf(list ? (list.items ?? {}) : schema);
    return cell ? [[key, { cell, list }] as const] : [];
  });
  return entries.length === Object.keys(properties).length
    ? { kind: "keyed", required, entries: new Map(entries) }
    : undefined;
}

/** Undefined for arguments that are too deeply nested for lines. Among several tools, a call always has its keys. */
export function layoutOf({ parameters }: ToolDefinition, isAlone: boolean): Layout | undefined {
  const record = isAlone ? recordOf(parameters) : undefined;
  const unkeyed: Layout | undefined = record
    ? { kind: "values", ...record }
    : isAlone
      ? itemsLayout(parameters)
      : undefined;
  return unkeyed ?? keyedLayout(parameters);
}

/** Whether the model is asked for lines. A lone tool that it has not learnt may need values of several lines. */
export function takesLines({ prompts, tools: learnt }: ModelProfile, tools: ToolDefinition[]): boolean {
  const isAlone = tools.length === 1;
  return (
    prompts >= 2 && tools.every((tool) => layoutOf(tool, isAlone) && (!isAlone || learnt.includes(tool.name)))
  );
}

export const cellText = (value: unknown): string =>
  ` ${String(value)
    .replace(/[\r\n]+/g, " ")
    .replaceAll(ARROW, ">")
    .trim()}`;

interface Line {
  key?: string;
  values: unknown[];
  last: Cell | undefined;
}

function linesOf(given: Record<string, unknown>, layout: Layout | undefined): Line[] {
  if (layout?.kind === "items") {
    const { key, keys, cells } = layout;
    return [given[key] ?? []].flat().map((item) => ({
      values: keys && isRecord(item) ? keys.map((each) => item[each]) : [item],
      last: cells.at(-1),
    }));
  }
  if (layout?.kind === "values") {
    return layout.keys.map((key, index) => ({ values: [given[key]], last: layout.cells[index] }));
  }
  return Object.entries(given).map(([key, value]) => ({
    key,
    values: [value].flat(),
    last: layout?.entries.get(key)?.cell,
  }));
}

/**
 * A line that ends in a choice always has its line break, which code writes with the rest of that choice. A last line
 * of free text has none, since the model would have to write it.
 */
function callText({ name, arguments: given }: ToolCall, tools: ToolDefinition[]): string {
  const tool = tools.find((each) => each.name === name);
  const lines = linesOf(isRecord(given) ? given : {}, tool && layoutOf(tool, tools.length === 1));
  const texts = lines.map(
    ({ key, values }) => `${key ? `${key}:` : ""}${values.map(cellText).join(` ${ARROW}`)}`,
  );
  const end = lines.length === 0 || lines.at(-1)?.last?.choices ? "\n" : "";
  const all = tools.length > 1 ? [name, ...texts] : texts;
  return all.length > 0 ? all.join("\n") + end : "";
}

/** Parameters that start with an underscore belong to every tool, and the model knows them. */
function toolLine({ name, description, parameters }: ToolDefinition): string {
  const own = Object.entries(parameters.properties ?? {}).filter(([key]) => !key.startsWith("_"));
  return `- ${name}(${briefParameters({ ...parameters, properties: Object.fromEntries(own) })}): ${description}`;
}

/** The heading tells the model to write lines. Under "Tools:", as on a server, it writes JSON. */
export const LINE_FORMAT: Omit<CallFormat, "schema"> = {
  instructions: (instructions, tools) =>
    tools.length === 1 ? instructions : `${instructions}\n\nCommands:\n${tools.map(toolLine).join("\n")}`,
  call: callText,
};
