import { LRUCache } from "lru-cache";
import { DAY_MS, MINUTE_MS } from "../../base/durations.ts";
import { codeOf, WinnowError } from "../../base/errors.ts";
import { retrying } from "../../base/retrying.ts";
import { logFailure } from "../../log/logger.ts";
import { metricsEvents } from "../../log/metrics-events.ts";
import { withNotes } from "../../view.ts";
import { type Command, type CommandReply, say } from "../commands/command.ts";
import type { ChatEvent, ChatMessage, Request } from "../events.ts";
import type { Inbox, InboxEntry } from "../inbox.ts";
import type { BotParts } from "../moderation.ts";
import { type Outgoing, PlatformDown, refOf } from "../platform.ts";
import { answerMention } from "./answer-mention.ts";
import { commandContext } from "./command-context.ts";
import { communityOf } from "./community-of.ts";
import { isSharing, pressedCall, showControls } from "./controls.ts";
import { wordForMember } from "./failure-wording.ts";
import { FairUse } from "./fair-use.ts";
import { runCall } from "./run-call.ts";

/** Slack may go on retrying an event for a day. */
const SEEN_MS = 2 * DAY_MS;
/** Discord takes an answer for 15 minutes. */
const DEADLINE_MS = 10 * MINUTE_MS;

const MOST_DELETED = 10_000;
const WITHDRAWN = new Error("The request was deleted");

const isShared = (request: Request): boolean => request.kind === "press" && isSharing(request.control);
const plain = ({ view }: CommandReply): Outgoing => ({ view, controls: [] });

/** Gives each request one answer, even if that is only to say what went wrong. */
export class Responder {
  readonly #parts: BotParts & { commands: Command[] };
  readonly #inbox: Inbox;
  readonly #fairUse: FairUse;
  /** The work on each mention, by its id. */
  readonly #mentions = new Map<string, AbortController>();
  /** The ids of recently deleted messages. A deletion can arrive before work on the mention has begun. */
  readonly #deleted = new LRUCache<string, true>({ max: MOST_DELETED });

  constructor(parts: BotParts & { commands: Command[] }, inbox: Inbox, requestsPerMinute: number) {
    this.#parts = parts;
    this.#inbox = inbox;
    this.#fairUse = new FairUse(parts.services.runtime.state, requestsPerMinute);
  }

  async respond(entry: InboxEntry, request: Request): Promise<void> {
    const { runtime } = this.#parts.services;
    // With the state down, a rare second answer is better than none.
    const isFirst = await runtime.state.claim(`seen/${entry.key}`, entry.receipt, SEEN_MS).catch(() => true);
    if (!isFirst) {
      return;
    }
    if (request.kind !== "mention") {
      return this.#deliver(
        request.address,
        new AbortController(),
        (signal) => this.#answerCall(request, signal),
        isShared(request),
      );
    }

    const { message } = request;
    if (this.#deleted.has(message.id) && entry.address === null) {
      return;
    }
    const work = new AbortController();
    if (this.#deleted.has(message.id)) {
      work.abort(WITHDRAWN);
    }
    this.#mentions.set(message.id, work);
    try {
      const isOver = await this.#fairUse.isOver(message.member.id);
      if (isOver && !(await this.#fairUse.isToBeTold(message.member.id))) {
        return;
      }
      const address = await this.#addressFor(entry, request);
      await this.#deliver(address, work, async (signal) =>
        isOver ? plain(this.#fairUse.refusal) : this.#answerMention(message, address, signal),
      );
    } finally {
      this.#mentions.delete(message.id);
    }
  }

