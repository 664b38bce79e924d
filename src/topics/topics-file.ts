import { extname } from "node:path";
import { WinnowError } from "../base/errors.ts";
import { parseDocument } from "../files/document.ts";
import { type Column, cellOf, type Row, readRows, requireColumn } from "../files/rows.ts";
import { readTextFile } from "../files/text-file.ts";
import { isRecord } from "../schema/json-schema.ts";
import { checkTopics, type Topic } from "./topic.ts";

/** The list in `topics: [...]`, or a bare one, unless the file is a table of labelled texts. */
function listedTopics(path: string, text: string): unknown {
  const isPastedList = extname(path) === "" && /^\s*(-\s|\[)/.test(text);
  const isDocument = isPastedList || /\.ya?ml$/i.test(path) || /^[ \t]*(\{\s*)?"?topics"?\s*:/m.test(text);
  if (!isDocument && !(/\.json$/i.test(path) && !/^\s*\{.*\}[^\S\n]*\n\s*\{/.test(text))) {
    return undefined;
  }
  const document = parseDocument(text, path);
  if (isRecord(document)) {
    return document.topics ?? null;
  }
  const isTable = Array.isArray(document) && document.some((item) => isRecord(item) && "text" in item);
  return isTable ? undefined : document;
}

function groupByLabel(rows: Row[], path: string, labelColumn: string): unknown[] {
  const groups = new Map<string, { topic: string; examples: unknown[] }>();
  for (const row of rows) {
    const topic =
      "problem" in row
        ? ""
        : String(cellOf(row, labelColumn) ?? "")
            .normalize()
            .trim();
    if (topic === "") {
      const problem =
        "problem" in row ? row.problem : `It has no ${labelColumn}. Give it one, or remove the row.`;
      throw new WinnowError("invalid_input", `${path}, ${row.place}: ${problem}`);
    }
    // Sorting settles which spelling of a label is kept, whatever the order of the rows.
    const group = groups.get(topic.toLowerCase()) ?? { topic, examples: [] };
    if (topic < group.topic) {
      group.topic = topic;
    }
    group.examples.push(cellOf(row, "text") ?? "");
    groups.set(topic.toLowerCase(), group);
  }
  return [...groups.values()];
}

/** Reads `topics: [{topic, description, examples}]` in YAML or JSON, or a table of texts and their labels. */
export function parseTopics(text: string, path: string, label: Column = { name: "label" }): Topic[] {
  const listed = listedTopics(path, text);
  if (listed !== undefined) {
    return checkTopics(listed, path);
  }
  const rows = readRows(path, text, { name: "text" });
  requireColumn(rows, path, label);
  return checkTopics(groupByLabel(rows, path, label.name), path);
}

export function readTopicsFile(path: string): Topic[] {
  return parseTopics(readTextFile(path), path);
}
