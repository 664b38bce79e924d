import { jsonrepair } from "jsonrepair";
import { z } from "zod";
import { isRecord } from "../schema/json-schema.ts";

const text = z.string().nullish().catch(undefined);

/** A chat completion, read as loosely as servers write it. */
export const completionSchema = z.object({
  choices: z.array(
    z.object({
      finish_reason: text,
      logprobs: z
        .object({ content: z.array(z.object({ token: z.string(), logprob: z.number() })) })
        .optional()
        .catch(undefined),
      message: z.object({
        content: text,
        reasoning: text,
        reasoning_content: text,
        tool_calls: z
          .array(z.object({ function: z.object({ name: text, arguments: z.unknown() }) }))
          .nullish(),
      }),
    }),
  ),
});

export type Choice = z.infer<typeof completionSchema>["choices"][number];

/** `native` says that it came in `tool_calls`, as asked. */
export type ModelReply = { native: boolean } & (
  | { kind: "call"; name: string | undefined; arguments: unknown }
  | { kind: "prose"; text: string }
  | { kind: "unusable"; problem: string }
);

interface FoundCall {
  name: string | undefined;
  arguments: unknown;
}

/** The first balanced object in the text, whatever comes before or after it. */
function firstObject(source: string): unknown {
  const start = source.indexOf("{");
  if (start < 0) {
    return undefined;
  }
  let depth = 0;
  for (const { 0: token, index } of source.slice(start).matchAll(/"(?:[^"\\]|\\.)*"|[{}]/gs)) {
    if (token === "{") {
      depth++;
    }
    if (token === "}" && --depth === 0) {
      return repairedJson(source.slice(start, start + index + 1));
    }
  }
  return undefined;
}

/** Repairing changes some valid JSON, such as `["["]`, so it comes second. */
function repairedJson(source: string): unknown {
  for (const read of [() => JSON.parse(source), () => JSON.parse(jsonrepair(source))]) {
    try {
      return read();
    } catch {}
  }
}

const readArguments = (given: unknown): unknown =>
  typeof given === "string" ? (given.trim() ? firstObject(given) : {}) : (given ?? {});

/** `{"name": "find", "arguments": {...}}` under any of its spellings, or else the bare arguments. */
function jsonCall(source: string, toolNames: string[]): FoundCall | undefined {
  const found = firstObject(source);
  if (!isRecord(found)) {
    return undefined;
  }
  const call = isRecord(found.function) ? found.function : found;
  const given = call.arguments ?? call.parameters;
  const name = typeof call.name === "string" ? call.name.trim() : undefined;
  const isWrapped = name !== undefined && (isRecord(given) || toolNames.includes(name));
  return isWrapped ? { name, arguments: readArguments(given) } : { name: undefined, arguments: found };
}

/** `<function=find><parameter=q>vpn</parameter></function>` */
function xmlCall(source: string): FoundCall | undefined {
  const [, name, body = ""] = source.match(/<function=([^>]+)>(.*?)<\/function>/s) ?? [];
  if (!name) {
    return undefined;
  }
  const parameters = [...body.matchAll(/<parameter=([^>]+)>(.*?)<\/parameter>/gs)];
  return { name, arguments: Object.fromEntries(parameters.map(([, key, value]) => [key, value?.trim()])) };
}

/** `[find(q='vpn')]` */
function pythonCall(source: string): FoundCall | undefined {
  const [, name, body = ""] = source.match(/^\[?([\w-]+)\((.*)\)\]?$/s) ?? [];
  if (!name) {
    return undefined;
  }
  const keyed = body.replace(
    /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<!\w)(\w+)\s*=/g,
    (_, quoted, key) => quoted ?? `"${key}":`,
  );
  return { name, arguments: repairedJson(`{${keyed}}`) };
}

/** JSON comes first when it opens the text, so that markup quoted inside one of its strings stays text. */
function callInText(source: string, toolNames: string[]): FoundCall | undefined {
  const xmlComesFirst = /^[^{]*<function=/.test(source);
  return pythonCall(source) ?? (xmlComesFirst ? xmlCall(source) : jsonCall(source, toolNames));
}

function withoutThinking(content: string): string {
  if (/^\s*(\{|```|<tool_call>)/.test(content)) {
    return content.trim();
  }
  return content.replace(/^.*?<\/think>|^\s*<think>.*/s, "").trim();
}

/** A tag inside one of a call's strings starts no new call. */
function lastCallIn(thinking: string): string {
  return thinking.match(/<tool_call>(?:"(?:[^"\\]|\\.)*"|(?!<\/?tool_call>).)*/gs)?.at(-1) ?? thinking;
}

/** Finds the call in a reply, wherever the server or the model has put it. Of several, the first counts. */
export function parseReply({ message, finish_reason }: Choice, toolNames: string[]): ModelReply {
  const unreadable = finish_reason === "length" ? "it was cut off before its end" : "it was not valid JSON";
  const toReply = (call: FoundCall, native: boolean): ModelReply =>
    call.arguments === undefined
      ? { kind: "unusable", problem: unreadable, native }
      : { kind: "call", name: call.name?.trim(), arguments: call.arguments, native };

  const called = message.tool_calls?.[0]?.function;
  if (called) {
    return toReply({ name: called.name ?? undefined, arguments: readArguments(called.arguments) }, true);
  }

  const content = withoutThinking(message.content ?? "");
  const thinking = message.reasoning_content ?? message.reasoning ?? "";
  const source = content || lastCallIn(thinking);
  const call = callInText(source, toolNames);
  if (call) {
    return toReply(call, false);
  }
  if (/^(\{|```)|<tool_call>|<function=|\[TOOL_REQUEST\]/.test(content)) {
    return { kind: "unusable", problem: unreadable, native: false };
  }
  if (content) {
    return { kind: "prose", text: content, native: false };
  }
  return { kind: "unusable", problem: "it was empty", native: false };
}
