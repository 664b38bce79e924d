/**
 * Where something broke. Programs may rely on these codes; the wording of messages may change.
 * `usage` is a wrong option, which would fail for any text. `invalid_input` is a wrong text, row or file.
 */
export type ErrorCode =
  | "usage"
  | "invalid_settings"
  | "invalid_input"
  | "too_long"
  | "busy"
  | "download_failed"
  | "model_unavailable"
  | "model_failed"
  | "storage_failed"
  | "platform_failed";

/** A failure that Winnow foresaw. Its message names the cause and the remedy, and is fit to show. */
export class WinnowError extends Error {
  override readonly name = "WinnowError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An option names something that does not exist, such as a topic or a channel. */
export class UnknownValue extends WinnowError {
  readonly value: string;

  constructor(value: string, message: string) {
    super("usage", message);
    this.value = value;
  }
}

/**
 * A failure that is not the request's fault, but whose message is meant for the member and is shown in chat.
 */
export class Explained extends WinnowError {}

/** A model or a worker gave no answer at all, so whatever else waits for it would get none either. */
export class Unreachable extends WinnowError {
  constructor(message: string, options?: ErrorOptions) {
    super("model_unavailable", message, options);
  }
}

/** A prompt does not fit the model's context. The message is for the operator, who can change that. */
export class NoRoom extends WinnowError {
  constructor(message: string) {
    super("too_long", message);
  }
}

/** The error for work that was waiting or running when Winnow was closed. */
export class Closed extends Unreachable {
  constructor() {
    super("Winnow was closed.");
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Where an error came from, innermost first. Its message may quote a member, and is left out. */
export function framesOf({ stack = "", message }: Error): string[] {
  return stack
    .replace(message, "")
    .split("\n")
    .slice(1)
    .map((frame) => frame.trim());
}

/** The code on an error from Winnow, the system or SQLite, or on whatever caused it. */
export function codeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) {
    return undefined;
  }
  return "code" in error && typeof error.code === "string" ? error.code : codeOf(error.cause);
}

const OUTAGES: ErrorCode[] = [
  "invalid_settings",
  "download_failed",
  "model_unavailable",
  "storage_failed",
  "platform_failed",
];

/** A failure that is no fault of the input, and that only the operator can mend. */
export function isOutage(error: unknown): boolean {
  return error instanceof WinnowError && OUTAGES.includes(error.code);
}

/** A failure of one row or file, which says nothing of the others in its request. */
export function spoilsOnlyItsInput(error: unknown): error is WinnowError {
  return error instanceof WinnowError && ["invalid_input", "too_long", "model_failed"].includes(error.code);
}
