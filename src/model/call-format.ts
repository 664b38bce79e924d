import { isRecord, type JsonSchema, mainVariant } from "../schema/json-schema.ts";
import type { ToolCall } from "./prompt.ts";

// How tools and calls read as plain text, for a model that is not given them through a server's template.

export interface ToolDefinition {
  name: string;
  description: string;
  parameters: JsonSchema;
}

/** JSON on one line with a space after each comma and colon, as models are used to seeing it. */
export function spacedJson(value: unknown): string {
  if (Array.isArray(value)) {
    return `[${value.map(spacedJson).join(", ")}]`;
  }
  if (!isRecord(value)) {
    return JSON.stringify(value ?? null);
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}: ${spacedJson(item)}`).join(", ")}}`;
}

function typeText(schema: JsonSchema): string {
  const variant = mainVariant(schema);
  if (variant.enum) {
    return variant.enum.map(spacedJson).join(" | ");
  }
  if (variant.type === "array") {
    return `${typeText(variant.items ?? {})}[]`;
  }
  return variant.type === "object" ? `{${parametersText(variant)}}` : variant.type;
}

function parametersText({ properties = {} }: JsonSchema): string {
  return Object.entries(properties)
    .map(([key, property]) => `${key}: ${typeText(property)}`)
    .join(", ");
}

/** The instructions, then a line for each tool. A lone tool needs none: its prompt says what to write. */
export function instructionsText(instructions: string, tools: ToolDefinition[]): string {
  if (tools.length === 1) {
    return instructions;
  }
  const lines = tools.map(
    (tool) => `- ${tool.name}(${parametersText(tool.parameters)}): ${tool.description}`,
  );
  return `${instructions}\n\nTools:\n${lines.join("\n")}`;
}

/** With no choice of tool, the arguments are the whole call. */
export function callText(call: ToolCall, tools: ToolDefinition[]): string {
  return spacedJson(tools.length === 1 ? call.arguments : { name: call.name, arguments: call.arguments });
}

/** The schema of what `callText` writes. */
export function callSchema(tools: ToolDefinition[]): JsonSchema {
  if (tools.length === 1 && tools[0]) {
    return tools[0].parameters;
  }
  const calls = tools.map(({ name, parameters }) => ({
    type: "object",
    properties: { name: { type: "string", enum: [name] }, arguments: parameters },
    required: ["name", "arguments"],
  }));
  return { anyOf: calls };
}
