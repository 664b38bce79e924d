import type { KnownBlock, WebClient } from "@slack/web-api";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { retrying } from "../../src/base/retrying.ts";
import type { ChatMessage } from "../../src/bot/events.ts";
import type { Outgoing, Replies } from "../../src/bot/platform.ts";
import { fetchOutside } from "../../src/downloads/proxy.ts";
import { fileBytes, viewFile, withNotes } from "../../src/view.ts";
import { explain, explained, type Identity, refusalOf, unless } from "./api.ts";
import { draw, linkTo, withText } from "./draw.ts";

const WORKING = "Working on it…";
/** A quick answer needs no placeholder. A slash command never gets one, since it could not be taken away. */
const PLACEHOLDER_AFTER_MS = 700;
/** A response URL takes five posts, and the placeholder is one. */
const MOST_PAGES = 4;
const RESPONSE_MS = 20_000;

const NO_PREVIEWS = { unfurl_links: false, unfurl_media: false };

const placeholderSchema = z.object({ channel: z.string(), thread: z.string().optional(), ts: z.string() });
const responseSchema = z.object({
  url: z.string(),
  member: z.string(),
  channel: z.string(),
  thread: z.string().optional(),
  isPublic: z.boolean(),
  /** Whether the answer may replace the response URL's message, which it may if that is the bot's ephemeral one. */
  mayReplace: z.boolean(),
});

export type ResponseAddress = z.infer<typeof responseSchema>;

type Address = ResponseAddress | z.infer<typeof placeholderSchema>;

const readAddress = (address: string): Address =>
  z.union([responseSchema, placeholderSchema]).parse(JSON.parse(address));

/** A command may come from a channel that the bot is not in, so its answer goes by the response URL. */
async function respond(
  { url, thread, isPublic }: ResponseAddress,
  message: object,
  replaces: boolean,
): Promise<void> {
  const body = JSON.stringify({
    ...message,
    ...NO_PREVIEWS,
    response_type: isPublic ? "in_channel" : "ephemeral",
    replace_original: replaces,
    thread_ts: thread,
  });
  const signal = AbortSignal.timeout(RESPONSE_MS);
  const post = async (): Promise<number> => {
    const headers = { "content-type": "application/json" };
    const response = await fetchOutside(url, { method: "POST", headers, body, signal, redirect: "error" });
    await response.body?.cancel();
    if (response.status === 429 || response.status >= 500) {
      throw new Error("Slack is busy");
    }
    return response.status;
  };
  const status = await retrying(post, signal, () => {}).catch((error: unknown) =>
    Promise.reject(explain(error)),
  );
  if (status >= 400) {
    throw new WinnowError("platform_failed", `Slack refused an answer to a command (${status}).`);
  }
}

export class SlackReplies implements Replies {
  readonly #client: WebClient;
  readonly #identity: Identity;
  /** Placeholders in flight, by response URL. An answer has to wait for its placeholder. */
  readonly #placeholders = new Map<string, Promise<void>>();
  /** The completed steps of each answer, so that a retry resumes at the step that failed. */
  readonly #done = new WeakMap<Outgoing, Map<string, unknown>>();

  constructor(client: WebClient, identity: Identity) {
    this.#client = client;
    this.#identity = identity;
  }

  async begin({ id, place: { channel, thread: inThread, isDirect } }: ChatMessage): Promise<string> {
    const thread = inThread ?? (isDirect ? undefined : id);
    const { ts } = await explained(
      this.#client.chat.postMessage({ channel, thread_ts: thread, text: WORKING }),
    );
    return JSON.stringify({ channel, thread, ts });
  }

  threadAt(address: string): string {
    const { channel, thread } = readAddress(address);
    return thread ?? channel;
  }

