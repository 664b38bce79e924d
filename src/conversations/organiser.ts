import { setTimeout as sleep, setImmediate as yieldToEvents } from "node:timers/promises";
import type { Archive } from "../archive/archive.ts";
import type { ConversationKey, StoredConversation } from "../archive/conversation-store.ts";
import type { Lazy } from "../base/lazy.ts";
import type { OnProgress } from "../base/progress.ts";
import type { Community } from "../community/community.ts";
import { judgementOf } from "./judgement.ts";
import { linkStretch } from "./link-stretch.ts";
import type { ConversationModels } from "./models.ts";

const JUDGED_AT_ONCE = 64;
/** The pause between transactions, in which the event loop and other processes get their turn. */
const PAUSE_MS = 8;
/** One new message takes this many steps, which need no pause. */
const STEPS_FOR_ONE = 3;
/** How often an import's new messages are taken up. */
const IMPORT_POLL_MS = 250;
/** A smaller backlog needs no progress bar. */
const QUIET_BACKLOG = 5000;

export interface OrganiserOptions {
  models: Lazy<ConversationModels>;
  /** Aborted before the archive is closed. */
  closing: AbortSignal;
  onProgress?: OnProgress;
}

/**
 * Keeps a community's conversations and their topics up to date with its messages, in short steps that resume after
 * any stop.
 */
export class Organiser {
  readonly #community: Community;
  readonly #options: OrganiserOptions;
  #running: Promise<void> | undefined;

  constructor(community: Community, options: OrganiserOptions) {
    this.#community = community;
    this.#options = options;
  }

  /** Resolves when nothing is left to do. While the archive is being encoded anew, it does nothing. */
  catchUp(): Promise<void> {
    this.#running ??= this.#run();
    return this.#running;
  }

  /** Works beside an import, while that waits for the encoder. */
  async during<T>(importing: Promise<T>): Promise<T> {
    const ended = importing.then(
      () => true,
      () => true,
    );
    while (!(await Promise.race([ended, sleep(IMPORT_POLL_MS, false, { ref: false })]))) {
      // A lasting failure comes again below, when the import has ended.
      await this.catchUp().catch(() => {});
    }
    const result = await importing;
    await this.catchUp();
    return result;
  }

  /** The conversation of a message that has just been stored or marked. It does not wait for any backlog. */
  async conversationOf(message: {
    channel: string;
    id: string;
    ts?: number;
  }): Promise<StoredConversation | undefined> {
    const models = await this.#options.models.get();
    const archive = this.#ready(models);
    if (!archive) {
      return undefined;
    }
    const { timelines, conversations } = archive;
    const recent = { channel: message.channel, since: message.ts ?? Number.MAX_SAFE_INTEGER };
    return archive.transaction(() => {
      for (let start = timelines.firstUnlinked(recent); start; start = timelines.firstUnlinked(recent)) {
        linkStretch(start, timelines, models.linker);
      }
      const conversation = conversations.keyOf(message);
      judgeAll([conversation], archive, models);
      return conversations.get(conversation);
    });
  }

  /** The same, once its messages have their topic. */
  async filedConversationOf(
    message: Parameters<Organiser["conversationOf"]>[0],
  ): Promise<StoredConversation | undefined> {
    const conversation = await this.conversationOf(message);
    await (conversation && this.#community.labeller.file(conversation));
    return conversation;
  }

  async #run(): Promise<void> {
    try {
      const models = await this.#options.models.get();
      const total = this.#backlog(models);
      for (let steps = 1; await this.#step(models); steps++) {
        if (total > QUIET_BACKLOG && steps % 16 === 1) {
          this.#report(total - Math.min(total, this.#backlog(models) + 1), total);
        }
        await (steps > STEPS_FOR_ONE ? sleep(PAUSE_MS) : yieldToEvents());
      }
      if (total > QUIET_BACKLOG) {
        this.#report(total, total);
      }
    } finally {
      this.#running = undefined;
    }
  }

  /** Returns whether there may be more to do. Each stage waits until the one before it has nothing left. */
  async #step(models: ConversationModels): Promise<boolean> {
    const archive = this.#ready(models);
    if (!archive) {
      return false;
    }
    const { messages, timelines, conversations, filings } = archive;
    if (messages.unread(1).length > 0) {
      await this.#community.ingester.renewSome(archive);
    } else if (timelines.firstUnlinked() || conversations.unjudged(1)[0]) {
      archive.transaction(() => {
        const start = timelines.firstUnlinked();
        return start
          ? linkStretch(start, timelines, models.linker)
          : judgeAll(conversations.unjudged(JUDGED_AT_ONCE), archive, models);
      });
    } else if (filings.unfiled(1).length > 0) {
      await this.#community.labeller.fileNew(archive);
    } else {
      return false;
    }
    return true;
  }

  #ready({ fingerprint }: ConversationModels): Archive | undefined {
    const { storage } = this.#community;
    const archive = this.#options.closing.aborted || storage.needsEncoding ? undefined : storage.existing;
    archive?.conversations.useModels(fingerprint);
    return archive;
  }

  #backlog(models: ConversationModels): number {
    const archive = this.#ready(models);
    return archive
      ? archive.messages.countUnread() +
          archive.timelines.countUnlinked() +
          archive.conversations.countUnjudged()
      : 0;
  }

  #report(done: number, total: number): void {
    this.#options.onProgress?.({ task: "Finding conversations", done, total, unit: "items" });
  }
}

function judgeAll(due: ConversationKey[], archive: Archive, models: ConversationModels): void {
  for (const conversation of due) {
    archive.conversations.save(conversation, judgementOf(conversation, archive, models));
  }
}
