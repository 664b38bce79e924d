import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunks } from "../base/chunks.ts";
import { WinnowError } from "../base/errors.ts";
import { spread } from "../math/random.ts";
import type { Archive } from "./archive.ts";
import type { Channel } from "./channel-store.ts";
import type { StoredCluster } from "./cluster-store.ts";
import type { MessageFilter } from "./filter.ts";
import type { ArchivedMessage } from "./message-store.ts";
import { type Hit, type Search, searchArchive } from "./search.ts";

const PAGE_MESSAGES = 1024;

export type Scope = Pick<MessageFilter, "channels" | "exceptId" | "withoutRequests">;

/** The part of an archive that one request may see. Tools read the archive in no other way. */
export class ArchiveReader {
  readonly #archive: Archive | undefined;
  readonly #scope: Scope;

  constructor(archive: Archive | undefined, scope: Scope = {}) {
    this.#archive = archive;
    this.#scope = scope;
  }

  /** Whether it is a chat member who reads, and not the operator. */
  get isLimited(): boolean {
    return this.#scope.channels !== undefined;
  }

  count(filter: MessageFilter = {}): number {
    return this.#archive?.messages.count(this.#within(filter)) ?? 0;
  }

  countsByTopic(filter: MessageFilter): Map<string | null, number> {
    return this.#archive?.messages.countsByTopic(this.#within(filter)) ?? new Map();
  }

  span(filter: MessageFilter): { first: number; last: number } | undefined {
    return this.#archive?.messages.span(this.#within(filter));
  }

  channels(): Channel[] {
    return this.#archive?.channels.withMessages().filter(({ id }) => this.#sees(id)) ?? [];
  }

  async search(search: Search): Promise<Hit[]> {
    return this.#archive
      ? searchArchive(this.#archive, { ...search, filter: this.#within(search.filter) })
      : [];
  }

  /** All the messages, or at most `most` that are spread evenly over them, in the order in which they were stored. */
  async *pages(filter: MessageFilter, most = Infinity): AsyncGenerator<ArchivedMessage[]> {
    const seqs = this.#archive?.messages.passing(this.#within(filter)).sort((a, b) => a - b) ?? [];
    for (const page of chunks(spread(seqs, most), PAGE_MESSAGES)) {
      yield this.#archive?.messages.get(page) ?? [];
      await yieldToEvents();
    }
  }

  async sample(filter: MessageFilter, most: number): Promise<ArchivedMessage[]> {
    const messages: ArchivedMessage[] = [];
    for await (const page of this.pages(filter, most)) {
      messages.push(...page);
    }
    return messages;
  }

  /** The clusters of earlier runs whose names give away nothing that is hidden here. Those of files are for curators. */
  clusters(isCurator: boolean): StoredCluster[] {
    const isOpen = ({ channels }: StoredCluster): boolean =>
      !this.isLimited || (channels?.every((id) => this.#sees(id)) ?? isCurator);
    return this.#archive?.clusters.list().filter(isOpen) ?? [];
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string): number {
    return this.#archive?.words.frequency(term, this.#scope) ?? 0;
  }

  /** Fails, with the remedy, where there is nothing at all to read. */
  requireMessages(purpose: string): void {
    if (this.#archive?.messages.has(this.#scope)) {
      return;
    }
    const remedy = this.isLimited
      ? "I only read channels that a moderator has added with /winnow watch, and that all who get my answer can read."
      : "Add some with: winnow import FILE";
    throw new WinnowError("invalid_input", `There are no messages to ${purpose} yet. ${remedy}`);
  }

  #within(filter: MessageFilter): MessageFilter {
    const channels = filter.channels?.filter((id) => this.#sees(id)) ?? this.#scope.channels;
    return { ...filter, ...this.#scope, channels };
  }

  #sees(channel: string): boolean {
    return this.#scope.channels?.includes(channel) ?? true;
  }
}
