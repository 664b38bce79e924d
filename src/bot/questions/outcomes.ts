import type { StoredConversation } from "../../archive/conversation-store.ts";
import type { ArchiveReader } from "../../archive/reader.ts";
import { DAY_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import type { Community } from "../../community/community.ts";
import type { Organiser } from "../../conversations/organiser.ts";

const CLAIM_WITHIN_MS = DAY_MS;

/** A message, by its channel's and its own id on the platform. */
export interface Pointed {
  channel: string;
  id: string;
}

interface Acting {
  member: string;
  isModerator(): Promise<boolean>;
  readArchive(): Promise<ArchiveReader>;
  onRejected(): void;
}

/** What one member may say about how a question ended. That is for its asker, and for moderators. */
export class Outcomes {
  readonly #community: Community;
  readonly #organiser: Organiser;
  readonly #acting: Acting;

  constructor(community: Community, organiser: Organiser, acting: Acting) {
    this.#community = community;
    this.#organiser = organiser;
    this.#acting = acting;
  }

  /** The archived message that a link leads to. On Discord, `place` may be a public thread. */
  locate({ place, id }: { place: string; id: string }): Pointed {
    return { channel: this.#community.existingArchive?.messages.channelOfThread(place) ?? place, id };
  }

  /** Returns whether the message is a reply. On the question itself, the mark says only that it is solved. */
  async markAnswer(message: Pointed, isOn: boolean): Promise<boolean> {
    await (isOn && this.#claim(message));
    const conversation = await this.#ownConversation(message, "mark its answer");
    const { marks, messages, conversations } = this.#community.archive;
    for (const mark of marks.on(conversation).filter(({ kind }) => kind === "answer")) {
      marks.remove(mark);
    }
    if (isOn) {
      marks.add({ ...message, kind: "answer" });
    }
    await this.#organiser.conversationOf(message);
    return conversations.members(conversation)[0]?.seq !== messages.stored(message)?.seq;
  }

  /** `question` is the message that the suggestion replies to. */
  async rateSuggestion(question: Pointed, helped: boolean): Promise<void> {
    await this.#ownConversation(question, "say whether it helped");
    const { marks, suggestions } = this.#community.archive;
    suggestions.setOutcome({ channel: question.channel, question: question.id }, helped ? "helped" : "wrong");
    marks[helped ? "add" : "remove"]({ ...question, kind: "helped" });
    if (!helped) {
      this.#acting.onRejected();
    }
  }

  async dismiss(message: Pointed, isOn: boolean): Promise<void> {
    const conversation = await this.#ownConversation(message, "dismiss it");
    this.#community.archive.marks.setDismissed(conversation, message.id, isOn);
  }

  /**
   * An asker knows better than the linker. A message that it did not tie to any question becomes a reply to their
   * latest one.
   */
  async #claim(message: Pointed): Promise<void> {
    const { member, isModerator, readArchive } = this.#acting;
    const archive = await readArchive();
    const stored = archive.find(message);
    const current = stored && (await this.#organiser.conversationOf(message));
    // A moderator may well mean the conversation that the message is in.
    if (!stored || !current || current.question.length > 0 || (current.size > 1 && (await isModerator()))) {
      return;
    }
    const { messages } = this.#community.archive;
    const [marked] = messages.get([stored.seq]);
    const before = marked?.ts ?? 0;
    const recent = { channels: [message.channel], since: before - CLAIM_WITHIN_MS, before: before + 1 };
    const leads = archive
      .conversations({ ...recent, statuses: ["unanswered", "answered"] }, "newest")
      .map(({ lead }) => lead);
    const question = messages.get(leads).find((lead) => lead.member === member);
    if (marked && question && marked.thread === null) {
      messages.addReply({ ...marked, replyTo: question.id });
      await this.#organiser.conversationOf({ ...message, ts: before });
    }
  }

  async #ownConversation(message: Pointed, doing: string): Promise<StoredConversation> {
    const { member, isModerator, readArchive } = this.#acting;
    const isVisible = (await readArchive()).find(message) !== undefined;
    const conversation = isVisible ? await this.#organiser.conversationOf(message) : undefined;
    if (!conversation) {
      const remedy = "I know only the channels that a moderator has added with /winnow watch.";
      throw new WinnowError("invalid_input", `That message is not in my archive. ${remedy}`);
    }
    const [lead] = this.#community.archive.messages.get([conversation.lead]);
    if (lead?.member !== member && !(await isModerator())) {
      throw new WinnowError("invalid_input", `Only the member who asked, or a moderator, can ${doing}.`);
    }
    return conversation;
  }
}
