import { describeIssues } from "../../schema/zod-schema.ts";
import { flagOf, parametersOf } from "../../tool/parameters.ts";
import { typedInput } from "../../tool/typed-input.ts";
import { withNotes } from "../../view.ts";
import {
  type Command,
  type CommandContext,
  type CommandReply,
  requireModerator,
} from "../commands/command.ts";
import { usageOf } from "../commands/options.ts";
import type { Call } from "../events.ts";
import { type ReadDocuments, readFiles, readWhole, requireDocuments } from "./attachments.ts";
import { readThread } from "./threads.ts";

/**
 * The call's input documents: its target message, its files or, if it has no text, the thread that it was
 * made in.
 */
async function readDocuments(command: Command, call: Call, context: CommandContext): Promise<ReadDocuments> {
  const { readsInto: key } = command;
  const { target, files = [], input } = call;
  if (key === undefined) {
    return { documents: [], problems: [] };
  }
  const takesThread = parametersOf(command).some(({ schema }) => schema.whole);
  const thread =
    target && target.files.length === 0 ? (target.place.thread ?? target.id) : context.asker.place.thread;
  if (takesThread && thread && !input[key] && [...files, ...(target?.files ?? [])].length === 0) {
    const whole = await readThread(thread, context).catch((error: unknown) =>
      target ? undefined : Promise.reject(error),
    );
    if (whole && (!target || whole.sources.length > 1)) {
      return { documents: [{ text: whole.text }], problems: [] };
    }
  }
  const readings = await (target ? readWhole(target, context) : readFiles(files, context));
  if (target || (files.length > 0 && !input[key])) {
    requireDocuments(readings);
  }
  return readings;
}

/** The one way in which a command is run, whether it was typed, picked from a message's menu or pressed. */
export async function runCall(command: Command, call: Call, context: CommandContext): Promise<CommandReply> {
  if (command.forModerators) {
    await requireModerator(context);
  }
  const { documents, problems } = await readDocuments(command, call, context);
  const { readsInto: key, takesDocuments } = command;
  const isJoined = key !== undefined && documents.length > 0 && !takesDocuments;
  const joined = isJoined && {
    [key]: [call.input[key] ?? [], documents.map(({ text }) => text)].flat().join("\n"),
  };
  const given = typedInput(command, { ...call.input, ...joined });

  const checked = command.input.safeParse(given);
  const issues = (checked.success ? [] : checked.error.issues)
    .filter(({ path }) => !(takesDocuments && documents.length > 0 && path[0] === key))
    .map((issue) => ({ ...issue, path: issue.path.slice(0, 1).map((each) => flagOf(String(each))) }));
  if (issues.length > 0) {
    return {
      view: {
        text: `${describeIssues(issues)}.`,
        note: command.kind === "slash" ? usageOf(command) : undefined,
      },
    };
  }

  const {
    view,
    controls = [],
    isShareable,
  } = await command.run(checked.success ? checked.data : given, { ...context, documents });
  if (context.asker.isPublic) {
    return { view: withNotes(view, [...problems, `Shared by ${context.asker.member.name}`]) };
  }
  const mayShare =
    isShareable && !context.asker.place.isDirect && !context.community.hasOptedOut(context.asker.member.id);
  return {
    view: withNotes(view, problems),
    controls: [...controls, ...(mayShare ? [{ label: "Share", call, shares: true }] : [])],
  };
}
