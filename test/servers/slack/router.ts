import { buffer } from "node:stream/consumers";
import { CHAT_METHODS } from "./methods/chat.ts";
import { CONVERSATION_METHODS } from "./methods/conversations.ts";
import { download, FILE_METHODS, signInPage, upload } from "./methods/files.ts";
import { IDENTITY_METHODS } from "./methods/identity.ts";
import { REACTION_METHODS } from "./methods/reactions.ts";
import { Refusal, Violation } from "./refusal.ts";
import { readArguments } from "./spec/arguments.ts";

const METHODS = {
  ...CHAT_METHODS,
  ...CONVERSATION_METHODS,
  ...FILE_METHODS,
  ...IDENTITY_METHODS,
  ...REACTION_METHODS,
};

function authenticate({ name, headers, body }, { app }) {
  const token = headers.authorization?.replace(/^Bearer /, "") ?? body.token;
  if (!token) {
    throw new Violation("not_authed");
  }
  if (token !== app.botToken && token !== app.appToken) {
    throw new Refusal("invalid_auth");
  }
  if ((token === app.appToken) !== (name === "apps.connections.open")) {
    throw new Refusal("not_allowed_token_type");
  }
  if (token === app.botToken && !app.installed) {
    throw new Refusal("account_inactive");
  }
}

function callMethod(request, slack) {
  const { name, body } = request;
  if (!Object.hasOwn(METHODS, name)) {
    throw new Violation(name === "files.upload" ? "method_deprecated" : "unknown_method");
  }
  authenticate(request, slack);
  const { args, unknown } = readArguments(name, body);
  // Slack ignores these, so the call goes ahead.
  if (unknown.length > 0) {
    slack.violations.push(`${name}: unknown arguments (${unknown.join(", ")})`);
  }
  return {
    headers: { "x-oauth-scopes": [...slack.app.scopes].join(",") },
    json: { ok: true, ...METHODS[name](args, slack) },
  };
}

/** How a path is served. `name` is what `requests` and `failNext` know it by. */
function route(path) {
  if (path.startsWith("/api/")) {
    return { name: path.slice("/api/".length), serve: callMethod, refusalStatus: 200 };
  }
  if (path.startsWith("/response/")) {
    return { name: "response_url", serve: (request, { responses }) => responses.receive(request) };
  }
  if (path.startsWith("/upload/")) {
    return { name: path, serve: upload };
  }
  if (path.startsWith("/files-pri/")) {
    return { name: path, serve: download };
  }
  if (path === "/") {
    return { name: path, serve: signInPage };
  }
  return {
    name: path,
    serve() {
      throw new Violation("not_found", undefined, {}, 404);
    },
  };
}

function parseBody(url, headers, bytes) {
  if (url.pathname.startsWith("/upload/")) {
    return bytes;
  }
  if (!headers["content-type"]?.startsWith("application/json")) {
    return Object.fromEntries([...url.searchParams, ...new URLSearchParams(String(bytes))]);
  }
  try {
    return JSON.parse(bytes);
  } catch {
    return String(bytes);
  }
}

function plannedFailure(name, { failures }) {
  const failure = failures.find(({ pattern, times }) => times > 0 && name.search(pattern) >= 0);
  if (!failure) {
    return undefined;
  }
  failure.times--;
  const { error, retryAfter, status = error ? 200 : retryAfter === undefined ? 500 : 429 } = failure;
  if (status !== 429) {
    return { status, json: { ok: false, error: error ?? "internal_error" } };
  }
  const headers = { "retry-after": Math.ceil(retryAfter ?? 1) };
  return { status, headers, json: { ok: false, error: "ratelimited" } };
}

async function answer(incoming, slack) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, slack.origin);
  const bytes = await buffer(incoming);
  const body = parseBody(url, headers, bytes);
  const { name, serve, refusalStatus } = route(url.pathname);
  slack.requests.push({ method, path: name, body, authorization: headers.authorization });
  try {
    return (
      plannedFailure(name, slack) ?? (await serve({ name, path: url.pathname, headers, body, bytes }, slack))
    );
  } catch (error) {
    if (error instanceof Refusal) {
      if (error instanceof Violation) {
        slack.violations.push(`${name}: ${error.message}`);
      }
      return { status: refusalStatus ?? error.status, json: error.body };
    }
    slack.violations.push(`${name}: the server could not handle the request: ${error.stack}`);
    return { status: 500, json: { ok: false, error: "internal_error" } };
  }
}

export function handleRequest(incoming, outgoing, slack) {
  answer(incoming, slack).then(
    ({ status = 200, headers, json, body = JSON.stringify(json) ?? "" }) => {
      const type = json && { "content-type": "application/json; charset=utf-8" };
      outgoing
        .writeHead(status, { ...type, ...headers, "content-length": Buffer.byteLength(body) })
        .end(body);
    },
    // The client hung up before its request was complete.
    () => outgoing.destroy(),
  );
}
