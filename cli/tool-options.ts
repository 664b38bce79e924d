import { statSync } from "node:fs";
import { Option } from "commander";
import { flagOf, type Parameter } from "../src/bot/parameters.ts";
import { readDocument } from "../src/files/document.ts";
import { coerce } from "../src/schema/coerce.ts";
import { mainVariant } from "../src/schema/json-schema.ts";

/** The flag for a field of a tool's input. */
export function optionFor({ key, type, schema }: Parameter): Option {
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
export function readFlag({ type, schema }: Parameter, typed: unknown): unknown {
  if (typeof typed !== "string") {
    return typed;
  }
  const isFile =
    schema.fromFile &&
    (/^\S*[./\\]\S*$/.test(typed) ||
      /\.(ya?ml|json)$/i.test(typed) ||
      statSync(typed, { throwIfNoEntry: false })?.isFile());
  if (isFile) {
    return readDocument(typed);
  }
  if (type === "array") {
    // Semicolons leave commas free for the items' descriptions.
    return typed
      .split(typed.includes(";") ? ";" : ",")
      .map((item) => item.trim())
      .filter(Boolean);
  }
  return type === "string" ? typed : coerce(typed, schema);
}

/** The input as it would be typed after the command. */
export function toArguments(parameters: Parameter[], input: Record<string, unknown>): string {
  const quote = (value: unknown): string =>
    /^[\w-]+$/.test(String(value)) ? String(value) : JSON.stringify(value);
  return parameters
    .filter(({ key }) => key in input)
    .map(({ key }) => {
      const values = [input[key]].flat();
      return key === parameters[0]?.key
        ? values.map(quote).join(" ")
        : `--${flagOf(key)} ${quote(values.join(", "))}`;
    })
    .join(" ");
}
