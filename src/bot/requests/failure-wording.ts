import { Explained, isOutage, NoRoom, WinnowError } from "../../base/errors.ts";
import { type Logger, logFailure } from "../../log/logger.ts";

/** An operator's problem goes to the log. The member hears only what they can act on. */
export function wordForMember(error: unknown, logger: Logger): string {
  if (error instanceof NoRoom) {
    logger.warn({ problem: error.message }, "a request did not fit the model's context");
    return "That is more than I can read at once. Try a shorter text.";
  }
  if (error instanceof Explained) {
    return error.message;
  }
  const code = error instanceof WinnowError ? error.code : undefined;
  if (error instanceof WinnowError && !isOutage(error) && code !== "model_failed") {
    return error.message;
  }
  logFailure(logger, error, "answering");
  return code === "model_failed"
    ? "The model gave no answer that I could use. Try other words."
    : "I cannot do that just now. If it goes on, tell whoever runs Winnow: its log says why.";
}
