import { isRecord } from "../schema/json-schema.ts";
import type { SettingPrefix } from "./backend.ts";
import { ChatClient, type Fetch } from "./chat-client.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
const KINDS: Record<SettingPrefix, string> = { LLM: "model", VISION: "vision model", ENCODER: "encoder" };

function errorMessageIn(body: unknown): string | undefined {
  if (!isRecord(body)) {
    return undefined;
  }
  const error = body.object === "error" ? body : (body.error ?? body.detail);
  if (isRecord(error)) {
    return [error.message, error.type].filter(Boolean).join(" - ");
  }
  return error ? String(error) : undefined;
}

/**
 * Rewrites errors into the shape that the `openai` client expects. vLLM's errors are flat, and LM Studio's
 * are strings, some with status 200. Reading the body here also brings a stalled response under the deadline.
 */
const fetchWithPlainErrors: Fetch = async (url, init) => {
  const response = await fetch(url, init);
  const text = await response.text();
  let body: unknown = {};
  try {
    body = JSON.parse(text);
  } catch {
    if (!response.ok) {
      body = { error: response.statusText };
    }
  }
  const message = errorMessageIn(body);
  if (response.ok && message === undefined) {
    return Response.json(body);
  }
  return Response.json(
    { error: { message: message ?? text } },
    { status: response.ok ? 400 : response.status },
  );
};

/** A client for an outside OpenAI-compatible server. */
export function serverClient(
  prefix: SettingPrefix,
  url: string,
  apiKey: string | undefined,
  timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
): ChatClient {
  const { origin, pathname } = new URL(url);
  const baseUrl = pathname === "/" ? `${origin}/v1` : url;
  const name = `The ${KINDS[prefix]} server at ${baseUrl}`;
  return new ChatClient({
    name,
    prefix,
    baseUrl,
    apiKey,
    fetch: fetchWithPlainErrors,
    timeoutSeconds,
    retries: 1,
  });
}
