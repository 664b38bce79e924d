import { chunk } from "es-toolkit/array";
import type { OnProgress } from "../base/progress.ts";

/** Messages that are encoded and stored together. An interrupted import loses no more than this. */
export const BATCH_MESSAGES = 1024;

/** Works through the items a batch at a time, and reports progress if there is more than one batch. */
export async function inBatches<T>(
  items: T[],
  { task, onProgress }: { task: string; onProgress: OnProgress | undefined },
  work: (batch: T[]) => Promise<void>,
): Promise<void> {
  let done = 0;
  for (const batch of chunk(items, BATCH_MESSAGES)) {
    await work(batch);
    done += batch.length;
    if (items.length > BATCH_MESSAGES) {
      onProgress?.({ task, done, total: items.length, unit: "items" });
    }
  }
}
