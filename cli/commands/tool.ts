import type { Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { formattingSchema } from "../../src/formats/formats.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { inputWith, quickRows, takesDocuments } from "../../src/tool/input-documents.ts";
import { flagOf, type Parameter, parametersOf } from "../../src/tool/parameters.ts";
import { type CoreTool, commandOf } from "../../src/tool/tool.ts";
import { printable } from "../../src/view.ts";
import { coreTools } from "../../tools/index.ts";
import { examplesHelp } from "../help.ts";
import { addInputOptions, type Input, pipedRows, readInputs, refuseFileNames } from "../inputs.ts";
import { Journal } from "../journal.ts";
import { addFormatOptions, outputFor, readTemplate } from "../output.ts";
import { addJsonOption, printResults } from "../results.ts";
import {
  addCommunityOption,
  addQueueOption,
  addTopicsOptions,
  type Session,
  withCommunity,
  withSession,
} from "../session.ts";
import { addFlags, toArguments } from "../tool-options.ts";
import type { Mode, ToolOptions } from "./tool-mode.ts";
import { tripletsMode } from "./triplets.ts";

const MOST_FILES_AT_ONCE = 16;

type Flags = Record<string, unknown>;

/** For a tool that takes all rows at once. A row without text is reported, and counts as blank. */
async function readAll(inputs: Input[], { schema }: Parameter): Promise<string[] | undefined> {
  const texts: string[] = [];
  for (const { place, read } of inputs) {
    try {
      texts.push((await read()).text);
    } catch (error) {
      if (!(error instanceof WinnowError)) {
        throw error;
      }
      console.error(printable(`${place}: ${error.message}`));
      process.exitCode = 1;
      texts.push("");
    }
  }
  if (!schema.orArchive) {
    return texts.filter((text) => text.trim() !== "");
  }
  return texts.length > 0 ? texts : undefined;
}

/** The command's inputs. There are none if the tool is to work on the archive. */
async function inputsFor(
  tool: CoreTool,
  subject: Parameter,
  words: string[],
  options: ToolOptions,
  session: Session,
): Promise<Input[]> {
  if (subject.schema.picture && words.length > 0) {
    return readInputs([], { ...options, file: words }, session);
  }
  if (takesDocuments(tool)) {
    refuseFileNames(words);
  }
  if (subject.schema.orArchive && words.length === 0 && !options.input && !options.file) {
    const isFiltered = parametersOf(tool).some(
      ({ key, schema }) => schema.filter && options[key] !== undefined,
    );
    return isFiltered ? [] : pipedRows(options.column, session);
  }
  return readInputs(words, options, session, subject.type === "array");
}

async function runOnInputs(
  tool: CoreTool,
  subject: Parameter,
  given: Flags,
  words: string[],
  options: ToolOptions,
  session: Session,
): Promise<void> {
  const { runtime, community, onProgress } = session;
  const asList = subject.type === "array";
  const inputs = await inputsFor(tool, subject, words, options, session);
  const hasFiles = !asList && inputs.length > 1 && inputs.some(({ digest }) => digest);
  const isMany =
    !asList &&
    (inputs.length > 1 ||
      options.input !== undefined ||
      (options.file?.length === 1 && options.file[0] !== inputs[0]?.place));
  await printResults({
    inputs: asList ? [{ read: () => ({ text: "" }) }] : inputs,
    run: async (document) =>
      runtime.run(
        tool,
        asList
          ? { ...given, [subject.key]: await readAll(inputs, subject) }
          : inputWith(tool, given, document),
        community,
      ),
    output: outputFor(options, tool, isMany),
    journal: hasFiles
      ? new Journal(runtime.settings, [tool.name, given, runtime.fingerprint(tool, community)])
      : undefined,
    rowsAtOnce: hasFiles
      ? Math.min(MOST_FILES_AT_ONCE, runtime.jobsAtOnce)
      : (quickRows(tool, [given]) ?? runtime.jobsAtOnce),
    onProgress,
  });
}

function readsCommunity(tool: CoreTool, { categories, thread }: ToolOptions): boolean {
  const readsArchive = thread !== undefined || parametersOf(tool).some(({ schema }) => schema.filter);
  return readsArchive || (tool.usesTopics === true && categories === undefined);
}

function addExamples(command: Command, tool: CoreTool): void {
  const examples = (tool.examples ?? [])
    .slice(0, 2)
    .flatMap(({ input }) => (isRecord(input) ? toArguments(parametersOf(tool), input) : []));
  command.addHelpText("after", examplesHelp(examples.map((example) => `${commandOf(tool)} ${example}`)));
}

/** Derives a command from a tool: its first field is the argument, and the others are flags. */
function addToolCommand(program: Command, tool: CoreTool, mode?: Mode): void {
  const parameters = parametersOf(tool);
  const [subject, ...others] = parameters;
  if (!subject) {
    throw new TypeError(`${tool.name} has no input`);
  }
  // The command formats all its results together, whatever the tool can do for one.
  const flags = others.filter(({ key, schema }) => !schema.picture && !(key in formattingSchema.shape));

  const command = program
    .command(commandOf(tool))
    .aliases([tool.alias ?? []].flat())
    .description(tool.description);
  command.argument(`[${subject.key}...]`, subject.schema.description);
  if (subject.schema.whole) {
    command.option("--thread <id>", "Take a thread or a conversation of the archive");
  }
  if (!takesDocuments(tool)) {
    command.option(`--${flagOf(subject.key)} <text>`, "The same as the argument");
  }
  const readFlags = addFlags(command, tool.input, flags);
  mode?.addOptions(command);
  if (tool.usesTopics) {
    addTopicsOptions(command);
  }
  addQueueOption(addFormatOptions(addJsonOption(addCommunityOption(addInputOptions(command)))));
  addExamples(command, tool);

  command.action(async (words: string[], options: ToolOptions) => {
    if (mode && options[mode.flag]) {
      return mode.run(words, options);
    }
    const given = readFlags(options);
    const flagged = options[subject.key];
    const all = typeof flagged === "string" ? [flagged, ...words] : words;
    const template = readTemplate(options.template);
    await (readsCommunity(tool, options) ? withCommunity : withSession)(options, (session) =>
      runOnInputs(tool, subject, given, all, { ...options, template }, session),
    );
  });
}

/** A tool whose fields all select a part of the archive has flags alone, and gives one result. */
function addListingCommand(program: Command, tool: CoreTool): void {
  const parameters = parametersOf(tool);
  const command = program.command(commandOf(tool)).description(tool.description);
  const readFlags = addFlags(command, tool.input, parameters);
  addQueueOption(addFormatOptions(addJsonOption(addCommunityOption(command))));
  addExamples(command, tool);
  command.action((options: ToolOptions) => {
    const given = readFlags(options);
    const output = outputFor({ ...options, template: readTemplate(options.template) }, tool, false);
    return withCommunity(options, ({ runtime, community, onProgress }) =>
      printResults({
        inputs: [{ read: () => ({ text: "" }) }],
        run: () => runtime.run(tool, given, community),
        output,
        rowsAtOnce: 1,
        onProgress,
      }),
    );
  });
}

export function addToolCommands(program: Command): void {
  for (const tool of Object.values(coreTools)) {
    if (parametersOf(tool)[0]?.schema.filter) {
      addListingCommand(program, tool);
    } else {
      addToolCommand(program, tool, tool === coreTools.generate_examples ? tripletsMode : undefined);
    }
  }
}
