import { WinnowError } from "../../errors.ts";
import { describeIssues } from "../../schema/zod-schema.ts";
import type { Command, CommandContext, Reply } from "../commands/command.ts";
import { typedInput, usageOf } from "../commands/options.ts";
import type { Call } from "../events.ts";
import { flagOf } from "../parameters.ts";
import { withNotes } from "../view.ts";
import { type Readings, readFiles, readWhole } from "./attachments.ts";

/** The input with the call's files, or its message, read into it. */
async function readInput(
  command: Command,
  call: Call,
  { services }: CommandContext,
): Promise<[Call["input"], string[]]> {
  const { readsInto: key } = command;
  if (key === undefined || !(call.target || call.files?.length)) {
    return [call.input, []];
  }
  const { platform } = services;
  const { texts, problems }: Readings = await (call.target
    ? readWhole(platform, call.target)
    : readFiles(platform, call.files ?? []));
  const text = [call.input[key] ?? [], texts].flat().join("\n");
  if (text === "") {
    throw new WinnowError("invalid_input", problems.join(" ") || "That message has no text to work on.");
  }
  return [{ ...call.input, [key]: text }, problems];
}

/** The one way in which a command is run, whether it was typed, picked from a message's menu or pressed. */
export async function runCall(command: Command, call: Call, context: CommandContext): Promise<Reply> {
  if (command.forModerators && !(await context.isModerator())) {
    throw new WinnowError("invalid_input", "Only a moderator can do that. Ask one of them.");
  }
  const [given, problems] = await readInput(command, call, context);
  const input = command.input.safeParse(typedInput(command, given));
  if (!input.success) {
    const issues = input.error.issues.map(({ path, message }) => ({
      path: path.slice(0, 1).map((key) => flagOf(String(key))),
      message,
    }));
    return {
      view: {
        text: `${describeIssues(issues)}.`,
        note: command.kind === "slash" ? usageOf(command) : undefined,
      },
    };
  }
  const { view, controls = [], isShareable } = await command.run(input.data, context);
  if (context.isPublic) {
    return { view: withNotes(view, [...problems, `Shared by ${context.member.name}`]) };
  }
  const share = isShareable && !context.place.isDirect ? [{ label: "Share", call, shares: true }] : [];
  return { view: withNotes(view, problems), controls: [...controls, ...share] };
}
