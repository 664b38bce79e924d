// Codes: https://docs.discord.com/developers/topics/opcodes-and-status-codes

/** An error answer. With a `fault`, it is the bot's own mistake and counts as a violation. */
export class Refusal extends Error {
  constructor(status, code, message, fault) {
    super(message);
    Object.assign(this, { status, code, fault });
  }

  get body() {
    const errors =
      this.code === 50035 && this.fault ? { _errors: [{ code: "INVALID", message: this.fault }] } : undefined;
    return { code: this.code, message: this.message, errors };
  }
}

const UNKNOWN = {
  Channel: 10003,
  Guild: 10004,
  Member: 10007,
  Message: 10008,
  User: 10013,
  Webhook: 10015,
  interaction: 10062,
};

export const unknown = (kind, fault) => new Refusal(404, UNKNOWN[kind], `Unknown ${kind}`, fault);
export const invalid = (fault) => new Refusal(400, 50035, "Invalid Form Body", fault);
export const tooLarge = (fault) => new Refusal(413, 40005, "Request entity too large", fault);
export const noAccess = () => new Refusal(403, 50001, "Missing Access");
export const noPermission = () => new Refusal(403, 50013, "Missing Permissions");
export const wrongChannelType = () => new Refusal(400, 50024, "Cannot execute action on this channel type");
export const threadArchived = () => new Refusal(400, 50083, "Thread is archived");
export const threadLocked = () => new Refusal(403, 160005, "Thread is locked");

export function demand(condition, fault) {
  if (!condition) {
    throw invalid(fault);
  }
}
