import { existsSync, statSync } from "node:fs";
import { type Command, Option } from "commander";
import { WinnowError } from "../src/base/errors.ts";
import { readDocument } from "../src/files/document.ts";
import { mainVariant } from "../src/schema/json-schema.ts";
import { problemOf, type Schema } from "../src/schema/zod-schema.ts";
import { flagOf, type Parameter } from "../src/tool/parameters.ts";
import { isInlineDocument, typedValue } from "../src/tool/typed-input.ts";

/** The flag for a field of a tool's input. */
function optionFor({ key, type, schema }: Parameter): Option {
  const { description = "", default: usual } = schema;
  if (type === "boolean") {
    if (usual !== true) {
      return new Option(`--${flagOf(key)}`, description);
    }
    return new Option(
      `--no-${flagOf(key)}`,
      `Do not ${description.replace(/^./, (letter) => letter.toLowerCase())}`,
    );
  }
  const placeholder =
    { array: "a, b", integer: "number", number: "number" }[type] ?? (schema.fromFile ? "name|file" : "text");
  const option = new Option(`--${flagOf(key)} <${placeholder}>`, description).default(usual);
  // The tool's own schema judges the value, and may take other spellings.
  option.argChoices = mainVariant(schema).enum?.map(String);
  return option;
}

/** What was typed after the flag, as the type that the tool takes. */
function readFlag(parameter: Parameter, typed: unknown): unknown {
  if (typeof typed !== "string") {
    return typed;
  }
  const isFile =
    parameter.schema.fromFile &&
    !isInlineDocument(parameter, typed) &&
    (/^[^\s./\\]*[./\\]\S*$/.test(typed) ||
      /\.(ya?ml|json)$/i.test(typed) ||
      (existsSync(typed) && statSync(typed).isFile()));
  return isFile ? readDocument(typed) : typedValue(parameter, typed);
}

/**
 * Adds a flag for each of these input fields, and returns a function that reads them. It fails once on a
 * wrong flag, instead of once for every row.
 */
export function addFlags(
  command: Command,
  input: Schema,
  parameters: Parameter[],
): (options: Record<string, unknown>) => Record<string, unknown> {
  const flags = parameters.map((parameter) => ({ parameter, option: optionFor(parameter) }));
  for (const { option } of flags) {
    command.addOption(option);
  }
  return (options) => {
    const given = Object.fromEntries(
      flags.map(({ parameter, option }) => [
        parameter.key,
        readFlag(parameter, options[option.attributeName()]),
      ]),
    );
    const checked = input.safeParse(given);
    const issue = checked.success
      ? undefined
      : checked.error.issues.find(({ path: [key] }) => key === undefined || String(key) in given);
    if (issue) {
      throw new WinnowError("usage", `--${flagOf(String(issue.path[0]))}: ${problemOf(issue)}.`);
    }
    return given;
  };
}

/** The input as it would be typed after the command. */
export function toArguments(parameters: Parameter[], input: Record<string, unknown>): string {
  const quote = (value: unknown): string =>
    /^[\w-]+$/.test(String(value)) ? String(value) : JSON.stringify(value);
  return parameters
    .filter(({ key }) => key in input)
    .map(({ key }) => {
      const values = [input[key]].flat();
      return key === parameters[0]?.key && !parameters[0].schema.filter
        ? values.map(quote).join(" ")
        : `--${flagOf(key)} ${quote(values.join(", "))}`;
    })
    .join(" ");
}
