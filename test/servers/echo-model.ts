import { variantsOf } from "../../src/schema/json-schema.ts";
import { calls, modelServer } from "./model-server.ts";

function fill(schema, words) {
  const [{ type, enum: choices, properties = {}, items, minItems = 1, minimum = 1 }] = variantsOf(schema);
  const filled = {
    object: () =>
      Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, fill(each, words)])),
    array: () => Array.from({ length: Math.max(minItems, 1) }, () => fill(items, words)),
    string: () => words,
    boolean: () => true,
    null: () => null,
  };
  return choices?.[0] ?? (filled[type] ?? (() => minimum))();
}

/** A model server that answers any request with a call of its first tool, made of the last words that it was sent. */
export const echoModel = () =>
  modelServer(({ tools: [{ function: tool }], messages }) => {
    const words = messages.at(-1).content.match(/\w+ \w+(?=\W*$)/)?.[0] ?? "no words";
    return calls(tool.name, fill(tool.parameters, words));
  });
