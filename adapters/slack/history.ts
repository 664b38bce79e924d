import type { WebClient } from "@slack/web-api";
import pThrottle from "p-throttle";
import { z } from "zod";
import { DAY_MS } from "../../src/base/durations.ts";
import type { ChatMessage } from "../../src/bot/events.ts";
import type { HistoryPage, HistoryRequest } from "../../src/bot/platform.ts";
import { allPages, explain, type Identity, refusalOf } from "./api.ts";
import { messageSchema, type RawMessage, timeOf } from "./payloads.ts";
import { isFromOthers, readMessage } from "./read-message.ts";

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

/** On the free plan, Slack hides messages after 90 days. They have not been deleted. */
const isLimited = (page: object): boolean => "is_limited" in page && page.is_limited === true;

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

  async read(request: HistoryRequest): Promise<HistoryPage | "lost"> {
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
      if (["channel_not_found", "not_in_channel"].includes(refusalOf(error))) {
        return "lost";
      }
      throw explain(error);
    }
  }

  async #readChannel({ channel, since }: HistoryRequest, latest: string): Promise<Outcome> {
    const from = Math.max(0, since - THREAD_LIFE_MS);
    const pages = await allPages(
      (cursor) => this.#history({ channel, latest, oldest: toTs(from), limit: PAGE_MESSAGES, cursor }),
      ({ messages = [] }) => messages.length > 0,
    );
    const last = pages.at(-1);
    const page = z.array(messageSchema).parse(last?.messages ?? []);
    const oldest = last?.has_more || last?.response_metadata?.next_cursor ? page.at(-1)?.ts : undefined;
    const threads = page.filter(({ latest_reply }) => latest_reply && timeOf(latest_reply) >= since);
    // Nothing is known of the time before the last message, if more follows or is hidden.
    const start = oldest || pages.some(isLimited) ? timeOf(page.at(-1)?.ts ?? latest) : from;
    return {
      messages: this.#written(page, channel),
      whole: { channel, thread: null, since: start + 1, before: timeOf(latest) },
      next: { threads: threads.map(({ ts }) => ts), latest: oldest ?? null },
    };
  }

  async #readThread({ channel }: HistoryRequest, thread: string, next: Cursor): Promise<Outcome> {
    const pages = await allPages((cursor) =>
      this.#replies({ channel, ts: thread, limit: PAGE_MESSAGES, cursor }),
    ).catch((error: unknown) => (refusalOf(error) === "thread_not_found" ? [] : Promise.reject(error)));
    const replies = z.array(messageSchema).parse(pages.flatMap(({ messages = [] }) => messages));
    const isHidden = pages.some(isLimited) || (pages.length === 0 && (await this.#isHidden(channel, thread)));
    return {
      messages: this.#written(
        replies.filter(({ ts }) => ts !== thread),
        channel,
      ),
      whole: isHidden ? undefined : { channel, thread, since: 0, before: Date.now() },
      next,
    };
  }

  /** Whether a message that Slack cannot find may be only too old for the workspace's plan. */
  async #isHidden(channel: string, ts: string): Promise<boolean> {
    const older = await this.#history({ channel, latest: ts, inclusive: true, limit: 1 });
    return isLimited(older) && !older.messages?.length;
  }

  #written(page: RawMessage[], channel: string): ChatMessage[] {
    return page
      .filter((raw) => isFromOthers(raw, this.#identity))
      .map((raw) => ({
        ...readMessage(raw, channel, this.#identity),
        reactions: raw.reactions.map(({ name, users }) => ({
          emoji: name,
          members: users.filter((user) => user !== this.#identity.botId),
        })),
      }));
  }
}
