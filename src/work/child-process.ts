/** What a pool sends to one of its processes. */
export type ParentMessage<Job> = { job: Job } | "cancel";

/** Runs this process as a pool's child: it answers one job at a time, until its parent disconnects. */
export function serveParent<Job>(answer: (job: Job, signal: AbortSignal) => Promise<unknown>): void {
  let current = new AbortController();
  process.on("message", async (message: ParentMessage<Job>) => {
    if (message === "cancel") {
      return current.abort();
    }
    current = new AbortController();
    process.send?.(await answer(message.job, current.signal), undefined, undefined, () => {});
  });
  // A terminal or a service manager signals every process, but the parent needs its children to finish its
  // last jobs.
  process.on("SIGINT", () => {}).on("SIGTERM", () => {});
  // Native threads would outlive a parent that is killed, and an ordinary exit waits for them.
  process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
}
