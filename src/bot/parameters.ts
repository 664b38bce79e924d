import { type JsonSchema, mainVariant } from "../schema/json-schema.ts";
import { toJsonSchema } from "../schema/zod-schema.ts";
import type { CoreTool } from "./tool.ts";

/** One field of a tool's input. */
export interface Parameter {
  key: string;
  schema: JsonSchema;
  /** Its JSON type, leaving null aside. */
  type: string;
  isRequired: boolean;
}

export function parametersOf(tool: CoreTool): Parameter[] {
  const { properties = {}, required = [] } = toJsonSchema(tool.input);
  return Object.entries(properties).map(([key, schema]) => ({
    key,
    schema,
    type: mainVariant(schema).type,
    isRequired: required.includes(key),
  }));
}

export const isQuoted = ({ schema }: Parameter): boolean =>
  Boolean(schema.quoted ?? mainVariant(schema).items?.quoted);
