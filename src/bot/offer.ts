import { z } from "zod";
import type { Exchange, ModelTool } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import { splitMessage } from "./material.ts";
import { type Parameter, parametersOf } from "./parameters.ts";
import type { CoreTool } from "./tool.ts";

/** A tool as the agent's model sees it. */
export interface Offer {
  tool: CoreTool;
  parameters: Parameter[];
  modelTool: ModelTool;
  examples: Exchange[];
}

/** An example as the model would meet it, with labels in place of the quoted material. */
function toExchange(name: string, request: string, input: unknown, parameters: Parameter[]): Exchange {
  const split = splitMessage(request);
  const labelOf = (value: unknown): string | undefined =>
    [...split.material].find(([, text]) => text === [value].flat().join("\n"))?.[0];
  const entries = parameters.flatMap(({ key, type }) => {
    const value = isRecord(input) ? input[key] : undefined;
    const label = labelOf(value);
    return value === undefined ? [] : [[key, label ? (type === "array" ? [label] : label) : value]];
  });
  return { input: split.request, call: { name, arguments: Object.fromEntries(entries) } };
}

export function offerOf(tool: CoreTool): Offer {
  const parameters = parametersOf(tool)
    .filter(({ schema }) => !schema.manual)
    .map((parameter) => ({
      ...parameter,
      isRequired: parameter.isRequired || parameter.schema.needed === true,
    }));
  const required = parameters.filter(({ isRequired }) => isRequired).map(({ key }) => key);
  const properties = Object.fromEntries(parameters.map(({ key, schema }) => [key, schema]));
  // The tool's own schema cannot judge a call yet, since a label may stand where its text belongs.
  const present = z.unknown().refine((value) => value !== undefined, "is missing");
  const schema = z.looseObject(Object.fromEntries(required.map((key) => [key, present])));
  return {
    tool,
    parameters,
    modelTool: {
      name: tool.name,
      description: tool.description,
      schema,
      parameters: { type: "object", properties, required },
    },
    examples: (tool.examples ?? []).map(({ request, input }) =>
      toExchange(tool.name, request, input, parameters),
    ),
  };
}
