// https://docs.discord.com/developers/reference#signed-attachment-cdn-urls
import { createHmac } from "node:crypto";
import { extname } from "node:path";
import { snowflake } from "./state.ts";

const LIFETIME_SECONDS = 24 * 3600;
const TYPES = {
  ".csv": "text/csv; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".zip": "application/zip",
};

export function storeAttachment(state, channel, { name, bytes, type }, ephemeral = false) {
  const id = snowflake();
  const path = `/${ephemeral ? "ephemeral-" : ""}attachments/${channel.id}/${id}/${encodeURIComponent(name)}`;
  const attachment = {
    id,
    name,
    path,
    ephemeral,
    bytes: Buffer.from(bytes),
    type: type ?? TYPES[extname(name)],
  };
  state.attachments.set(path, attachment);
  return attachment;
}

const sign = (state, path, ex, is) =>
  createHmac("sha256", state.signingKey).update(`${path} ${ex} ${is}`).digest("hex");

export function attachmentPayload(state, { id, name, path, bytes, type, ephemeral }) {
  const now = Math.floor(Date.now() / 1000);
  const [ex, is] = [(now + LIFETIME_SECONDS).toString(16), now.toString(16)];
  const url = `${state.origin}${path}?ex=${ex}&is=${is}&hm=${sign(state, path, ex, is)}&`;
  return {
    id,
    filename: name,
    size: bytes.length,
    url,
    proxy_url: url,
    content_type: type,
    ephemeral: ephemeral || undefined,
  };
}

export function serveAttachment(state, path, { ex, is, hm }, response) {
  const attachment = state.attachments.get(path);
  const isFresh = hm === sign(state, path, ex, is) && Number.parseInt(ex, 16) * 1000 > Date.now();
  if (!attachment || !isFresh) {
    response.writeHead(404, { "content-type": "text/plain" }).end("This content is no longer available.");
    return;
  }
  const { type = "application/octet-stream", bytes } = attachment;
  response.writeHead(200, { "content-type": type, "content-length": bytes.length }).end(bytes);
}
