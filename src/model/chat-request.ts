import type { OpenAI } from "openai";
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

function toRequest(prompt: PromptBase, system: string, history: Message[]): ChatRequest {
  const { input: text, image: url } = prompt;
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

/** Asks for the same call as constrained JSON, from a server that cannot be made to call a tool. */
export function jsonRequest(prompt: PromptBase, tools: ToolDefinition[], profile: ModelProfile): ChatRequest {
  const format = jsonFormatOf(profile);
  const history = exchangesOf(prompt, profile).flatMap(({ input, call }): Message[] => [
    { role: "user", content: input },
    { role: "assistant", content: format.call(call, tools) },
  ]);
  const schema = { ...format.schema(tools) };
  // The server does not show the schema to the model, so without examples the prompt has to.
  const shape =
    history.length > 0 || profile.prompts > 0
      ? ""
      : `\n\nAnswer in JSON of this schema: ${JSON.stringify(schema)}`;
  return {
    ...toRequest(prompt, format.instructions(prompt.instructions, tools) + shape, history),
    response_format: { type: "json_schema", json_schema: { name: "call", schema } },
  };
}
