/** An answer of `{ ok: false }` that a correct bot can get. */
export class Refusal extends Error {
  constructor(code, detail, fields = {}, status = 400) {
    super(detail ? `${code} (${detail})` : code);
    this.body = { ok: false, error: code, ...fields };
    // Applies outside the Web API, which refuses with 200.
    this.status = status;
  }
}

/** A refusal that shows a fault in the bot. */
export class Violation extends Refusal {}