  /** Answers the request with `text`, without running it. */
  async refuse(entry: InboxEntry, request: Request, text: string): Promise<void> {
    const address = await this.#addressFor(entry, request);
    await this.#deliver(
      address,
      new AbortController(),
      () => Promise.reject(new WinnowError("invalid_input", text)),
      isShared(request),
    );
  }

  /** Stops work on mentions that have been deleted, so that nothing of them is kept or repeated. */
  notice(event: ChatEvent): void {
    for (const id of event.kind === "deletion" ? event.ids : []) {
      this.#mentions.get(id)?.abort(WITHDRAWN);
      this.#deleted.set(id, true);
    }
  }

  async #addressFor(entry: InboxEntry, request: Request): Promise<string> {
    if (request.kind !== "mention") {
      return request.address;
    }
    const { platform, runtime, stopping } = this.#parts.services;
    const address = entry.address ?? (await this.#persist(() => platform.replies.begin(request.message)));
    stopping.throwIfAborted();
    try {
      this.#inbox.saveAddress(entry, address);
    } catch (error) {
      logFailure(runtime.logger, error, "writing to the inbox");
    }
    return address;
  }

  /** `isShared`: the answer is for the whole channel, but a failure is for the member alone. */
  async #deliver(
    address: string,
    work: AbortController,
    answer: (signal: AbortSignal) => Promise<Outgoing>,
    isShared = false,
  ): Promise<void> {
    const { platform, stopping } = this.#parts.services;
    const end = (): void => work.abort();
    const deadline = setTimeout(end, DEADLINE_MS).unref();
    stopping.addEventListener("abort", end, { signal: work.signal });
    if (!work.signal.aborted) {
      platform.replies.showWork(address, work.signal);
    }
    const outgoing = await answer(work.signal).catch((error: unknown) => ({
      ...plain(this.#explain(error, work.signal)),
      isPrivate: isShared,
    }));
    clearTimeout(deadline);
    end();
    await this.#send(address, outgoing);
  }

  /**
   * If the platform refuses an upload, as it does where a community has turned them off, sends the rest of
   * the answer.
   */
  async #send(address: string, outgoing: Outgoing): Promise<void> {
    const { platform, runtime, stopping } = this.#parts.services;
    try {
      await this.#persist(() => platform.replies.send(address, outgoing));
    } catch (error) {
      const { file, picture, ...rest } = outgoing.view;
      if (!(file || picture) || error instanceof PlatformDown || stopping.aborted) {
        throw error;
      }
      logFailure(runtime.logger, error, "sending a file");
      const view = withNotes(rest, [`I was not allowed to send ${file?.name ?? "the picture"}.`]);
      await this.#send(address, { ...outgoing, view });
    }
  }

  /** Retries `send` while the platform is down, up to the deadline. */
  #persist<T>(send: () => Promise<T>): Promise<T> {
    const giveUpAt = Date.now() + DEADLINE_MS;
    return retrying(send, this.#parts.services.stopping, (error) => {
      if (!(error instanceof PlatformDown) || Date.now() > giveUpAt) {
        throw error;
      }
    });
  }

  #answerMention(message: ChatMessage, address: string, signal: AbortSignal): Promise<Outgoing> {
    const { member, place } = message;
    const { services } = this.#parts;
    return this.#fairUse.inTurn(member.id, signal, async () => {
      const communityId = await communityOf(services, member, place);
      const asker = { member, place, isPublic: !place.isDirect };
      const context = commandContext(this.#parts, { communityId, asker, mention: message, signal });
      const reply = await answerMention(message, services.platform.replies.threadAt(address), context);
      return { ...plain(reply), community: communityId };
    });
  }

  async #answerCall(request: Exclude<Request, { kind: "mention" }>, signal: AbortSignal): Promise<Outgoing> {
    const { services, commands } = this.#parts;
    const { member, place } = request;
    const anyWillDo =
      request.kind === "command" &&
      commands.some(({ name, spansCommunities }) => name === request.call.command && spansCommunities);
    const communityId = await communityOf(services, member, place, { anyWillDo });
    const community = services.community(communityId).id;
    const call =
      request.kind === "command"
        ? request.call
        : await pressedCall(services.runtime.state, community, request);
    const command = commands.find(({ name }) => name === call.command);
    if (!command) {
      throw new WinnowError("invalid_input", "I do not have that command. /winnow help lists mine.");
    }
    if (command.isCostly && (await this.#fairUse.isOver(member.id))) {
      return { ...plain(this.#fairUse.refusal), isPrivate: isShared(request) };
    }

    const asker = { member, place, isPublic: isShared(request) };
    const sources = [{ member: member.id }, ...(call.target ? [refOf(call.target)] : [])];
    return this.#fairUse.inTurn(member.id, signal, async () => {
      const { view, controls = [] } = await runCall(
        command,
        call,
        commandContext(this.#parts, { communityId, asker, target: call.target, signal }),
      );
      if (
        request.kind === "press" &&
        asker.isPublic &&
        !(await services.runtime.state.claim(`shared/${request.control}`, request.id, SEEN_MS))
      ) {
        throw new WinnowError("invalid_input", "You have shared that already.");
      }
      const shown = await showControls(services.runtime, community, controls, sources);
      return { view, controls: shown, community: communityId };
    });
  }

  #explain(error: unknown, signal: AbortSignal): CommandReply {
    if (signal.reason === WITHDRAWN) {
      return say("The request was deleted.");
    }
    if (signal.aborted || codeOf(error) === "busy") {
      metricsEvents.emit("failure", "answering", signal.aborted ? "deadline" : "busy");
    }
    if (signal.aborted) {
      return say("That took too long, so I stopped. Try a shorter text, or again later.");
    }
    return say(wordForMember(error, this.#parts.services.runtime.logger));
  }
}
