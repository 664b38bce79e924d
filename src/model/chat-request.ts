import type { OpenAI } from "openai";
import type { JsonSchema } from "../schema/json-schema.ts";
import { jsonFormatOf } from "./call-format.ts";
import type { ModelProfile } from "./model-profile.ts";
import type { Exchange, PromptBase, ToolDefinition } from "./prompt.ts";

export type ChatRequest = Omit<OpenAI.ChatCompletionCreateParamsNonStreaming, "model">;
type Message = OpenAI.ChatCompletionMessageParam;

function exchangesOf(
  { examples = [], exchanges = [] }: PromptBase,
  { tools: learnt }: ModelProfile,
): Exchange[] {
  return [...examples.filter(({ call }) => !learnt.includes(call.name)), ...exchanges];
}

/** Nothing comes before a picture, so that a server which has seen it need not read it again. */
function messagesOf({ input, image: url }: PromptBase, system: string, history: Message[]): Message[] {
  if (!url) {
    return [{ role: "system", content: system }, ...history, { role: "user", content: input }];
  }
  const text = `${input}\n\n${system}`.trim();
  return [
    {
      role: "user",
      content: [
        { type: "image_url", image_url: { url } },
        { type: "text", text },
      ],
    },
  ];
}

function toRequest(prompt: PromptBase, system: string, history: Message[]): ChatRequest {
  return {
    messages: messagesOf(prompt, system, history),
    max_tokens: prompt.maxTokens,
    // Ollama takes an omitted temperature or top_p to be 1, so both are always sent.
    temperature: prompt.temperature ?? 0,
    top_p: 0.95,
    seed: prompt.seed ?? 0,
  };
}

/** Asks for a tool call. "required" is the one way of forcing it that no server refuses or misreads. */
export function toolRequest(prompt: PromptBase, tools: ToolDefinition[], profile: ModelProfile): ChatRequest {
  const history = exchangesOf(prompt, profile).flatMap(({ input, call }, index): Message[] => {
    // Mistral's template accepts only ids of nine letters and digits.
    const id = `call${String(index).padStart(5, "0")}`;
    const called = { name: call.name, arguments: JSON.stringify(call.arguments) };
    return [
      { role: "user", content: input },
      { role: "assistant", content: "", tool_calls: [{ id, type: "function", function: called }] },
      // The protocol wants an answer to every call, but a result is never shown to the model.
      { role: "tool", tool_call_id: id, content: profile.prompts > 0 ? "" : "Done." },
    ];
  });
  return {
    ...toRequest(prompt, prompt.instructions, history),
    tools: tools.map((tool) => ({
      type: "function",
      function: { ...tool, parameters: { ...tool.parameters } },
    })),
    tool_choice: "required",
  };
}

const jsonOf = (schema: JsonSchema): ChatRequest["response_format"] => ({
  type: "json_schema",
  json_schema: { name: "call", schema: { ...schema } },
});

/** Asks for the same call as constrained JSON, from a server that cannot be made to call a tool. */
export function jsonRequest(prompt: PromptBase, tools: ToolDefinition[], profile: ModelProfile): ChatRequest {
  const format = jsonFormatOf(profile);
  const history = exchangesOf(prompt, profile).flatMap(({ input, call }): Message[] => [
    { role: "user", content: input },
    { role: "assistant", content: format.call(call, tools) },
  ]);
  const schema = format.schema(tools);
  // The server does not show the schema to the model, so without examples the prompt has to.
  const shape =
    history.length > 0 || profile.prompts > 0
      ? ""
      : `\n\nAnswer in JSON of this schema: ${JSON.stringify(schema)}`;
  return {
    ...toRequest(prompt, format.instructions(prompt.instructions, tools) + shape, history),
    response_format: jsonOf(schema),
  };
}

/**
 * Asks a vision model that cannot call a tool, for the arguments as JSON or else for prose. The prompt lists what is
 * wanted. A tuned vision model has learnt this very text, so a change here costs its accuracy.
 */
export function pictureRequest(prompt: PromptBase, schema: JsonSchema | undefined): ChatRequest {
  return {
    ...toRequest(prompt, schema ? `${prompt.instructions} Answer in JSON.` : prompt.instructions, []),
    ...(schema && { response_format: jsonOf(schema) }),
    logprobs: true,
  };
}
