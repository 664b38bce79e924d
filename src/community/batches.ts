import { chunk } from "es-toolkit/array";
import type { OnProgress } from "../base/progress.ts";

/** Messages that are encoded and stored together. An interrupted import loses no more than two such batches. */
export const BATCH_MESSAGES = 1024;

/** Keeps two pieces of work under way, so that the encoder has the next batch while one is being stored. */
export class Overlap {
  #latest: Promise<void> = Promise.resolve();

  /** Resolves when the work before this has ended. If that failed, it lets this one end first. */
  async add(work: Promise<void>): Promise<void> {
    const [before, ended] = [this.#latest, work.catch(() => {})];
    this.#latest = work;
    await before.catch((error: unknown) => ended.then(() => Promise.reject(error)));
  }

  finish(): Promise<void> {
    return this.#latest;
  }
}

/** Works through the items in batches, and reports progress if there is more than one. */
export async function inBatches<T>(
  items: T[],
  { task, onProgress }: { task: string; onProgress: OnProgress | undefined },
  work: (batch: T[]) => Promise<void>,
): Promise<void> {
  const overlap = new Overlap();
  let done = 0;
  const workOn = async (batch: T[]): Promise<void> => {
    await work(batch);
    done += batch.length;
    if (items.length > BATCH_MESSAGES) {
      onProgress?.({ task, done, total: items.length, unit: "items" });
    }
  };
  for (const batch of chunk(items, BATCH_MESSAGES)) {
    await overlap.add(workOn(batch));
  }
  await overlap.finish();
}
