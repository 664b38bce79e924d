import type { MessageRef } from "../state/tags.ts";
import type { Call } from "./events.ts";

/** A button that makes a call, or a menu whose choices each add to the call's input, or name another command. */
export interface Control {
  label: string;
  call: Call;
  choices?: { label: string; input: Call["input"]; command?: string }[];
  /** Asks the member to type a name, which goes into the call's input under this key. */
  asksFor?: string;
  /** Its answer is for the whole channel. */
  shares?: boolean;
  /** The call holds ids and no member's text, so it may be stored for longer. */
  holdsNoText?: boolean;
}

export function wrongTopicControl({ id, channel, thread }: MessageRef): Control {
  return {
    label: "Wrong topic",
    call: { command: "relabel", input: { id, channel, thread } },
    holdsNoText: true,
  };
}

export function dismissControl({ id, channel }: MessageRef): Control {
  return { label: "Dismiss", call: { command: "set dismissed", input: { id, channel } }, holdsNoText: true };
}
