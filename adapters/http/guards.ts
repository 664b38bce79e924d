import { createHash, timingSafeEqual } from "node:crypto";
import { getConnInfo } from "@hono/node-server/conninfo";
import type { MiddlewareHandler } from "hono";
import { megabytes } from "../../src/files/limits.ts";
import type { State } from "../../src/state/state.ts";
import { refusal } from "./failure.ts";

const MOST_BODY_BYTES = 25_000_000;
/**
 * The memory for the bodies of all requests in progress. Each counts as at least a megabyte, which also
 * limits their number.
 */
const ROOM_BYTES = 256_000_000;
const LEAST_BYTES = 1_000_000;

export const isLoopback = (host: string): boolean =>
  /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

/**
 * Refuses requests from web pages. A page cannot stop its browser from sending one of these headers, and
 * other programs send none.
 */
export const noWebPages: MiddlewareHandler = async ({ req }, next) => {
  const isFromPage =
    req.header("origin") !== undefined ||
    req.header("referer") !== undefined ||
    (req.header("sec-fetch-site") ?? "none") !== "none";
  if (isFromPage) {
    throw refusal("forbidden", "Web pages may not call this API. Call it from a program or a server.");
  }
  await next();
};

/**
 * Guards against DNS rebinding, in which a stranger's domain resolves to loopback and its pages count as
 * same-origin.
 */
export const onlyLoopbackNames: MiddlewareHandler = async ({ req }, next) => {
  if (!isLoopback(new URL(req.url).hostname)) {
    const remedy = "Call it as localhost or 127.0.0.1, or set WINNOW_API_KEY.";
    throw refusal("forbidden", `Without a key, this API answers to no other name. ${remedy}`);
  }
  await next();
};

export function requireKey(key: string): MiddlewareHandler {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return async ({ req }, next) => {
    const given = req.header("authorization")?.match(/^Bearer +(\S+)$/i)?.[1] ?? "";
    if (!timingSafeEqual(digest(given), digest(key))) {
      throw refusal(
        "unauthorized",
        'The key is missing or wrong. Send "Authorization: Bearer WINNOW_API_KEY".',
        {
          headers: { "www-authenticate": "Bearer" },
        },
      );
    }
    await next();
  };
}

/** Limits requests by the caller's IP address. While the state is down there is no limit. */
export function limitRate(state: State, perMinute: number): MiddlewareHandler {
  return async (context, next) => {
    const key = `rate/http/${getConnInfo(context).remote.address}`;
    if ((await state.count(key, 60_000).catch(() => 0)) > perMinute) {
      const remedy = "Wait, send many texts to /batch, or raise WINNOW_API_RATE_LIMIT.";
      throw refusal("rate_limited", `That is over ${perMinute} requests a minute. ${remedy}`, {
        headers: { "retry-after": "60" },
      });
    }
    await next();
  };
}

/**
 * Reads a body that has no Content-Length, and calls `onSize` as it grows. Hono's bodyLimit does not work
 * here: it copies the request, and Node's own Request cannot copy the lightweight one of @hono/node-server.
 */
async function gathered(request: Request, onSize: (bytes: number) => void): Promise<Request> {
  const { url, method, headers, signal, body } = request;
  if (!body) {
    return request;
  }
  // One buffer, since a list of very small chunks would take many times their size.
  let bytes = Buffer.alloc(0);
  let size = 0;
  // Cancelling the stream would close the connection before the error response is sent.
  for await (const chunk of body.values({ preventCancel: true })) {
    const end = size + chunk.length;
    onSize(end);
    if (end > bytes.length) {
      bytes = Buffer.concat([bytes], Math.min(2 * end, MOST_BODY_BYTES));
    }
    bytes.set(chunk, size);
    size = end;
  }
  return new Request(url, { method, headers, signal, body: bytes.subarray(0, size) });
}

export function limitBodies(): MiddlewareHandler {
  let room = ROOM_BYTES;
  return async ({ req }, next) => {
    let held = 0;
    const hold = (bytes: number): void => {
      if (bytes > MOST_BODY_BYTES) {
        throw refusal("too_long", `The body is over ${megabytes(MOST_BODY_BYTES)}. Split it.`);
      }
      const more = Math.max(bytes, LEAST_BYTES) - held;
      if (more > room) {
        throw refusal("busy", "Too many requests are under way. Try again shortly.", {
          headers: { "retry-after": "5" },
        });
      }
      room -= more;
      held += more;
    };
    try {
      hold(Number(req.header("content-length") ?? 0));
      if (req.header("transfer-encoding")) {
        req.raw = await gathered(req.raw, hold);
      }
      await next();
    } finally {
      room += held;
    }
  };
}
