import pLimit from "p-limit";
import type { Archive } from "../../archive/archive.ts";
import type { StoredConversation } from "../../archive/conversation-store.ts";
import { batched } from "../../base/batched.ts";
import { readerFor } from "../../community/visibility.ts";
import { answerItems } from "../../conversations/answers.ts";
import { type Suggestion, suggestionFor } from "../../conversations/suggestion.ts";
import type { Control } from "../control.ts";
import type { ChatMessage } from "../events.ts";
import { channelOf, refOf } from "../platform.ts";
import { showControls } from "../requests/controls.ts";
import type { Services } from "../services.ts";

const verdictControl = (label: string, { id, place }: ChatMessage, helped: boolean): Control => ({
  label,
  call: { command: "rate suggestion", input: { channel: place.channel, id, helped } },
  holdsNoText: true,
});

/** Whether the message states a question on which neither a person nor Winnow has said anything yet. */
function isAlone(message: ChatMessage, conversation: StoredConversation, archive: Archive): boolean {
  const { status, people, size, question } = conversation;
  const seq = archive.messages.stored(refOf(message))?.seq;
  return (
    status === "unanswered" &&
    people === 1 &&
    question.some((part) => part === seq) &&
    !archive.suggestions.isMadeIn(conversation) &&
    archive.conversations.members(conversation, { withoutRequests: true }).length === size
  );
}

/** Replies to a new question with an earlier answer, in the channels where a moderator has asked for that. */
export class Suggester {
  /** Deletes the community's suggestions that were wrong, or whose source or question is gone. */
  readonly takeBackStale: (community: string) => Promise<unknown>;
  readonly #services: Services;
  /** One at a time, so that a question in two messages gets one reply. */
  readonly #inTurn = pLimit(1);

  constructor(services: Services) {
    this.#services = services;
    const takeBack = async (ids: string[]): Promise<string[]> => {
      await Promise.all([...new Set(ids)].map((id) => this.#takeBack(id)));
      return ids;
    };
    this.takeBackStale = batched(takeBack, { mostRuns: 1 });
  }

  async consider(id: string, message: ChatMessage): Promise<void> {
    const { place, ts } = message;
    const { helpChannels, conversations } = this.#services.community(id).archive;
    const since = helpChannels.suggestsSince(place.parent ?? place.channel);
    const thread =
      place.thread === null ? undefined : conversations.get({ channel: place.channel, key: place.thread });
    if (since !== undefined && ts >= since && (thread?.people ?? 1) === 1) {
      await this.#inTurn(() => this.#suggest(id, message));
    }
  }

  /** Resolves when the suggestion that is being posted has been recorded, so that it can be taken back later. */
  async drain(): Promise<void> {
    await this.#inTurn(() => {});
  }

  async #suggest(id: string, message: ChatMessage): Promise<void> {
    const { runtime, platform, stopping } = this.#services;
    const community = this.#services.community(id);
    const unanswered = async (): Promise<StoredConversation | undefined> => {
      stopping.throwIfAborted();
      const found = await runtime
        .organiserOf(community)
        .conversationOf({ ...refOf(message), ts: message.ts });
      return found && isAlone(message, found, community.archive) ? found : undefined;
    };
    const conversation = await unanswered();
    if (!conversation) {
      return;
    }
    const archive = await readerFor(community, (channels) =>
      platform.access.readableByAllIn(id, channelOf(message.place), channels),
    );
    const own = community.archive.messages.get(conversation.question);
    const models = await runtime.conversationModels.get();
    const suggestion = await suggestionFor({ conversation, own, community: community.id }, archive, models);
    if (suggestion && (await unanswered())) {
      await this.#post(id, message, suggestion);
      // Its source may have been erased while it was being posted.
      await this.takeBackStale(id);
    }
  }

  async #post(id: string, message: ChatMessage, { answer, quoted }: Suggestion): Promise<void> {
    const { runtime, platform } = this.#services;
    const community = this.#services.community(id);
    const suggested = { channel: message.place.channel, question: message.id };
    const buttons = [
      verdictControl("That solved it", message, true),
      verdictControl("Not it", message, false),
    ];
    const controls = await showControls(runtime, community.id, buttons, []);
    const text = answer.question ? "This may have been answered before." : "The documents may answer this.";
    community.archive.suggestions.begin(suggested, quoted);
    const outgoing = { view: { text, items: answerItems(answer) }, controls, community: id };
    const reply = await platform.replies.volunteer(message, outgoing);
    if (reply) {
      community.archive.suggestions.setPosted(suggested, reply);
    }
  }

  /** One that cannot be deleted now is tried again at the next check, and holds up no other. */
  async #takeBack(id: string): Promise<void> {
    const { platform, stopping } = this.#services;
    stopping.throwIfAborted();
    const { suggestions } = this.#services.community(id).archive;
    await Promise.all(
      suggestions.toTakeBack().map(async (stale) => {
        const isGone = await platform.replies.takeBack(stale.posted);
        stopping.throwIfAborted();
        if (isGone) {
          suggestions.setTakenBack(stale);
        }
      }),
    );
    suggestions.sweep();
  }
}
