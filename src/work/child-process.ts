/** What a pool sends to one of its processes. */
export type ParentMessage<Job> = { job: Job } | "cancel";

/** Makes this process one of a pool's: it answers one job at a time, until its parent goes. */
export function serveParent<Job>(answer: (job: Job, signal: AbortSignal) => Promise<unknown>): void {
  let current = new AbortController();
  process.on("message", async (order: ParentMessage<Job>) => {
    if (order === "cancel") {
      return current.abort();
    }
    current = new AbortController();
    process.send?.(await answer(order.job, current.signal), undefined, undefined, () => {});
  });
  // A terminal or a service manager signals every process, but the parent needs these until it has drained.
  process.on("SIGINT", () => {}).on("SIGTERM", () => {});
  // Native threads would outlive a parent that is killed, and an ordinary exit waits for them.
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
}
