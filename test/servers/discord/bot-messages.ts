// Turns a request's body into a message, by whichever route it came.
import { storeAttachment } from "./attachments.ts";
import { emitMessage } from "./events.ts";
import { checkMessage } from "./message-limits.ts";
import { draftMessage, PING_ANYONE, pingsIn } from "./messages.ts";
import { demand } from "./refusals.ts";
import { show, textDisplays } from "./shown.ts";
import { FLAG } from "./state.ts";

const SILENT = 1 << 12;
const SETTABLE_FLAGS = FLAG.suppressEmbeds | SILENT | FLAG.componentsV2;

/** Files already on the message stay unless `attachments` is given without them. */
function attachmentsAfter(state, message, listed, files) {
  const isListed = ({ id }) => listed.some((entry) => entry.id === id);
  for (const entry of listed ?? []) {
    const exists = [...message.attachments, ...files].some(({ id }) => id === entry.id);
    demand(exists, `attachment ${entry.id} is neither uploaded nor on the message`);
  }
  const uploaded = files.map(({ id, name, bytes }) => {
    const filename = listed?.find((entry) => entry.id === id)?.filename ?? name;
    return storeAttachment(state, message.channel, { name: filename, bytes }, Boolean(message.onlyFor));
  });
  return [...(listed ? message.attachments.filter(isListed) : message.attachments), ...uploaded];
}

function applyBody(state, message, body, files) {
  const after = (key, empty) => (body[key] === undefined ? message[key] : (body[key] ?? empty));
  const keptFlags = message.flags & (FLAG.ephemeral | FLAG.componentsV2);
  const next = {
    content: after("content", "").trim(),
    embeds: after("embeds", []),
    components: after("components", []),
    flags: keptFlags | (after("flags", 0) & SETTABLE_FLAGS),
    attachments: attachmentsAfter(state, message, body.attachments, files),
  };
  checkMessage(next, body.allowed_mentions);

  const allowed = body.allowed_mentions ?? (message.webhookId ? { parse: ["users"] } : PING_ANYONE);
  const written = [body.content ?? "", ...textDisplays(body.components ?? [])].join("\n");
  const pings = [...new Set([...message.pings, ...pingsIn(written, message, allowed)])];
  Object.assign(message, next, { pings, raw: { ...message.raw, ...body } });
}

export function composeMessage(state, channel, body, files, fields) {
  const message = draftMessage(channel, state.bot, fields);
  applyBody(state, message, body, files);
  return message;
}

export function reviseMessage(state, message, body, files, interaction) {
  const wasLoading = message.flags & FLAG.loading;
  applyBody(state, message, body, files);
  if (!wasLoading) {
    message.editedAt = new Date();
  }
  show(state, message, interaction);
  emitMessage(state, "MESSAGE_UPDATE", message);
}
