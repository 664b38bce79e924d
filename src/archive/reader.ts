import type { Archive } from "./archive.ts";
import type { Channel } from "./channel-store.ts";
import type { MessageFilter } from "./filter.ts";
import { type Hit, type Search, searchArchive } from "./search.ts";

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

  count(): number {
    return this.#archive?.messages.count(this.#scope) ?? 0;
  }

  channels(): Channel[] {
    return this.#archive?.channels.withMessages().filter(({ id }) => this.#sees(id)) ?? [];
  }

  search(search: Search): Hit[] {
    const channels = search.filter.channels?.filter((id) => this.#sees(id)) ?? this.#scope.channels;
    const filter = { ...search.filter, ...this.#scope, channels };
    return this.#archive ? searchArchive(this.#archive, { ...search, filter }) : [];
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string): number {
    return this.#archive?.words.frequency(term, this.#scope) ?? 0;
  }

  #sees(channel: string): boolean {
    return this.#scope.channels?.includes(channel) ?? true;
  }
}
