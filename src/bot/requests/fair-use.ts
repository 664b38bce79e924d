import { once } from "node:events";
import { MINUTE_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import type { State } from "../../state/state.ts";
import { type CommandReply, say } from "../commands/command.ts";

const MOST_WAITING = 12;

/** Limits each member's requests, so that nobody can monopolise the model. */
export class FairUse {
  readonly #state: State;
  readonly #perMinute: number;
  readonly #latest = new Map<string, { last: Promise<unknown>; waiting: number }>();

  constructor(state: State, perMinute: number) {
    this.#state = state;
    this.#perMinute = perMinute;
  }

  get refusal(): CommandReply {
    return say(`You can ask ${this.#perMinute} times a minute. Try again shortly.`);
  }

  /**
   * Counts a request, and says whether the member is now over the rate limit. While the state is down, nobody
   * is.
   */
  async isOver(member: string): Promise<boolean> {
    return (await this.#state.count(`rate/${member}`, MINUTE_MS).catch(() => 0)) > this.#perMinute;
  }

  /**
   * Whether to tell the member about the limit. Once a minute is enough, or the bot would flood the channel
   * itself.
   */
  async isToBeTold(member: string): Promise<boolean> {
    return (await this.#state.count(`told/${member}`, MINUTE_MS).catch(() => 1)) === 1;
  }

  /** A member's requests run in order, so a follow-up sees the turn before it, and none outlasts a `forget`. */
  async inTurn<T>(member: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const own = this.#latest.get(member) ?? { last: Promise.resolve(), waiting: 0 };
    if (own.waiting >= MOST_WAITING) {
      throw new WinnowError(
        "busy",
        `You have ${MOST_WAITING} requests waiting already. Ask again when I have answered them.`,
      );
    }
    const result = Promise.allSettled([own.last]).then(() => {
      signal.throwIfAborted();
      // Not all work can be stopped, but none may hold up the answer, or the member's next request.
      return Promise.race([work(), once(signal, "abort").then(() => Promise.reject(signal.reason))]);
    });
    own.last = result;
    own.waiting++;
    this.#latest.set(member, own);
    return result.finally(() => --own.waiting === 0 && this.#latest.delete(member));
  }
}
