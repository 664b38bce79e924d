import type { Community } from "../../community.ts";
import { coerce } from "../../schema/coerce.ts";
import { nameKey } from "../../text/words.ts";
import { flagOf, optionsOf, type Parameter, parametersOf } from "../parameters.ts";
import type { Command } from "./command.ts";

/** The items of a list that was typed on one line, or read from a file. */
function splitList(text: string, { schema }: Parameter): string[] {
  const separator = schema.messages
    ? text.includes("\n")
      ? /\n/
      : /\|/
    : /[;|\n]/.test(text)
      ? /[;|\n]/
      : /,/;
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Gives what was typed the types that the command takes. */
export function typedInput(command: Command, given: Record<string, unknown>): Record<string, unknown> {
  const read = (parameter: Parameter, value: unknown): unknown => {
    if (typeof value !== "string") {
      return value;
    }
    if (parameter.type === "array") {
      return splitList(value, parameter);
    }
    if (parameter.type === "boolean") {
      return coerce(value.replace(/^(yes|on)$/i, "true").replace(/^(no|off)$/i, "false"), parameter.schema);
    }
    return parameter.type === "string" && !parameter.schema.enum ? value : coerce(value, parameter.schema);
  };
  const parameters = parametersOf(command).filter(({ key }) => key in given);
  return Object.fromEntries(
    parameters.map((parameter) => [parameter.key, read(parameter, given[parameter.key])]),
  );
}

export function describeOption({ type, schema }: Parameter): string {
  const separator = schema.messages ? "a | between them" : "commas between them";
  return `${schema.description ?? ""}${type === "array" ? `, with ${separator}` : ""}`;
}

export function usageOf(command: Command): string {
  const options = optionsOf(command).map(({ key, isRequired }) =>
    isRequired ? `${flagOf(key)}:…` : `[${flagOf(key)}:…]`,
  );
  return ["/winnow", command.name, ...options].join(" ");
}

/** The community's names that fit what has been typed so far, those that start with it first. */
export function suggestions(community: Community, { schema }: Parameter, typed: string): string[] {
  const names =
    schema.names === "topic" ? community.topics.map(({ topic }) => topic) : [...community.schemas.keys()];
  const position = (name: string): number => nameKey(name).indexOf(nameKey(typed.trim()));
  return names.filter((name) => position(name) >= 0).sort((a, b) => position(a) - position(b));
}
