import { messageOf, WinnowError } from "../base/errors.ts";
import { parseDocument } from "../files/document.ts";
import { coerce } from "../schema/coerce.ts";
import type { Schema } from "../schema/zod-schema.ts";
import { type Parameter, parametersOf } from "./parameters.ts";

/** If the text has another separator, commas are taken to be part of the items. */
function splitList(text: string, { schema }: Parameter): string[] {
  const [preferred, otherwise] = schema.messages ? [/\n/, /\|/] : [/[;|\n]/, /,/];
  return text
    .split(preferred.test(text) ? preferred : otherwise)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Whether the value is an inline YAML or JSON document, and not the name of one. */
export const isInlineDocument = ({ schema }: Parameter, typed: string): boolean =>
  Boolean(schema.fromFile) && typed.trimStart().startsWith("{");

function parseInline({ key }: Parameter, typed: string): unknown {
  try {
    return parseDocument(typed, `"${key}"`);
  } catch (error) {
    throw new WinnowError("usage", messageOf(error));
  }
}

/** What was typed in chat, after a flag or into a form, as the type that the parameter takes. */
export function typedValue(parameter: Parameter, value: unknown): unknown {
  if (typeof value !== "string") {
    return value;
  }
  if (isInlineDocument(parameter, value)) {
    return parseInline(parameter, value);
  }
  if (parameter.type === "array") {
    return splitList(value, parameter);
  }
  if (parameter.type === "boolean") {
    return coerce(value.replace(/^(yes|on)$/i, "true").replace(/^(no|off)$/i, "false"), parameter.schema);
  }
  return parameter.type === "string" && !parameter.schema.enum ? value : coerce(value, parameter.schema);
}

export function typedInput(
  command: { input: Schema },
  given: Record<string, unknown>,
): Record<string, unknown> {
  const parameters = parametersOf(command).filter(({ key }) => key in given);
  return Object.fromEntries(
    parameters.map((parameter) => [parameter.key, typedValue(parameter, given[parameter.key])]),
  );
}
