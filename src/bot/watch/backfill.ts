import pLimit from "p-limit";
import type { Watch } from "../../archive/channel-store.ts";
import { DAY_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import { retrying } from "../../base/retrying.ts";
import { logFailure } from "../../log/logger.ts";
import type { HelpDesk } from "../questions/help-desk.ts";
import type { Services } from "../services.ts";
import type { Archivist } from "./archivist.ts";

/**
 * A backfill goes back this much further than needed, to find edits and deletions whose events were missed.
 */
const OVERLAP_MS = DAY_MS;
/** A message this recent may be missing from a page only because clocks differ. */
const CLOCK_SLACK_MS = 60_000;

/** Reads the history of watched channels into the archive, a page at a time. It resumes after any stop. */
export class Backfill {
  readonly #services: Services;
  readonly #archivist: Archivist;
  readonly #desk: HelpDesk;
  /** Channels take turns, so that a long history holds up no other. */
  readonly #inTurn = pLimit(1);
  /** For each channel being backfilled, when a backfill was last requested. */
  readonly #wanted = new Map<string, number>();

  constructor(services: Services, archivist: Archivist, desk: HelpDesk) {
    this.#desk = desk;
    this.#services = services;
    this.#archivist = archivist;
  }

  /** Backfills the channel up to the present, in the background. */
  read(community: string, channel: string): void {
    const isUnderWay = this.#wanted.has(channel);
    this.#wanted.set(channel, Date.now());
    if (isUnderWay) {
      return;
    }
    const reading = this.#readAll(community, channel).finally(() => this.#wanted.delete(channel));
    this.#services.inBackground("reading history", reading);
  }

  async #readAll(community: string, channel: string): Promise<void> {
    const { stopping, runtime } = this.#services;
    const nextPage = (): Promise<boolean> => this.#inTurn(() => this.#readPage(community, channel));
    while (
      await retrying(nextPage, stopping, (error) => logFailure(runtime.logger, error, "reading history"))
    ) {}
  }

  #watch(community: string, channel: string): Watch | undefined {
    this.#services.stopping.throwIfAborted();
    return this.#services
      .community(community)
      .archive.channels.watches()
      .find(({ id }) => id === channel);
  }

  /** Whether there is more to read. */
  async #readPage(community: string, channel: string): Promise<boolean> {
    const watch = this.#watch(community, channel);
    if (!watch || (watch.cursor === null && (watch.readUntil ?? 0) >= (this.#wanted.get(channel) ?? 0))) {
      return false;
    }
    const { channels } = this.#services.community(community).archive;
    const readingSince = watch.readingSince ?? Date.now();
    const [cursor, problem] = await this.#storePage(community, watch).then(
      (next) => [next, null] as const,
      (error: unknown) => {
        if (!(error instanceof WinnowError && error.code === "invalid_input")) {
          throw error;
        }
        return [watch.cursor, error.message] as const;
      },
    );
    // The channel may have been erased and watched afresh meanwhile.
    if (this.#watch(community, channel)?.since !== watch.since) {
      return true;
    }
    const isOver = cursor === null && problem === null;
    channels.saveProgress(channel, {
      cursor,
      problem,
      readUntil: isOver ? readingSince : watch.readUntil,
      readingSince: cursor === null ? null : readingSince,
    });
    return problem === null;
  }

  /** Returns the cursor of the next page. */
  async #storePage(community: string, { id: channel, readUntil, cursor }: Watch): Promise<string | null> {
    const { archive } = this.#services.community(community);
    const since = readUntil === null ? 0 : readUntil - OVERLAP_MS;
    const threads = cursor === null ? archive.messages.threadsSince(channel, since) : [];
    const asked = Date.now();
    const page = await this.#services.platform.channels.history({
      community,
      channel,
      since,
      threads,
      cursor,
    });
    this.#services.stopping.throwIfAborted();
    if (page === "lost") {
      await this.#archivist.apply({ kind: "channel-lost", community, channel });
      return null;
    }
    const gone = page === "gone" ? channel : page.goneThread;
    if (gone) {
      await this.#archivist.apply({ kind: "place-gone", community, channelOrThread: gone });
    }
    if (page === "gone") {
      return null;
    }
    await this.#archivist.store(page.messages.map((message) => this.#desk.interpret(message)));
    await this.#desk.signs.readFrom(community, page.messages, asked);
    if (page.whole) {
      const range = { ...page.whole, before: Math.min(page.whole.before, asked - CLOCK_SLACK_MS) };
      const missing = await archive.erase.missing(
        range,
        page.messages.map(({ id }) => id),
      );
      if (missing.length > 0) {
        await this.#archivist.eraseCopies(community, "message", missing);
        this.#desk.onErased();
      }
    }
    return page.cursor;
  }
}
