import type { WebClient } from "@slack/web-api";
import { WinnowError } from "../../src/base/errors.ts";
import type { Attachment, ChatMessage, Place } from "../../src/bot/events.ts";
import type { Marks, Messages } from "../../src/bot/platform.ts";
import { download } from "../../src/downloads/attachment-download.ts";
import type { MessageRef } from "../../src/state/tags.ts";
import { UNNAMED } from "../../src/text/slack-markup.ts";
import { allPages, type Identity, unless } from "./api.ts";
import type { Directory } from "./directory.ts";
import { fileSchema, messageSchema, type RawFile } from "./payloads.ts";
import { isFromPerson, readMessage } from "./read-message.ts";

/** A message full of ids should not use up the rate limit. */
const MOST_NAMES = 20;
/** Matches a channel's id, but not a word in capitals such as #CRITICAL. */
const CHANNEL_ID = /^(?=.*\d).{9,}$/;

/**
 * A private channel's name is filled in only in a request by one of its members. Requests never appear in
 * searches.
 */
async function channelName(
  id: string,
  { isRequest, member }: ChatMessage,
  directory: Directory,
): Promise<string | undefined> {
  const channel = await directory.knownChannel(id);
  if (!channel) {
    return CHANNEL_ID.test(id) ? "channel" : undefined;
  }
  const isNamed = channel.kind === "public" || (isRequest && (await directory.channelsOf(member.id)).has(id));
  return isNamed ? channel.name : "channel";
}

/** Each has a client of its own, since a 429 pauses every call of the client that got it. */
export type Directories = Record<"requests" | "background", Directory>;

export class SlackMessages implements Messages {
  readonly #client: WebClient;
  readonly #directories: Directories;
  readonly #identity: Identity;

  constructor(client: WebClient, directories: Directories, identity: Identity) {
    this.#client = client;
    this.#directories = directories;
    this.#identity = identity;
  }

  async complete(message: ChatMessage, { inBackground = false } = {}): Promise<ChatMessage> {
    const { member, place, text, quotes, isFromApp } = message;
    const directory = inBackground ? this.#directories.background : this.#directories.requests;
    const nameOf = async (id: string): Promise<string> =>
      (await (inBackground ? directory.knownAmongMany(id) : directory.knownPerson(id))).name;
    const nameFor = async (reference: string): Promise<string | undefined> => {
      const id = reference.slice(1);
      const name = await (reference.startsWith("@") ? nameOf(id) : channelName(id, message, directory));
      return name ? reference[0] + name : undefined;
    };
    const unnamed = [...new Set([text, ...quotes].join("\n").match(UNNAMED))].slice(0, MOST_NAMES);
    const [author, channel, names] = await Promise.all([
      member.id && !isFromApp ? nameOf(member.id) : member.name,
      directory.knownChannel(place.channel),
      Promise.all(unnamed.map(nameFor)),
    ]);
    const withNames = (each: string): string =>
      each.replace(UNNAMED, (reference) => names[unnamed.indexOf(reference)] ?? reference);
    return {
      ...message,
      member: { id: member.id, name: author || member.id },
      channelName: channel?.name || place.channel,
      text: withNames(text),
      quotes: quotes.map(withNames),
    };
  }

  /** Slack has no replies, so this is the thread's first message, unless that was a request to Winnow. */
  async repliedTo({ place: { channel, thread: ts } }: ChatMessage): Promise<ChatMessage | undefined> {
    const request =
      ts && unless(["thread_not_found"], this.#client.conversations.replies({ channel, ts, limit: 1 }));
    const [first] = (request && (await request)?.messages) || [];
    const raw = first && messageSchema.parse(first);
    if (!raw || raw.user === this.#identity.botId || raw.subtype === "tombstone") {
      return undefined;
    }
    const message = readMessage(raw, channel, this.#identity);
    return message.isRequest ? undefined : message;
  }

  async inThread({ channel, thread: ts }: Place & { thread: string }): Promise<ChatMessage[]> {
    const request = allPages((cursor) =>
      this.#client.conversations.replies({ channel, ts, cursor, limit: 500 }),
    );
    const pages = (await unless(["thread_not_found", "channel_not_found", "not_in_channel"], request)) ?? [];
    // Every page starts with the thread's first message.
    const byId = new Map(
      pages.flatMap(({ messages = [] }) => messages.map((raw) => [raw.ts, messageSchema.parse(raw)])),
    );
    return [...byId.values()]
      .filter((raw) => isFromPerson(raw, this.#identity))
      .map((raw) => readMessage(raw, channel, this.#identity));
  }

  async download({ handle }: Attachment): Promise<Buffer> {
    const file = await this.#withAddress(fileSchema.parse(JSON.parse(handle)));
    const [name, url] = [file.name ?? "The file", file.url_private_download ?? file.url_private];
    if (!url) {
      throw new WinnowError("invalid_input", `${name} is no longer on Slack. Upload it again.`);
    }
    const admit = (address: URL): Record<string, string> | undefined =>
      file.mode !== "external" && this.#isSlack(address)
        ? { authorization: `Bearer ${this.#client.token}` }
        : undefined;
    const { bytes, contentType } = await download({ name, url, admit });
    // Slack refuses a download with its sign-in page, under status 200.
    if (contentType.includes("text/html") && bytes.length !== file.size) {
      const remedy = "Whoever runs Winnow has to give it the scope files:read, and install it again.";
      throw new WinnowError("invalid_input", `Slack would not let me download ${name}. ${remedy}`);
    }
    return bytes;
  }

  checkMarks(_community: string, { reaction, tag }: Marks): Marks {
    if (tag) {
      throw new WinnowError("invalid_input", "Slack has no forum tags. Use a reaction or a triage channel.");
    }
    const name = reaction?.trim().replace(/^:|:$/g, "") ?? null;
    if (name === null || /^[\p{L}\d_+'-]+(::skin-tone-\d)?$/u.test(name)) {
      return { reaction: name, tag };
    }
    throw new WinnowError("invalid_input", `"${reaction}" is no emoji's name. Write it as in :eyes:.`);
  }

  async mark(
    { id: timestamp, channel }: MessageRef,
    { reaction: name }: Marks,
    isOn: boolean,
  ): Promise<void> {
    if (!name) {
      return;
    }
    const request = this.#client.reactions[isOn ? "add" : "remove"]({ channel, timestamp, name });
    await unless(["already_reacted", "no_reaction", "message_not_found"], request);
  }

  /** In a shared channel, an event may give nothing of a file but its id. */
  async #withAddress(file: RawFile): Promise<RawFile> {
    if (file.url_private || file.url_private_download) {
      return file;
    }
    const found = await unless(
      ["file_not_found", "file_deleted"],
      this.#client.files.info({ file: file.id }),
    );
    return found ? fileSchema.parse(found.file) : file;
  }

  #isSlack({ protocol, host, origin }: URL): boolean {
    return (
      (protocol === "https:" && /(^|\.)slack\.com$/.test(host)) ||
      origin === new URL(this.#client.slackApiUrl).origin
    );
  }
}
