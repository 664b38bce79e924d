import { HTTPException } from "hono/http-exception";
import { z } from "zod";
import type { Problem } from "../../src/runtime/toolbox.ts";

type Code = Problem["code"] | "unauthorized" | "forbidden" | "not_found" | "rate_limited";

export const STATUSES = {
  usage: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  too_long: 413,
  invalid_input: 422,
  rate_limited: 429,
  internal: 500,
  invalid_settings: 500,
  storage_failed: 500,
  model_failed: 502,
  platform_failed: 502,
  busy: 503,
  download_failed: 503,
  model_unavailable: 503,
} as const satisfies Record<Code, number>;

export const failureSchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

/** Builds an error response. Every error of the API has this shape. */
export function failure(error: { code: Code; message: string }, init?: ResponseInit): Response {
  return Response.json({ error }, { status: STATUSES[error.code], ...init });
}

/** To be thrown, where the answer needs a code, a status or a header that only HTTP has. */
export function refusal(code: Code, message: string, init?: ResponseInit): HTTPException {
  return new HTTPException(STATUSES[code], { res: failure({ code, message }, init) });
}
