import { STATUS_CODES } from "node:http";
import { buffer } from "node:stream/consumers";
import { serveAttachment } from "./attachments.ts";
import { Refusal, tooLarge } from "./refusals.ts";
import { accountRoutes } from "./routes/account.ts";
import { channelRoutes } from "./routes/channels.ts";
import { guildRoutes } from "./routes/guilds.ts";
import { interactionRoutes } from "./routes/interactions.ts";
import { messageRoutes } from "./routes/messages.ts";
import { checkRequest, findOperation } from "./spec/operations.ts";

export const MAX_FILE_BYTES = 10 * 2 ** 20;
const MAX_REQUEST_BYTES = 25 * 2 ** 20;
const PREFIX = "/api/v10";

/** Keyed by the spec's operationId. */
const ROUTES = { ...accountRoutes, ...guildRoutes, ...channelRoutes, ...messageRoutes, ...interactionRoutes };

async function parseForm(bytes, headers) {
  const form = await new Response(bytes, { headers }).formData();
  const files = [];
  for (const [field, file] of form) {
    const id = /^files\[(\d+)\]$/.exec(field)?.[1];
    if (id) {
      files.push({ id, name: file.name, bytes: Buffer.from(await file.arrayBuffer()) });
    }
  }
  return { body: JSON.parse(form.get("payload_json") ?? "{}"), files };
}

async function parseBody(bytes, type = "") {
  try {
    if (type.startsWith("multipart/form-data")) {
      return await parseForm(bytes, { "content-type": type });
    }
    return {
      body: type.startsWith("application/json") && bytes.length ? JSON.parse(bytes) : undefined,
      files: [],
    };
  } catch (error) {
    return { files: [], parseError: error };
  }
}

function sendJson(response, status, body, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
}

// https://docs.discord.com/developers/topics/rate-limits
function sendFailure(response, { status, retryAfter = 0.05 }) {
  if (status !== 429) {
    return sendJson(response, status, { code: 0, message: `${status}: ${STATUS_CODES[status]}` });
  }
  const body = { message: "You are being rate limited.", retry_after: retryAfter, global: false };
  // Discord rounds Retry-After up to whole seconds. It is exact here so that a test need not wait as long.
  sendJson(response, status, body, {
    "retry-after": retryAfter,
    "x-ratelimit-limit": 5,
    "x-ratelimit-remaining": 0,
    "x-ratelimit-reset": Date.now() / 1000 + retryAfter,
    "x-ratelimit-reset-after": retryAfter,
    "x-ratelimit-scope": "user",
  });
}

function answer(state, request, { isApi, size, files, parseError }) {
  const { method, path, body, authorization } = request;
  const operation = isApi && findOperation(method, path);
  if (!operation) {
    throw new Refusal(404, 0, "404: Not Found", "this route is not served");
  }
  // An interaction's own token is its authorization.
  if (!(operation.id in interactionRoutes) && authorization !== `Bot ${state.token}`) {
    throw new Refusal(401, 0, "401: Unauthorized");
  }
  if (parseError) {
    throw new Refusal(400, 50109, "The request body contains invalid JSON.", parseError.message);
  }
  if (size > MAX_REQUEST_BYTES) {
    throw tooLarge("the request is over 25 MiB");
  }
  if (files.some(({ bytes }) => bytes.length > MAX_FILE_BYTES)) {
    throw tooLarge("a file is over 10 MiB");
  }
  // The documentation's own examples number their attachments, where the spec asks for strings.
  for (const attachment of [(body?.data ?? body)?.attachments].flat()) {
    if (typeof attachment?.id === "number") {
      attachment.id = String(attachment.id);
    }
  }
  return ROUTES[operation.id](state, checkRequest(operation, request), body, files);
}

async function handle(state, incoming, response) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, state.origin);
  const bytes = await buffer(incoming);
  const { body, ...upload } = await parseBody(bytes, headers["content-type"]);
  const isApi = url.pathname.startsWith(`${PREFIX}/`);
  const path = decodeURIComponent(url.pathname.slice(isApi ? PREFIX.length : 0));
  const query = Object.fromEntries(url.searchParams);
  const request = { method, path, query, body, authorization: headers.authorization };
  state.requests.push(request);

  const failure = state.failures.find(
    ({ pattern, times }) => times > 0 && `${method} ${path}`.match(pattern),
  );
  if (failure) {
    failure.times -= 1;
    return sendFailure(response, failure);
  }
  if (method === "GET" && /^\/(ephemeral-)?attachments\//.test(url.pathname)) {
    return serveAttachment(state, url.pathname, query, response);
  }
  try {
    const result = answer(state, request, { ...upload, isApi, size: bytes.length });
    if (result === undefined) {
      response.writeHead(204).end();
    } else {
      sendJson(response, 200, result);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    if (error.fault) {
      state.violations.push(`${method} ${path}: ${error.fault}`);
    }
    sendJson(response, error.status, error.body);
  }
}

export const restHandler = (state) => (request, response) =>
  handle(state, request, response).catch((error) => {
    // A bot that stops in the middle of a request has done nothing wrong.
    if (!request.complete) {
      return;
    }
    state.violations.push(`${request.method} ${request.url} broke the test server: ${error.stack}`);
    sendFailure(response, { status: 500 });
  });
