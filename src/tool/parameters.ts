import { type JsonSchema, mainVariant } from "../schema/json-schema.ts";
import { type Schema, toJsonSchema } from "../schema/zod-schema.ts";
import { spaceOut } from "../text/words.ts";

/** One field of a tool's or a command's input. */
export interface Parameter {
  key: string;
  schema: JsonSchema;
  /** Its JSON type, leaving null aside. */
  type: string;
  isRequired: boolean;
}

/** The key as it is typed, on the command line and in chat. */
export const flagOf = (key: string): string => spaceOut(key).toLowerCase().replaceAll(" ", "-");

const known = new WeakMap<Schema, Parameter[]>();

export function parametersOf({ input }: { input: Schema }): Parameter[] {
  const parameters = known.get(input) ?? readParameters(input);
  known.set(input, parameters);
  return parameters;
}

function readParameters(input: Schema): Parameter[] {
  const { properties = {}, required = [] } = toJsonSchema(input);
  return Object.entries(properties).map(([key, schema], index) => ({
    key,
    schema,
    type: mainVariant(schema).type,
    // Only a program can give a picture in place of a text. A member's file always brings both.
    isRequired: required.includes(key) || (index === 0 && key === "text" && "image" in properties),
  }));
}

/** The parameters that a member can type. */
export const optionsOf = (command: { input: Schema }): Parameter[] =>
  parametersOf(command).filter(({ schema }) => !schema.picture);

export const isQuoted = ({ schema }: Parameter): boolean =>
  Boolean(schema.quoted ?? mainVariant(schema).items?.quoted);
