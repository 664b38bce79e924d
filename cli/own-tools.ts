import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { codeOf, messageOf, WinnowError } from "../src/base/errors.ts";
import { isRecord } from "../src/schema/json-schema.ts";
import { defineTool, type Tool } from "../src/tool/tool.ts";

const isTool = (value: unknown): value is Tool =>
  isRecord(value) && typeof value.name === "string" && typeof value.run === "function" && "input" in value;

const IMPORT_REMEDY =
  'Its imports are looked for from its own folder. Keep it in a project that has "winnow", "zod" and whatever else it imports.';

/** The tools that a JavaScript module exports, one by one or in a list. */
export async function importTools(path: string): Promise<Tool[]> {
  const remedy = "Name a JavaScript module that exports tools made with defineTool.";
  if (!existsSync(path)) {
    throw new WinnowError("usage", `There is no file ${path}. ${remedy}`);
  }
  const exported: object = await import(pathToFileURL(path).href).catch((error: unknown) => {
    const advice = codeOf(error)?.endsWith("MODULE_NOT_FOUND") ? IMPORT_REMEDY : remedy;
    throw new WinnowError("usage", `Could not load ${path}: ${messageOf(error)}\n${advice}`);
  });
  const tools = [...new Set(Object.values(exported).flat())].filter(isTool);
  if (tools.length === 0) {
    throw new WinnowError("usage", `${path} exports no tool. ${remedy}`);
  }
  return tools.map(defineTool);
}
