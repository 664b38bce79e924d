import type { OpenAI } from "openai";
import { type JsonSchema, variantsOf } from "../schema/json-schema.ts";
import { callSchema, callText, instructionsText, type ToolDefinition } from "./call-text.ts";
import type { Dialogue } from "./prompt.ts";

export type ChatRequest = Omit<OpenAI.ChatCompletionCreateParamsNonStreaming, "model">;
type Message = OpenAI.ChatCompletionMessageParam;

/** Keeps to what every server's grammar can take. The finer checks are made after parsing. */
export function portableSchema(schema: JsonSchema): JsonSchema {
  const variants = variantsOf(schema).map((variant): JsonSchema => {
    const { type, description, enum: choices, properties, required, items, minItems, maxItems } = variant;
    const entries = Object.entries(properties ?? {}).map(([key, value]) => [key, portableSchema(value)]);
    return {
      type,
      description,
      enum: type === "null" ? undefined : choices,
      ...(properties && { properties: Object.fromEntries(entries), required, additionalProperties: false }),
      ...(items && { items: portableSchema(items), minItems, maxItems: maxItems && Math.min(maxItems, 100) }),
    };
  });
  return variants.length === 1 && variants[0] ? variants[0] : { anyOf: variants };
}

function toRequest(dialogue: Dialogue, system: string, history: Message[]): ChatRequest {
  const { input: text, image: url } = dialogue;
  const last: Message = {
    role: "user",
    content: url
      ? [
          { type: "image_url", image_url: { url } },
          { type: "text", text },
        ]
      : text,
  };
  return {
    messages: [{ role: "system", content: system }, ...history, last],
    max_tokens: dialogue.maxTokens,
    // Ollama takes an omitted temperature or top_p to be 1, so both are always sent.
    temperature: dialogue.temperature ?? 0,
    top_p: 0.95,
    seed: dialogue.seed ?? 0,
  };
}

/** Asks for a tool call. "required" is the one way of forcing it that no server refuses or misreads. */
export function toolRequest(dialogue: Dialogue, tools: ToolDefinition[]): ChatRequest {
  const history = (dialogue.exchanges ?? []).flatMap(({ input, call }, index): Message[] => {
    // Mistral's template accepts only ids of nine letters and digits.
    const id = `call${String(index).padStart(5, "0")}`;
    const called = { name: call.name, arguments: JSON.stringify(call.arguments) };
    return [
      { role: "user", content: input },
      { role: "assistant", content: "", tool_calls: [{ id, type: "function", function: called }] },
      // The protocol wants an answer to every call, but a result is never shown to the model.
      { role: "tool", tool_call_id: id, content: "Done." },
    ];
  });
  return {
    ...toRequest(dialogue, dialogue.instructions, history),
    tools: tools.map((tool) => ({
      type: "function",
      function: { ...tool, parameters: { ...tool.parameters } },
    })),
    tool_choice: "required",
  };
}

/** Asks for the same call as constrained JSON, from a server that cannot be made to call a tool. */
export function jsonRequest(dialogue: Dialogue, tools: ToolDefinition[]): ChatRequest {
  const history = (dialogue.exchanges ?? []).flatMap(({ input, call }): Message[] => [
    { role: "user", content: input },
    { role: "assistant", content: callText(call, tools) },
  ]);
  const schema = { ...callSchema(tools) };
  // The server does not show the schema to the model, so without examples the prompt has to.
  const shape = history.length > 0 ? "" : `\n\nAnswer in JSON of this schema: ${JSON.stringify(schema)}`;
  return {
    ...toRequest(dialogue, instructionsText(dialogue.instructions, tools) + shape, history),
    response_format: { type: "json_schema", json_schema: { name: "call", schema } },
  };
}
