import { setTimeout as sleep } from "node:timers/promises";

/** Docker kills a container ten seconds after asking it to stop. */
const DRAIN_MS = 8000;

/** Waits for the work under way, for as long as a stop can afford to. */
export async function drain(work: Promise<unknown>): Promise<void> {
  await Promise.race([work, sleep(DRAIN_MS, undefined, { ref: false })]);
}
