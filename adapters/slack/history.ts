import type { WebClient } from "@slack/web-api";
import pThrottle from "p-throttle";
import { z } from "zod";
import { DAY_MS } from "../../src/base/durations.ts";
import { WinnowError } from "../../src/base/errors.ts";
import type { ChatMessage } from "../../src/bot/events.ts";
import type { HistoryPage, HistoryRequest } from "../../src/bot/platform.ts";
import { allPages, explain, type Identity, refusalOf } from "./api.ts";
import { messageSchema, type RawMessage, timeOf } from "./payloads.ts";
import { isFromPerson, readMessage } from "./read-message.ts";

/** Slack lists a thread by its first message, so new replies are looked for under messages this much older. */
const THREAD_LIFE_MS = 30 * DAY_MS;
/** Each method allows 50 calls a minute. https://docs.slack.dev/apis/web-api/rate-limits */
const RATE = { limit: 45, interval: 60_000 };
const PAGE_MESSAGES = 200;

// Slack's own cursors expire, so a backfill resumes from the time of the oldest message that it has seen.
const cursorSchema = z.object({
  /** Threads to read before the channel's next page. */
  threads: z.array(z.string()),
  /** Where that page ends, or null if there is none. */
  latest: z.string().nullable(),
});

type Cursor = z.infer<typeof cursorSchema>;
type Outcome = Omit<HistoryPage, "cursor"> & { next: Cursor };

const toTs = (time: number): string => (Math.max(0, time) / 1000).toFixed(6);

export class SlackHistory {
  readonly #identity: Identity;
  readonly #history: WebClient["conversations"]["history"];
  readonly #replies: WebClient["conversations"]["replies"];

  /** Give it a client of its own, since hitting a rate limit pauses every call on that client. */
  constructor({ conversations }: WebClient, identity: Identity) {
    this.#identity = identity;
    this.#history = pThrottle(RATE)(conversations.history);
    this.#replies = pThrottle(RATE)(conversations.replies);
  }

  async read(request: HistoryRequest): Promise<HistoryPage | "gone"> {
    const cursor = request.cursor
      ? cursorSchema.parse(JSON.parse(request.cursor))
      : { threads: request.threads, latest: toTs(Date.now() + 60_000) };
    const [thread, ...threads] = cursor.threads;
    try {
      const { next, ...page } = await (thread
        ? this.#readThread(request, thread, { ...cursor, threads })
        : this.#readChannel(request, cursor.latest ?? "0"));
      return { ...page, cursor: next.threads.length > 0 || next.latest ? JSON.stringify(next) : null };
    } catch (error) {
      // A private channel that the bot was put out of looks the same as a deleted one.
      if (refusalOf(error) === "channel_not_found") {
        return "gone";
      }
      if (refusalOf(error) !== "not_in_channel") {
        throw explain(error);
      }
      throw new WinnowError("invalid_input", "I am no longer in it. Use /winnow watch again.");
    }
  }

  async #readChannel({ channel, since }: HistoryRequest, latest: string): Promise<Outcome> {
    const from = Math.max(0, since - THREAD_LIFE_MS);
    const pages = await allPages(
      (cursor) => this.#history({ channel, latest, oldest: toTs(from), limit: PAGE_MESSAGES, cursor }),
      ({ messages = [] }) => messages.length > 0,
    );
    const { messages, has_more, response_metadata } = pages.at(-1) ?? {};
    const page = z.array(messageSchema).parse(messages ?? []);
    const oldest = has_more || response_metadata?.next_cursor ? page.at(-1)?.ts : undefined;
    const threads = page.filter(({ latest_reply }) => latest_reply && timeOf(latest_reply) >= since);
    return {
      messages: this.#written(page, channel),
      whole: { channel, thread: null, since: (oldest ? timeOf(oldest) : from) + 1, before: timeOf(latest) },
      next: { threads: threads.map(({ ts }) => ts), latest: oldest ?? null },
    };
  }

  async #readThread({ channel }: HistoryRequest, thread: string, next: Cursor): Promise<Outcome> {
    const pages = await allPages((cursor) =>
      this.#replies({ channel, ts: thread, limit: PAGE_MESSAGES, cursor }),
    ).catch((error: unknown) => (refusalOf(error) === "thread_not_found" ? [] : Promise.reject(error)));
    const replies = z.array(messageSchema).parse(pages.flatMap(({ messages = [] }) => messages));
    return {
      messages: this.#written(
        replies.filter(({ ts }) => ts !== thread),
        channel,
      ),
      whole: { channel, thread, since: 0, before: Date.now() },
      next,
    };
  }

  #written(page: RawMessage[], channel: string): ChatMessage[] {
    return page
      .filter((raw) => isFromPerson(raw, this.#identity))
      .map((raw) => readMessage(raw, channel, this.#identity));
  }
}
