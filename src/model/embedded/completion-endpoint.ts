import { z } from "zod";
import { messageOf } from "../../base/errors.ts";
import { jsonSchema } from "../../schema/json-schema.ts";
import { type CallFormat, jsonFormatOf } from "../call-format.ts";
import { LINE_FORMAT, takesLines } from "../line-format.ts";
import type { ModelProfile } from "../model-profile.ts";
import type { ToolDefinition } from "../prompt.ts";
import type { PlainMessage } from "./chat-template.ts";
import type { Generation, LlamaEngine } from "./llama-engine.ts";

const functionCall = z.object({ function: z.object({ name: z.string(), arguments: z.string() }) });
const requestSchema = z.object({
  messages: z.array(
    z.object({ role: z.string(), content: z.string(), tool_calls: z.array(functionCall).optional() }),
  ),
  tools: z.array(
    z.object({ function: z.object({ name: z.string(), description: z.string(), parameters: jsonSchema }) }),
  ),
  max_tokens: z.number(),
  temperature: z.number(),
  seed: z.number(),
});

/** Writes tools and calls into the text of the messages, so that any chat template can render them. */
function flatten(
  messages: z.infer<typeof requestSchema>["messages"],
  tools: ToolDefinition[],
  format: Omit<CallFormat, "schema">,
): PlainMessage[] {
  return messages
    .filter(({ role }) => role !== "tool")
    .map(({ role, content, tool_calls }) => {
      const called = tool_calls?.[0]?.function;
      if (called) {
        return { role, content: format.call({ ...called, arguments: JSON.parse(called.arguments) }, tools) };
      }
      return { role, content: role === "system" ? format.instructions(content, tools) : content };
    });
}

/** What the engine is to do for the body of a `/chat/completions` request. A server is never asked for lines. */
export function readRequest(body: string, profile: ModelProfile, { asServer = false } = {}): Generation {
  const {
    messages,
    max_tokens: maxTokens,
    temperature,
    seed,
    ...request
  } = requestSchema.parse(JSON.parse(body));
  const tools = request.tools.map((tool) => tool.function);
  const isInLines = !asServer && takesLines(profile, tools);
  return {
    messages: flatten(messages, tools, isInLines ? LINE_FORMAT : jsonFormatOf(profile)),
    isInLines,
    tools,
    maxTokens,
    temperature,
    seed,
  };
}

/** Answers a request that forces a tool call, as a server would. */
export async function answerCompletion(
  engine: Pick<LlamaEngine, "generate" | "profile">,
  body: string,
  signal?: AbortSignal,
): Promise<Response> {
  try {
    const call = await engine.generate({ ...readRequest(body, engine.profile), signal });
    const called = { name: call.name, arguments: JSON.stringify(call.arguments) };
    const message = {
      role: "assistant",
      content: null,
      tool_calls: [{ id: "call", type: "function", function: called }],
    };
    return Response.json({ choices: [{ index: 0, finish_reason: "tool_calls", message }] });
  } catch (error) {
    signal?.throwIfAborted();
    return Response.json({ error: { message: messageOf(error) } }, { status: 500 });
  }
}
