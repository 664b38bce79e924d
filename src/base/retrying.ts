import pRetry from "p-retry";

/** Tries the work until it succeeds or the signal ends it. `onFailure` may throw, to give up. */
export function retrying<T>(
  work: () => Promise<T>,
  signal: AbortSignal,
  onFailure: (error: unknown) => void,
): Promise<T> {
  return pRetry(() => work(), {
    retries: Infinity,
    minTimeout: 500,
    maxTimeout: 60_000,
    signal,
    onFailedAttempt({ error }) {
      signal.throwIfAborted();
      onFailure(error);
    },
  });
}
