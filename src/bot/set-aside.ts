import { framesOf, isOutage, WinnowError } from "../base/errors.ts";

const MOST_TRIES = 3;

/**
 * An unexpected error's message may quote a member, so only the error's name and top stack frame are kept.
 */
export function reasonOf(error: unknown): string {
  if (error instanceof WinnowError) {
    return error.message;
  }
  const place = error instanceof Error && framesOf(error)[0];
  return `${error instanceof Error ? error.name : "An error"} ${place || "of unknown origin"}`;
}

/**
 * Tries the work a few times, then calls `giveUp`. An outage is rethrown, since the work is not to blame for
 * it.
 */
export async function orGiveUp(
  work: () => Promise<void>,
  stopping: AbortSignal,
  giveUp: (error: unknown) => void,
): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await work();
    } catch (error) {
      if (isOutage(error) || stopping.aborted) {
        throw error;
      }
      if (tries === MOST_TRIES) {
        return giveUp(error);
      }
    }
  }
}
