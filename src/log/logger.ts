import { type DestinationStream, destination, type Logger, pino } from "pino";
import { codeOf, framesOf, isOutage, messageOf, WinnowError } from "../base/errors.ts";
import type { Settings } from "../settings.ts";
import { metricsEvents } from "./metrics-events.ts";

export type { Logger };

/** An error's message may quote a member, so only its kind and the place it came from are kept. */
function withoutMessage(error: unknown): object {
  if (!(error instanceof Error)) {
    return { type: typeof error };
  }
  return { type: error.name, code: codeOf(error), stack: framesOf(error) };
}

/** JSON lines on standard error. Anything that a member wrote must be logged under the key `text`. */
export function createLogger(
  { logLevel, logText }: Pick<Settings, "logLevel" | "logText">,
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Logger {
  const privacy = { redact: { paths: ["text"], remove: true }, serializers: { err: withoutMessage } };
  return pino({ level: logLevel, base: null, ...(!logText && privacy) }, stream);
}

/** The message of an outage holds no member's text, and tells the operator what to do. */
export function logFailure(logger: Logger, error: unknown, what: string): void {
  metricsEvents.emit("failure", what, error instanceof WinnowError ? error.code : "internal");
  logger.error({ err: error, problem: isOutage(error) ? messageOf(error) : undefined }, `${what} failed`);
}
