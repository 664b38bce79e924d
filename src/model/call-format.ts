import { isRecord, type JsonSchema, mainVariant } from "../schema/json-schema.ts";
import { portableSchema } from "../schema/portable-schema.ts";
import type { ModelProfile } from "./model-profile.ts";
import type { ToolCall, ToolDefinition } from "./prompt.ts";

// How tools and calls read as plain text, for a model that is not given them through a server's template.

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

export interface CallFormat {
  /** The system message. */
  instructions(instructions: string, tools: ToolDefinition[]): string;
  call(call: ToolCall, tools: ToolDefinition[]): string;
  /** The schema of what `call` writes. */
  schema(tools: ToolDefinition[]): JsonSchema;
}

function withTools(
  instructions: string,
  tools: ToolDefinition[],
  parametersText: (schema: JsonSchema) => string,
): string {
  const lines = tools.map(
    (tool) => `- ${tool.name}(${parametersText(tool.parameters)}): ${tool.description}`,
  );
  return `${instructions}\n\nTools:\n${lines.join("\n")}`;
}

const namedCall = (call: ToolCall): string => spacedJson({ name: call.name, arguments: call.arguments });

function namedCallSchema(tools: ToolDefinition[]): JsonSchema {
  const calls = tools.map(({ name, parameters }) => ({
    type: "object",
    properties: { name: { type: "string", enum: [name] }, arguments: parameters },
    required: ["name", "arguments"],
  }));
  return { anyOf: calls };
}

function fullType(schema: JsonSchema): string {
  const variant = mainVariant(schema);
  if (variant.enum) {
    return variant.enum.map(spacedJson).join(" | ");
  }
  if (variant.type === "array") {
    return `${fullType(variant.items ?? {})}[]`;
  }
  return variant.type === "object" ? `{${fullParameters(variant)}}` : variant.type;
}

function fullParameters({ properties = {} }: JsonSchema): string {
  return Object.entries(properties)
    .map(([key, property]) => `${key}: ${fullType(property)}`)
    .join(", ");
}

/**
 * The format for a stock model. With a single tool, the tool is not listed and the reply is only its
 * arguments.
 */
export const GENERAL_FORMAT: CallFormat = {
  instructions: (instructions, tools) =>
    tools.length === 1 ? instructions : withTools(instructions, tools, fullParameters),
  call: (call, tools) => (tools.length === 1 ? spacedJson(call.arguments) : namedCall(call)),
  schema: (tools) => (tools.length === 1 && tools[0] ? tools[0].parameters : namedCallSchema(tools)),
};

function briefType({ type, enum: choices, items }: JsonSchema): string {
  if (choices) {
    return `: ${choices.join("|")}`;
  }
  if (type === "array") {
    return items?.enum ? `: list of ${items.enum.join("|")}` : ": list";
  }
  return type && type !== "string" ? `: ${type}` : "";
}

export function briefParameters(schema: JsonSchema): string {
  return Object.entries(portableSchema(schema).properties ?? {})
    .map(([key, property]) => key + briefType(property))
    .join(", ");
}

/**
 * The tuned model's JSON format, which models/chat-template.jinja reproduces on a server. A call is bare
 * JSON without `<tool_call>` tags. Adapters for Qwen need that, since its vectors for those tags are
 * untrained.
 */
export const TUNED_FORMAT: CallFormat = {
  instructions: (instructions, tools) => withTools(instructions, tools, briefParameters),
  call: namedCall,
  schema: namedCallSchema,
};

export const jsonFormatOf = ({ prompts }: ModelProfile): CallFormat =>
  prompts > 0 ? TUNED_FORMAT : GENERAL_FORMAT;
