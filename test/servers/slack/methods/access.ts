import { Violation } from "../refusal.ts";
import { KINDS } from "../workspace.ts";

export function requireScope({ scopes }, needed) {
  if (scopes.has(needed)) {
    return;
  }
  throw new Violation("missing_scope", needed, { needed, provided: [...scopes].join(",") });
}

/** Asks for the scope that covers this kind of channel, such as `groups:history`. */
export function requireChannelScope(app, { kind }, access) {
  requireScope(app, `${KINDS[kind].family}:${access}`);
}
