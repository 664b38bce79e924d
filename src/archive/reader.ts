import { setImmediate as yieldToEvents } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import { WinnowError } from "../base/errors.ts";
import type { Encoded } from "../encoder/encoder.ts";
import { spread } from "../math/random.ts";
import type { Background } from "../text/keywords.ts";
import type { IsName } from "../text/names.ts";
import type { Archive } from "./archive.ts";
import type { Channel, ImportedChannel, Watch } from "./channel-store.ts";
import type { StoredCluster } from "./cluster-store.ts";
import type {
  ConversationFilter,
  ConversationKey,
  ConversationOrder,
  ConversationStore,
  StoredConversation,
} from "./conversation-store.ts";
import type { DocumentEntry, StoredPassage } from "./document-store.ts";
import { type MessageFilter, matchesAll } from "./filter.ts";
import type { ArchivedMessage, StoredMessage } from "./message-store.ts";
import type { SuggestionTally } from "./suggestion-store.ts";

const PAGE_MESSAGES = 1024;

export type Scope = Pick<MessageFilter, "channels" | "exceptId" | "withoutRequests">;

/** The part of an archive that one request may see. Tools and commands have no other way to a message. */
export class ArchiveReader {
  readonly #archive: Archive | undefined;
  readonly #scope: Scope;
  /** The archive is being encoded again. Only its channels and labels can be read meanwhile. */
  readonly isBusy: boolean;

  constructor(archive: Archive | undefined, scope: Scope = {}, { isBusy = false } = {}) {
    this.#archive = archive;
    this.#scope = scope;
    this.isBusy = isBusy;
  }

  /** Whether the reader is limited to some channels, as a chat member's is. The operator's is not. */
  get isLimited(): boolean {
    return this.#scope.channels !== undefined;
  }

  count(filter: MessageFilter = {}): number {
    return this.#ready?.messages.count(this.#within(filter)) ?? 0;
  }

  countsByTopic(filter: MessageFilter): Map<string | null, number> {
    return this.#ready?.messages.countsByTopic(this.#within(filter)) ?? new Map();
  }

  span(filter: MessageFilter): { first: number; last: number } | undefined {
    return this.#ready?.messages.span(this.#within(filter));
  }

  /** The channels that have messages. */
  channels(): Channel[] {
    return this.#visible(this.#archive?.channels.withMessages());
  }

  /** The channels that are watched, or once were and still have messages. */
  liveChannels(): (Channel | Watch)[] {
    return this.#visible(this.#archive?.channels.live());
  }

  importedChannels(): ImportedChannel[] {
    return this.#visible(this.#archive?.channels.imported());
  }

  /** How many messages are stored of the channels. Unlike `count`, it includes those that were addressed to Winnow. */
  storedCount(channels: Channel[]): number {
    return this.#archive?.messages.count({ channels: this.#visible(channels).map(({ id }) => id) }) ?? 0;
  }

  /** A message by its id on the platform. */
  find(message: { channel: string; id: string }): StoredMessage | undefined {
    return this.#sees(message.channel) ? this.#archive?.messages.stored(message) : undefined;
  }

