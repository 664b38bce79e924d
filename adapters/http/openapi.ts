import { z } from "zod";
import { about } from "../../src/base/package-file.ts";
import { publishedInput, publishedOutput } from "../../src/schema/published-schema.ts";
import { optionsOf, parametersOf } from "../../src/tool/parameters.ts";
import { FORM_TYPE, JSON_TYPE } from "./body.ts";
import { failureSchema } from "./failure.ts";
import type { Route } from "./routes.ts";

const FAILURES = {
  400: "The body is malformed, or a key or an option is wrong",
  401: "The key is missing or wrong",
  403: "The request came from a web page",
  409: "The tool cannot do this until a setting or a topic is changed",
  413: "A body, a text or a file is past a limit",
  415: "The body is of another media type",
  422: "The text or file is wrong, or the tool can do nothing with it",
  429: "Too many requests in a minute",
  500: "A fault that only the operator can mend",
  502: "The model gave no usable answer",
  503: "Winnow is busy, or a model is not available",
};

const asJson = (description: string, name: string): object => ({
  description,
  content: { [JSON_TYPE]: { schema: { $ref: pointerTo(name) } } },
});

const pointerTo = (name: string): string => `#/components/schemas/${name}`;

/**
 * Rewrites a schema's `$ref`s, which are relative to its own root, to be relative to the OpenAPI document.
 */
function component(name: string, schema: object): [string, object] {
  const moved = (key: string, value: unknown): unknown =>
    key === "$ref" && typeof value === "string" ? value.replace(/^#/, pointerTo(name)) : value;
  return [name, JSON.parse(JSON.stringify(schema, moved))];
}

function formSchema(route: Route): object {
  const options = optionsOf(route)
    .filter((option) => option !== parametersOf(route)[0])
    .map(({ key }) => [key, { $ref: `${pointerTo(`${route.name}_input`)}/properties/${key}` }]);
  const file = { type: "string", format: "binary", description: "A text, document or picture" };
  return {
    type: "object",
    properties: { file, ...Object.fromEntries(options) },
    required: ["file"],
    additionalProperties: false,
  };
}

function operation(route: Route): object {
  const failures = Object.keys(FAILURES).map((status) => [
    status,
    { $ref: `#/components/responses/${status}` },
  ]);
  return {
    operationId: route.name,
    summary: route.description,
    requestBody: {
      required: true,
      content: {
        [JSON_TYPE]: { schema: { $ref: pointerTo(`${route.name}_input`) }, example: route.example },
        ...(route.takesFile && { [FORM_TYPE]: { schema: formSchema(route) } }),
      },
    },
    responses: { 200: asJson("The result", `${route.name}_result`), ...Object.fromEntries(failures) },
  };
}

export function openApiDocument(routes: Route[], hasKey: boolean): object {
  const failures = Object.entries(FAILURES).map(([status, description]) => [
    status,
    asJson(description, "failure"),
  ]);
  const health = {
    operationId: "health",
    summary: "Say that the server is up.",
    security: [],
    responses: {
      200: asJson("It is", "health"),
      403: { $ref: "#/components/responses/403" },
    },
  };
  return {
    openapi: "3.1.0",
    info: { title: "Winnow", ...about() },
    security: hasKey ? [{ key: [] }] : [],
    paths: {
      ...Object.fromEntries(routes.map((route) => [route.path, { post: operation(route) }])),
      "/health": { get: health },
    },
    components: {
      schemas: Object.fromEntries([
        ...routes.flatMap(({ name, input, output }) => [
          component(`${name}_input`, publishedInput(input)),
          component(`${name}_result`, publishedOutput(output)),
        ]),
        component("health", publishedOutput(z.object({ alive: z.literal(true) }))),
        component("failure", publishedOutput(failureSchema)),
      ]),
      responses: Object.fromEntries(failures),
      securitySchemes: { key: { type: "http", scheme: "bearer" } },
    },
  };
}
