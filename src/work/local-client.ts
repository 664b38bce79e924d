import { Closed, Unreachable } from "../base/errors.ts";
import type { JobOptions, Route, Station } from "./executor.ts";
import { BATCH, type Line } from "./fair-queue.ts";

/** To a station in this process. Others may share its line. */
export class LocalRoute<Job, Result> implements Route<Job, Result> {
  readonly #station: Station<Job, Result>;
  readonly #line: Line;

  constructor(station: Station<Job, Result>, line: Line) {
    this.#station = station;
    this.#line = line;
  }

  prepare(): Promise<void> {
    return this.#station.prepare();
  }

  async run(job: Job, { claim = BATCH, signal }: JobOptions = {}): Promise<Result> {
    const leave = await this.#line.enter(claim, signal, this);
    try {
      return await this.#station.perform(job, signal);
    } catch (error) {
      if (error instanceof Unreachable) {
        this.#line.dismiss(error, this);
      }
      throw error;
    } finally {
      leave();
    }
  }

  close(): Promise<void> {
    this.#line.dismiss(new Closed(), this);
    return this.#station.close();
  }
}