  /** In the order asked for, without any that are gone or hidden. */
  get(seqs: number[]): ArchivedMessage[] {
    const messages = this.#ready?.messages;
    return messages?.get(matchesAll(this.#scope) ? seqs : messages.thoseThatPass(seqs, this.#scope)) ?? [];
  }

  /** The messages that are nearest in meaning, the nearest first. */
  async nearest(vector: Float32Array, count: number, filter: MessageFilter): Promise<ArchivedMessage[]> {
    return this.get((await this.#ready?.vectors.nearest(vector, count, this.#within(filter))) ?? []);
  }

  /** The `seq` of the best messages that hold any of the terms, or of the latest that hold all. */
  withWords(need: "any" | "all", terms: string[], count: number, filter: MessageFilter): number[] {
    const lookUp = need === "any" ? "withAny" : "withAll";
    return this.#ready?.words[lookUp](terms, count, this.#within(filter)) ?? [];
  }

  /** The latest messages that hold the phrase, with all of its signs. */
  holding(phrase: string, count: number, filter: MessageFilter): { seq: number; text: string }[] {
    return this.#ready?.words.holding(phrase, count, this.#within(filter)) ?? [];
  }

  /** How common a word is in the whole archive. It is only for weighing the words of messages that may be seen. */
  get vocabulary(): Background {
    const words = this.#ready?.words;
    return { count: () => words?.size ?? 0, frequency: (term) => words?.frequency(term, {}) ?? 0 };
  }

  /** The words that the whole community uses. They are only for leaving out. */
  get commonWords(): string[] {
    return this.#archive?.commonWords.list() ?? [];
  }

  get isName(): IsName {
    return this.#archive?.roster.isName ?? (() => false);
  }

  /** All the messages, or at most `most` that are spread evenly over them, in the order in which they were stored. */
  async *pages(filter: MessageFilter, most = Infinity): AsyncGenerator<ArchivedMessage[]> {
    const seqs = this.#ready?.messages.passing(this.#within(filter)).sort((a, b) => a - b) ?? [];
    for (const page of chunk(spread(seqs, most), PAGE_MESSAGES)) {
      yield this.#ready?.messages.get(page) ?? [];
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

  /**
   * The clusters of earlier runs, without those that were named after messages which this reader cannot see.
   * A cluster that was found in an uploaded file is shown only to curators.
   */
  clusters(isCurator: boolean): StoredCluster[] {
    const isOpen = ({ channels }: StoredCluster): boolean =>
      !this.isLimited || (channels?.every((id) => this.#sees(id)) ?? isCurator);
    return this.#ready?.clusters.list().filter(isOpen) ?? [];
  }

  conversations(filter: ConversationFilter, order: ConversationOrder, most = -1): StoredConversation[] {
    return this.#ready?.conversations.list(this.#within(filter), order, most) ?? [];
  }

  /** The `seq` of each conversation's lead message. */
  leads(filter: ConversationFilter): number[] {
    return this.#ready?.conversations.leads(this.#within(filter)) ?? [];
  }

  /** The messages that show a conversation's subject, its lead message first. */
  startOf(lead: ArchivedMessage): Encoded[] {
    return this.#ready?.conversations.startOf(lead.seq) ?? [];
  }

  gistsAround(seqs: number[]): ReturnType<ConversationStore["gistsAround"]> {
    return this.#ready?.conversations.gistsAround(seqs) ?? new Map();
  }

  countConversations(filter: ConversationFilter): number {
    return this.#ready?.conversations.count(this.#within(filter)) ?? 0;
  }

  questionOutcomes(filter: MessageFilter): ReturnType<ConversationStore["outcomes"]> | undefined {
    return this.#ready?.conversations.outcomes(this.#within(filter));
  }

  /** The conversation of a message or a thread. */
  conversationOf(message: { channel: string; id: string }): StoredConversation | undefined {
    const conversations = this.#ready?.conversations;
    return conversations?.get(conversations.keyOf(message), this.#scope);
  }

  /** The id of the message that solved a thread, or of its question if nobody said how. */
  solutionOf(thread: { channel: string; id: string }): string | undefined {
    const archive = this.#sees(thread.channel) ? this.#archive : undefined;
    const { status, best, lead = 0 } = archive?.conversations.get(archive.conversations.keyOf(thread)) ?? {};
    return status === "solved" ? archive?.messages.get([best ?? lead])[0]?.id : undefined;
  }

  /** A conversation's messages, in order. */
  membersOf(conversation: ConversationKey, filter: MessageFilter = {}): { seq: number; id: string }[] {
    return this.#ready?.conversations.members(conversation, this.#within(filter)) ?? [];
  }

  /** Every reader may see the documents. */
  documents(): DocumentEntry[] {
    return this.#archive?.documents.list() ?? [];
  }

  passages(): StoredPassage[] {
    return this.#ready?.documents.passages() ?? [];
  }

  /** How the suggestions in a channel have fared. Undefined where they are off and none was made. */
  suggestionsIn(channel: string): (SuggestionTally & { isOn: boolean }) | undefined {
    const archive = this.#sees(channel) ? this.#archive : undefined;
    const isOn = archive?.helpChannels.suggestsSince(channel) !== undefined;
    const tally = archive?.suggestions.tally(channel);
    return tally && (isOn || tally.made > 0) ? { ...tally, isOn } : undefined;
  }

  /** How many messages hold the word or phrase. */
  frequency(term: string): number {
    return this.#ready?.words.frequency(term, this.#scope) ?? 0;
  }

  get isEmpty(): boolean {
    return !this.#ready?.messages.has(this.#scope);
  }

  /** Fails, with the remedy, where there is nothing at all to read. */
  requireMessages(purpose: string): void {
    if (!this.isEmpty) {
      return;
    }
    const remedy = this.isLimited
      ? "I only read channels that a moderator has added with /winnow watch, and that all who get my answer can read."
      : "Add some with: winnow import FILE";
    throw new WinnowError("invalid_input", `There are no messages to ${purpose} yet. ${remedy}`);
  }

  get #ready(): Archive | undefined {
    if (this.isBusy) {
      throw new WinnowError(
        "busy",
        "I am reading this community's archive anew. Try again in a few minutes.",
      );
    }
    return this.#archive;
  }

  #within<Filter extends MessageFilter>(filter: Filter): Filter {
    const channels = filter.channels?.filter((id) => this.#sees(id)) ?? this.#scope.channels;
    return { ...filter, ...this.#scope, channels };
  }

  #visible<T extends Channel>(channels: T[] = []): T[] {
    return channels.filter(({ id }) => this.#sees(id));
  }

  #sees(channel: string): boolean {
    return this.#scope.channels?.includes(channel) ?? true;
  }
}
