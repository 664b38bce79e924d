import type { Agent } from "../../agent/agent.ts";
import type { Channel } from "../../archive/channel-store.ts";
import { WinnowError } from "../../base/errors.ts";
import type { Reading } from "../../files/file-reader.ts";
import type { OutputOf, Schema } from "../../schema/zod-schema.ts";
import type { CoreContext } from "../../tool/context.ts";
import type { InputDocument } from "../../tool/input-documents.ts";
import type { View } from "../../view.ts";
import type { Control } from "../control.ts";
import type { Attachment, ChatMessage, Member, Place } from "../events.ts";
import type { Moderation } from "../moderation.ts";
import type { Messages } from "../platform.ts";
import type { Outcomes } from "../questions/outcomes.ts";

export interface CommandReply {
  view: View;
  controls?: Control[];
  /** The member gets a Share button, which runs the command again for the whole channel. */
  isShareable?: boolean;
}

/** Who asks, and where. */
export interface Asker {
  member: Member;
  place: Place;
  /** Others will read the answer. */
  isPublic: boolean;
}

/** What the bot does on behalf of any member. */
export interface MemberServices {
  commands: Command[];
  agent: Agent;
  /** Reads from the platform. Check `visible` before you read a channel's past. */
  messages: Pick<Messages, "complete" | "repliedTo" | "inThread">;
  /** Downloads an attachment and reads it. The job is queued under the asker's name. */
  readFile(file: Attachment): Promise<Reading>;
  /** Those of the channels that everyone who gets this answer could open. */
  visible(channels: Channel[]): Promise<Channel[]>;
  /** Erases the asker's messages and history, and returns how many messages there were. */
  forgetAsker(options: { forGood: boolean }): Promise<number>;
  outcomes: Outcomes;
}

export interface CommandContext extends CoreContext {
  asker: Asker;
  bot: MemberServices;
  /** The message that an action was used on. */
  target: ChatMessage | undefined;
  /** What came with the call: its files, or its message. */
  documents: InputDocument[];
  /** Asks the platform whether the asker is a moderator, and gives what one may do. Undefined for anyone else. */
  asModerator(): Promise<Moderation | undefined>;
}

/** Something to ask for in chat. What each platform shows of it derives from this. */
export interface Command<Input extends Schema = Schema> {
  /** What follows `/winnow`, such as "topics add"; or an action's label. No two commands share one. */
  name: string;
  /** The top-level command that it stands under, if that is not `/winnow`. */
  slashCommand?: string;
  /** A subcommand, an action on a message, or a step that only a control leads to. */
  kind: "slash" | "action" | "step";
  description: string;
  /** A zod object. Its first field is the subject, which needs no key where keys are typed. */
  input: Input;
  /** The field that an attached file, or an action's message, is read into. */
  readsInto?: string;
  /**
   * `run` gets the attachments as `context.documents`. Otherwise their text is appended to the `readsInto`
   * field.
   */
  takesDocuments?: boolean;
  /** Set by `defineModeratorCommand`. The agent is offered no command, so it cannot be talked into one. */
  forModerators?: boolean;
  /** In a direct message it acts on all the member's communities, so it need not be told which. */
  spansCommunities?: boolean;
  /** The help leaves it out. */
  isUnlisted?: boolean;
  /** It counts toward the member's rate limit. */
  isCostly?: boolean;
  run(input: OutputOf<Input>, context: CommandContext): CommandReply | Promise<CommandReply>;
}

export function defineCommand<Input extends Schema>(command: Command<Input>): Command<Input> {
  return command;
}

interface ModeratorCommand<Input extends Schema> extends Omit<Command<Input>, "run" | "forModerators"> {
  run(
    input: OutputOf<Input>,
    moderation: Moderation,
    context: CommandContext,
  ): CommandReply | Promise<CommandReply>;
}

/** The same as `asModerator`, but only where nobody else will read the answer. */
export async function asCurator({ requester, asModerator }: CommandContext): Promise<Moderation | undefined> {
  return (await requester.isCurator()) ? asModerator() : undefined;
}

export async function requireModerator({ asModerator }: CommandContext): Promise<Moderation> {
  const moderation = await asModerator();
  if (!moderation) {
    throw new WinnowError("invalid_input", "Only a moderator can do that. Ask one of them.");
  }
  return moderation;
}

export function defineModeratorCommand<Input extends Schema>(
  command: ModeratorCommand<Input>,
): Command<Input> {
  return {
    ...command,
    forModerators: true,
    run: async (input, context) => command.run(input, await requireModerator(context), context),
  };
}

/** The top-level command that holds every command which names no other. */
export const MAIN_COMMAND = "winnow";

/** As a member types it, such as "/winnow topics add". */
export const pathOf = ({ slashCommand = MAIN_COMMAND, name }: Command): string => `/${slashCommand} ${name}`;

export const say = (text: string, note?: string): CommandReply => ({ view: { text, note } });
