import { isOutage, WinnowError } from "../../errors.ts";
import { logFailure } from "../../logger.ts";
import { type Reply, say } from "../commands/command.ts";
import type { ChatMessage, Request } from "../events.ts";
import type { Entry, Inbox } from "../inbox.ts";
import { type Outgoing, sourceOf } from "../platform.ts";
import { answerMention } from "./answer-mention.ts";
import { communityOf } from "./community-of.ts";
import { contextFor, type Surroundings } from "./context.ts";
import { isSharing, pressedCall, showControls } from "./controls.ts";
import { FairUse } from "./fair-use.ts";
import { runCall } from "./run-call.ts";

/** Slack may go on retrying an event for a day. */
const SEEN_MS = 2 * 24 * 60 * 60 * 1000;
/** Discord takes an answer for 15 minutes. */
const DEADLINE_MS = 10 * 60 * 1000;

const plain = ({ view }: Reply): Outgoing => ({ view, controls: [] });

/** Gives each request one answer, even if that is only to say what went wrong. */
export class Responder {
  readonly #surroundings: Surroundings;
  readonly #inbox: Inbox;
  readonly #fairUse: FairUse;

  constructor(surroundings: Surroundings, inbox: Inbox, requestsPerMinute: number) {
    this.#surroundings = surroundings;
    this.#inbox = inbox;
    this.#fairUse = new FairUse(surroundings.services.runtime.state, requestsPerMinute);
  }

  async respond(entry: Entry, request: Request): Promise<void> {
    const { platform, runtime, stopping } = this.#surroundings.services;
    // With the state down, a rare second answer is better than none.
    const isFirst = await runtime.state.claim(`seen/${entry.key}`, entry.receipt, SEEN_MS).catch(() => true);
    if (!isFirst) {
      return;
    }
    if (request.kind !== "mention") {
      return this.#deliver(request.address, (signal) => this.#answerCall(request, signal));
    }

    const { message } = request;
    const excess = await this.#fairUse.excess(message.member.id);
    // A flood of mentions is told off once, or the bot would flood the channel itself.
    if (excess > 1) {
      return;
    }
    const address = entry.address ?? (await platform.replies.begin(message));
    stopping.throwIfAborted();
    this.#inbox.saveAddress(entry, address);
    await this.#deliver(address, async (signal) =>
      excess > 0 ? plain(this.#fairUse.refusal) : this.#answerMention(message, signal),
    );
  }

  async #deliver(address: string, answer: (signal: AbortSignal) => Promise<Outgoing>): Promise<void> {
    const { platform, stopping } = this.#surroundings.services;
    const work = new AbortController();
    const end = (): void => work.abort();
    const deadline = setTimeout(end, DEADLINE_MS).unref();
    stopping.addEventListener("abort", end, { signal: work.signal });
    platform.replies.showWork(address, work.signal);
    const outgoing = await answer(work.signal).catch((error: unknown) =>
      plain(this.#explain(error, work.signal)),
    );
    clearTimeout(deadline);
    end();
    stopping.throwIfAborted();
    await platform.replies.send(address, outgoing);
  }

  #answerMention(message: ChatMessage, signal: AbortSignal): Promise<Outgoing> {
    const { member, place } = message;
    return this.#fairUse.inTurn(member.id, async () => {
      const communityId = await communityOf(this.#surroundings.services, member, place);
      const asker = { communityId, member, place, isPublic: !place.isDirect };
      const reply = await answerMention(message, contextFor(this.#surroundings, asker, undefined, signal));
      return { ...plain(reply), community: communityId };
    });
  }

  async #answerCall(request: Exclude<Request, { kind: "mention" }>, signal: AbortSignal): Promise<Outgoing> {
    const { services, commands } = this.#surroundings;
    const { member, place } = request;
    const communityId = await communityOf(services, member, place);
    const community = services.community(communityId).id;
    const call =
      request.kind === "command"
        ? request.call
        : await pressedCall(services.runtime.state, community, request.control, request.choice);
    const command = commands.find(({ name }) => name === call.command);
    if (!command) {
      return plain(say("I do not have that command. /winnow help lists mine."));
    }
    if (command.isCostly && (await this.#fairUse.excess(member.id)) > 0) {
      return plain(this.#fairUse.refusal);
    }

    const asker = {
      communityId,
      member,
      place,
      isPublic: request.kind === "press" && isSharing(request.control),
    };
    const sources = [{ member: member.id }, ...(call.target ? [sourceOf(call.target)] : [])];
    return this.#fairUse.inTurn(member.id, async () => {
      const { view, controls = [] } = await runCall(
        command,
        call,
        contextFor(this.#surroundings, asker, call.target, signal),
      );
      const shown = await showControls(services.runtime, community, controls, sources);
      return { view, controls: shown, community: communityId };
    });
  }

  /** An operator's problem goes to the log. The member hears only what they can act on. */
  #explain(error: unknown, signal: AbortSignal): Reply {
    if (signal.aborted) {
      return say("That took too long, so I stopped. Try a shorter text, or again later.");
    }
    const code = error instanceof WinnowError ? error.code : undefined;
    if (error instanceof WinnowError && !isOutage(error) && code !== "model_failed") {
      return say(error.message);
    }
    logFailure(this.#surroundings.services.runtime.logger, error, "answering");
    if (code === "model_failed") {
      return say("The model gave no answer that I could use. Try other words.");
    }
    return say("I cannot do that just now. If it goes on, tell whoever runs Winnow: its log says why.");
  }
}
