import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { Violation } from "../refusal.ts";
import { ADDITIONS } from "./additions.ts";

const { paths } = JSON.parse(readFileSync(new URL("openapi.json", import.meta.url), "utf8"));
const ajv = new Ajv({ coerceTypes: true, allErrors: true });
const validators = new Map();
const JSON_ARGUMENTS = ["attachments", "blocks", "files", "metadata"];

function schemaOf(method) {
  const [operation] = Object.values(paths[`/${method}`] ?? {});
  const { required = [], ...added } = ADDITIONS[method] ?? {};
  const parameters = [
    ...(operation?.parameters ?? []).filter(({ name }) => name !== "token"),
    ...Object.entries(added).flatMap(([type, names]) => names.map((name) => ({ name, type }))),
  ];
  // The spec calls a ts a number, but a float would lose its last digits.
  const typed = (type) => (type === "number" ? { type: "string", pattern: "^\\d+(\\.\\d+)?$" } : { type });
  return {
    type: "object",
    properties: Object.fromEntries(parameters.map(({ name, type }) => [name, typed(type)])),
    required: [...required, ...parameters.filter((each) => each.required).map(({ name }) => name)],
  };
}

/** Checks a form against the spec. Returns its values typed, and the names that the method lacks. */
export function readArguments(method, { token: _token, ...args }) {
  if (!validators.has(method)) {
    validators.set(method, ajv.compile(schemaOf(method)));
  }
  const validate = validators.get(method);
  if (!validate(args)) {
    throw new Violation("invalid_arguments", ajv.errorsText(validate.errors, { dataVar: "arguments" }));
  }
  for (const name of JSON_ARGUMENTS.filter((each) => each in args)) {
    try {
      args[name] = JSON.parse(args[name]);
    } catch {
      throw new Violation(
        name === "blocks" ? "invalid_blocks_format" : "invalid_arguments",
        `${name} is not JSON`,
      );
    }
  }
  return { args, unknown: Object.keys(args).filter((name) => !(name in validate.schema.properties)) };
}