  showWork(address: string, signal: AbortSignal): void {
    const target = readAddress(address);
    if (!("url" in target) || !target.mayReplace) {
      return;
    }
    const show = (): unknown =>
      this.#placeholders.set(
        target.url,
        respond(target, { text: WORKING }, true).catch(() => {}),
      );
    const timer = setTimeout(show, PLACEHOLDER_AFTER_MS);
    signal.addEventListener("abort", () => clearTimeout(timer));
  }

  async send(address: string, outgoing: Outgoing): Promise<void> {
    const target = { ...readAddress(address), ...(outgoing.isPrivate && { isPublic: false }) };
    const [first = [], ...rest] = await this.#pages(outgoing, target);
    if ("url" in target) {
      await this.#placeholders.get(target.url);
      this.#placeholders.delete(target.url);
      for (const [page, blocks] of [first, ...rest].entries()) {
        const replaces = page === 0 && target.mayReplace;
        await this.#once(outgoing, `page ${page}`, () => respond(target, withText(blocks), replaces));
      }
      return;
    }
    const { channel, thread, ts } = target;
    const update = this.#client.chat.update({ channel, ts, ...withText(first) });
    if (await unless(["message_not_found", "channel_not_found"], update)) {
      await this.#post(outgoing, channel, thread, rest);
    }
  }

  async post(channel: string, outgoing: Outgoing): Promise<void> {
    await this.#post(outgoing, channel, undefined, await this.#pages(outgoing, { channel, ts: "" }));
  }

  /** A volunteered reply is short, so it is one page. */
  async volunteer(
    { id, place: { channel, thread } }: ChatMessage,
    outgoing: Outgoing,
  ): Promise<{ id: string; posted: string } | undefined> {
    const [blocks = []] = draw(outgoing, this.#identity);
    const message = { channel, thread_ts: thread ?? id, ...withText(blocks), ...NO_PREVIEWS };
    const { ts } =
      (await unless(["channel_not_found", "is_archived"], this.#client.chat.postMessage(message))) ?? {};
    return ts === undefined ? undefined : { id: ts, posted: JSON.stringify({ channel, ts }) };
  }

  async takeBack(posted: string): Promise<boolean> {
    const { channel, ts } = placeholderSchema.parse(JSON.parse(posted));
    const removal = this.#client.chat
      .delete({ channel, ts })
      .catch((error: unknown) => refusalOf(error) === "message_not_found" || Promise.reject(error));
    return (await unless(["channel_not_found", "not_in_channel", "is_archived"], removal)) !== undefined;
  }

  /** The caller vouches that a step always gives the same type. */
  async #once<T>(outgoing: Outgoing, step: string, work: () => Promise<T>): Promise<T> {
    const done = this.#done.get(outgoing) ?? new Map<string, unknown>();
    this.#done.set(outgoing, done);
    if (!done.has(step)) {
      done.set(step, await work());
    }
    return done.get(step) as T;
  }

  async #post(
    outgoing: Outgoing,
    channel: string,
    thread_ts: string | undefined,
    pages: KnownBlock[][],
  ): Promise<void> {
    for (const [page, blocks] of pages.entries()) {
      const message = { channel, thread_ts, ...withText(blocks), ...NO_PREVIEWS };
      await this.#once(outgoing, `page ${page}`, () => explained(this.#client.chat.postMessage(message)));
    }
  }

  /** Uploads the answer's file and picture, and the answer itself if it would take more pages. */
  async #pages(outgoing: Outgoing, target: Address): Promise<KnownBlock[][]> {
    const { view } = outgoing;
    const upload = (name: string, bytes: Buffer): Promise<string> =>
      this.#once(outgoing, name, () => this.#upload(name, bytes, target));
    const notes: string[] = [];
    if (view.file) {
      notes.push(`I have sent ${view.file.name}${await upload(view.file.name, fileBytes(view.file))}.`);
    }
    const pictureWent = view.picture && (await upload("picture.png", Buffer.from(view.picture)));
    if (pictureWent) {
      notes.push(`I have sent the picture${pictureWent}.`);
    }
    const pages = draw({ ...outgoing, view: withNotes(view, notes) }, this.#identity);
    if (pages.length <= MOST_PAGES) {
      return pages;
    }
    const whole = viewFile(view, (source) => linkTo(this.#identity, source));
    const text = `The answer is long, so I have sent it as a file${await upload("answer.txt", whole)}.`;
    return draw({ ...outgoing, view: { title: view.title, text } }, this.#identity);
  }

  /**
   * Uploads a file. A file in a channel is never private, and the bot may not be in the channel, so a
   * command's file may go by direct message. Returns the words that tell the member so, or an empty string.
   */
  async #upload(filename: string, file: Buffer, target: Address): Promise<string> {
    const uploadTo = (channel_id: string, thread_ts?: string): Promise<unknown> =>
      this.#client.filesUploadV2(
        thread_ts ? { file, filename, channel_id, thread_ts } : { file, filename, channel_id },
      );
    if (!("url" in target)) {
      await explained(uploadTo(target.channel, target.thread));
      return "";
    }
    if (
      target.isPublic &&
      (await unless(["not_in_channel", "channel_not_found"], uploadTo(target.channel, target.thread)))
    ) {
      return "";
    }
    const direct = await explained(this.#client.conversations.open({ users: target.member }));
    await explained(uploadTo(direct.channel?.id ?? target.member));
    return ", in a direct message";
  }
}
