import { Closed } from "./errors.ts";

/** Tracks running tasks, so that their owner can abort them when it closes. */
export class TaskGroup {
  readonly #running = new Map<AbortController, Promise<unknown>>();
  #hasEnded = false;

  /** The work's signal is aborted by `end`, and by the caller's own. */
  async run<T>(work: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.#hasEnded) {
      throw new Closed();
    }
    const own = new AbortController();
    const joined = signal ? AbortSignal.any([signal, own.signal]) : own.signal;
    const running = work(joined);
    this.#running.set(own, running);
    try {
      return await running;
    } catch (error) {
      joined.throwIfAborted();
      throw error;
    } finally {
      this.#running.delete(own);
    }
  }

  /** Aborts them all, and waits until each has cleared up. No more are taken. */
  async end(): Promise<void> {
    this.#hasEnded = true;
    for (const own of this.#running.keys()) {
      own.abort(new Closed());
    }
    await Promise.allSettled(this.#running.values());
  }
}
