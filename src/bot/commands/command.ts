import type { Channel } from "../../archive/channel-store.ts";
import type { OutputOf, Schema } from "../../schema/zod-schema.ts";
import type { MessageRef } from "../../state/tags.ts";
import type { InputDocument } from "../../tool/input-documents.ts";
import type { CoreContext } from "../../tool/tool.ts";
import type { View } from "../../view.ts";
import type { Call, ChatMessage, Member, Place } from "../events.ts";
import type { Services } from "../services.ts";
import type { Archivist } from "../watch/archivist.ts";
import type { Backfill } from "../watch/backfill.ts";

/** A button that makes a call, or a menu whose choices each add to the call's input, or name another command. */
export interface Control {
  label: string;
  call: Call;
  choices?: { label: string; input: Call["input"]; command?: string }[];
  /** It has the member type a name, which goes into the call's input under this key. */
  asksFor?: string;
  /** Its answer is for the whole channel. */
  shares?: boolean;
  /** It holds ids alone, so it may be kept for long. */
  holdsNoText?: boolean;
}

export interface CommandReply {
  view: View;
  controls?: Control[];
  /** The member may have it made again for the whole channel. */
  isShareable?: boolean;
}

/** Who asks, and where. */
export interface Asker {
  /** The platform's own id for the community. */
  communityId: string;
  member: Member;
  place: Place;
  /** Others will read the answer. */
  isPublic: boolean;
}

export interface CommandContext extends CoreContext, Asker {
  services: Services;
  archivist: Archivist;
  backfill: Backfill;
  commands: Command[];
  /** The message that an action was used on. */
  target: ChatMessage | undefined;
  /** What came with the call: its files, or its message. */
  documents: InputDocument[];
  isModerator(): Promise<boolean>;
  /** Those of the channels that everyone who gets this answer could open. */
  visible(channels: Channel[]): Promise<Channel[]>;
}

/** Something to ask for in chat. What each platform shows of it derives from this. */
export interface Command<Input extends Schema = Schema> {
  /** What follows `/winnow`, such as "topics add"; or an action's label. */
  name: string;
  /** A subcommand, an action on a message, or a step that only a control leads to. */
  kind: "slash" | "action" | "step";
  description: string;
  /** A zod object. Its first field is the subject, which needs no key where keys are typed. */
  input: Input;
  /** The field that an attached file, or an action's message, is read into. */
  readsInto?: string;
  /** `run` takes what was read from the context, and finds the field as it was typed. */
  takesDocuments?: boolean;
  /** Checked by the bot before `run`. The agent is offered no command, so it cannot be talked into one. */
  forModerators?: boolean;
  /** In a direct message it acts on all the member's communities, so it need not be told which. */
  spansCommunities?: boolean;
  /** It counts toward the member's rate limit. */
  isCostly?: boolean;
  run(input: OutputOf<Input>, context: CommandContext): CommandReply | Promise<CommandReply>;
}

export function defineCommand<Input extends Schema>(command: Command<Input>): Command<Input> {
  return command;
}

export const say = (text: string, note?: string): CommandReply => ({ view: { text, note } });

export function wrongTopicControl({ id, channel, thread }: MessageRef): Control {
  return {
    label: "Wrong topic",
    call: { command: "relabel", input: { id, channel, thread } },
    holdsNoText: true,
  };
}
