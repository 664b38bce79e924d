import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { invalid } from "../refusals.ts";

const spec = JSON.parse(readFileSync(new URL("openapi.json", import.meta.url), "utf8"));

/** Returns a function that refuses a value off its schema. Schemas are compiled on first use. */
function checker(options) {
  const ajv = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false }, ...options });
  addFormats(ajv);
  ajv.addFormat("snowflake", true).addFormat("nonce", true);
  ajv.addSchema({ components: spec.components }, "discord");
  const compiled = new Map();
  return (schema, value) => {
    if (!compiled.has(schema)) {
      compiled.set(schema, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"discord#/'))));
    }
    const validate = compiled.get(schema);
    if (!validate(value)) {
      throw invalid(likeliestFault(validate.errors));
    }
  };
}

/** A union reports a fault for each member. The deepest that is not about the member's kind is the real one. */
function likeliestFault(errors) {
  const isNoise = ({ keyword, instancePath, params }) =>
    keyword.endsWith("Of") || instancePath.endsWith("/type") || params.type === "null";
  const rank = (error) => (isNoise(error) ? 0 : error.instancePath.split("/").length);
  const [{ instancePath, message }] = errors.toSorted((a, b) => rank(b) - rank(a));
  return `${instancePath || "the request"} ${message}`;
}

const checkBody = checker({});
const checkParameters = checker({ coerceTypes: true });

const operations = Object.entries(spec.paths)
  // A fixed segment such as @me has to be tried before a parameter in the same place.
  .sort(([a], [b]) => a.split("{").length - b.split("{").length)
  .flatMap(([path, { parameters: shared, ...methods }]) =>
    Object.entries(methods).map(([method, { operationId, parameters = [], requestBody }]) => ({
      id: operationId,
      method: method.toUpperCase(),
      pattern: new RegExp(`^${path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
      parameters: {
        type: "object",
        properties: Object.fromEntries([...shared, ...parameters].map(({ name, schema }) => [name, schema])),
      },
      body: requestBody?.content["application/json"].schema,
    })),
  );

export const findOperation = (method, path) =>
  operations.find((operation) => operation.method === method && operation.pattern.test(path));

/** Checks a request against the spec, and returns its path and query parameters in their declared types. */
export function checkRequest(operation, { path, query, body }) {
  const parameters = { ...query, ...operation.pattern.exec(path).groups };
  checkParameters(operation.parameters, parameters);
  if (operation.body) {
    checkBody(operation.body, body);
  }
  return parameters;
}
