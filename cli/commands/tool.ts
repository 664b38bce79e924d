import type { Command } from "commander";
import { flagOf, type Parameter, parametersOf } from "../../src/bot/parameters.ts";
import { type CoreTool, commandOf } from "../../src/bot/tool.ts";
import { printable } from "../../src/bot/view.ts";
import { WinnowError } from "../../src/errors.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { examplesHelp } from "../help.ts";
import { addInputOptions, type Input, type InputOptions, readInputs } from "../inputs.ts";
import { addJsonOption, printResults } from "../results.ts";
import { addCommunityOption, addTopicsOptions, type SessionOptions, withSession } from "../session.ts";
import { optionFor, readFlag, toArguments } from "../tool-options.ts";

type Options = InputOptions & SessionOptions & { json?: boolean } & Record<string, unknown>;

/** A wrong flag would fail every row alike, so it is caught before any is read. */
function checkFlags(tool: CoreTool, subject: Parameter, given: Record<string, unknown>): void {
  const checked = tool.input.safeParse(given);
  const issue = checked.success
    ? undefined
    : checked.error.issues.find(({ path }) => path[0] !== subject.key);
  if (issue) {
    throw new WinnowError("usage", `--${flagOf(String(issue.path[0]))}: ${issue.message}.`);
  }
}

/** For a tool that takes all rows at once. A row without text is reported and left out. */
function readAll(inputs: Input[]): string[] {
  const texts = inputs.flatMap(({ place, read }) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof WinnowError)) {
        throw error;
      }
      console.error(printable(`${place}: ${error.message}`));
      process.exitCode = 1;
      return [];
    }
  });
  return texts.filter((text) => text.trim() !== "");
}

/** Derives a command from a tool: its first field is the argument, and the others are flags. */
export function addToolCommand(program: Command, tool: CoreTool): void {
  const parameters = parametersOf(tool);
  const [subject, ...others] = parameters;
  if (!subject) {
    throw new TypeError(`${tool.name} has no input`);
  }
  const asList = subject.type === "array";
  const flags = others.map((parameter) => ({ parameter, option: optionFor(parameter) }));

  const command = program.command(commandOf(tool)).description(tool.description);
  command.argument(`[${subject.key}...]`, subject.schema.description);
  if (!asList && subject.key !== "text") {
    command.option(`--${flagOf(subject.key)} <text>`, "The same as the argument");
  }
  for (const { option } of flags) {
    command.addOption(option);
  }
  if (tool.usesTopics) {
    addTopicsOptions(command);
  }
  addJsonOption(addCommunityOption(addInputOptions(command)));
  const examples = (tool.examples ?? [])
    .slice(0, 2)
    .flatMap(({ input }) => (isRecord(input) ? toArguments(parameters, input) : []));
  command.addHelpText("after", examplesHelp(examples.map((example) => `${commandOf(tool)} ${example}`)));

  command.action(async (words: string[], options: Options) => {
    const given = Object.fromEntries(
      flags.map(({ parameter, option }) => [
        parameter.key,
        readFlag(parameter, options[option.attributeName()]),
      ]),
    );
    checkFlags(tool, subject, given);
    const flagged = options[subject.key];
    const inputs = await readInputs(
      typeof flagged === "string" ? [flagged, ...words] : words,
      options,
      asList,
    );
    await withSession(options, ({ runtime, community, onProgress }) =>
      printResults({
        inputs: asList ? [{ read: () => "" }] : inputs,
        run: (text) =>
          runtime.run(tool, { ...given, [subject.key]: asList ? readAll(inputs) : text }, community),
        json: options.json,
        rowsAtOnce: tool.rowsAtOnce,
        onProgress,
      }),
    );
  });
}
