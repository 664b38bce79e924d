import type { State } from "../../state/state.ts";
import { type Reply, say } from "../commands/command.ts";

const MINUTE_MS = 60_000;

/** Keeps one member from taking the model for themselves. */
export class FairUse {
  readonly #state: State;
  readonly #perMinute: number;
  readonly #latest = new Map<string, Promise<unknown>>();

  constructor(state: State, perMinute: number) {
    this.#state = state;
    this.#perMinute = perMinute;
  }

  get refusal(): Reply {
    return say(`You can ask ${this.#perMinute} times a minute. Try again shortly.`);
  }

  /** Counts a request, and says whether it takes the member past their limit. Without the state there is none. */
  async isOver(member: string): Promise<boolean> {
    return (await this.#state.count(`rate/${member}`, MINUTE_MS).catch(() => 0)) > this.#perMinute;
  }

  /** A flood of mentions is told off once a minute, or the bot would flood the channel itself. */
  async isToBeTold(member: string): Promise<boolean> {
    return (await this.#state.count(`told/${member}`, MINUTE_MS)) === 1;
  }

  /** A member's requests run in order, so a follow-up sees the turn before it, and none outlasts a `forget`. */
  inTurn<T>(member: string, work: () => Promise<T>): Promise<T> {
    const result = Promise.allSettled([this.#latest.get(member)]).then(work);
    this.#latest.set(member, result);
    return result.finally(() => this.#latest.get(member) === result && this.#latest.delete(member));
  }
}
