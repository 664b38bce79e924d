import type { HonoRequest } from "hono";
import pLimit from "p-limit";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { type Operation, operationsOf } from "../../src/runtime/operations.ts";
import { requireKnownKeys, type Toolbox } from "../../src/runtime/toolbox.ts";
import { readableText } from "../../src/schema/text-input.ts";
import type { Schema } from "../../src/schema/zod-schema.ts";
import { mostRows, quickRows, takesDocuments } from "../../src/tool/input-documents.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { type CoreTool, checkInput, commandOf } from "../../src/tool/tool.ts";
import { readCall, readJson } from "./body.ts";

/** A POST endpoint. The OpenAPI document is made from the same objects. */
export interface Route {
  path: string;
  /** What a generated client calls it. */
  name: string;
  description: string;
  input: Schema;
  output: Schema;
  example?: unknown;
  takesFile?: boolean;
  answer(request: HonoRequest): Promise<unknown>;
}

const commandsOf = (tool: CoreTool): string[] => [commandOf(tool), tool.alias ?? []].flat();

async function readBody<Body>(request: HonoRequest, input: Schema<Body>): Promise<Body> {
  const given = await readJson(request);
  requireKnownKeys({ input }, given);
  return checkInput(input, given);
}

function toolRoutes(tool: CoreTool, toolbox: Toolbox): Route[] {
  return commandsOf(tool).map((command, index) => ({
    path: `/${command}`,
    name: index === 0 ? tool.name : command,
    description: tool.description,
    input: tool.input,
    output: tool.output,
    example: tool.examples?.map(({ input }) => input).find((input) => tool.input.safeParse(input).success),
    takesFile: takesDocuments(tool),
    async answer(request) {
      const { input, file } = await readCall(request, tool);
      return toolbox.run(tool, input, request.raw.signal, file);
    },
  }));
}

function batchRoute(toolbox: Toolbox): Route {
  const { tools, jobsAtOnce } = toolbox.runtime;
  const byName = new Map(
    tools.flatMap((tool) => [...commandsOf(tool), tool.name].map((name) => [name, tool])),
  );
  const object = z.record(z.string(), z.unknown());
  const input = z.object({
    inputs: z
      .array(z.union([z.string(), object]))
      .describe("Each a text, or a body for the tool's own route"),
    tool: z
      .enum([...byName.keys()])
      .transform((name) => byName.get(name) ?? z.NEVER)
      .describe("Its route without the slash, or its name"),
    options: object.default({}).describe("What all the inputs have in common"),
  });
  return {
    path: "/batch",
    name: "batch",
    description:
      "Run one tool on many inputs. One that fails gives an error in its place, and the rest go on.",
    input,
    output: z.object({ results: z.array(z.unknown()) }),
    example: { tool: "classify", inputs: ["I was charged twice", "The app crashes when I log in"] },
    async answer(request) {
      const { tool, inputs, options } = await readBody(request, input);
      const { signal } = request.raw;
      requireKnownKeys(tool, options);
      const subject = parametersOf(tool)[0]?.key ?? "text";
      const rowOf = (given: (typeof inputs)[number]): Record<string, unknown> => ({
        ...options,
        ...(typeof given === "string" ? { [subject]: given } : given),
      });
      // A body can hold millions of inputs. Looking at one more than the highest limit is enough to refuse
      // it.
      const rows = inputs.slice(0, mostRows(tool, []) + 1).map(rowOf);
      const most = mostRows(tool, rows);
      if (inputs.length > most) {
        const problem = `That is ${inputs.length} inputs, and ${commandOf(tool)} takes ${most} at a time for this.`;
        throw new WinnowError("too_long", `${problem} Split them up.`);
      }
      const runOn = (row: object): Promise<unknown> =>
        toolbox
          .run(tool, row, signal)
          .catch((error: unknown) => ({ error: toolbox.problemOf(error, signal) }));
      const inTurn = pLimit(quickRows(tool, rows) ?? jobsAtOnce);
      return { results: await Promise.all(rows.map((row) => inTurn(runOn, row))) };
    },
  };
}

function askRoute(toolbox: Toolbox): Route {
  const input = z.object({
    text: readableText().describe("What you want"),
    thread: z.string().min(1).max(200).optional().describe("Requests with the same one share a history"),
  });
  return {
    path: "/ask",
    name: "ask",
    description: "Ask in your own words, and let the model choose the tool.",
    input,
    output: z.object({
      tool: z.string().nullable(),
      arguments: z.record(z.string(), z.unknown()),
      result: z.unknown(),
      reply: z.string(),
    }),
    example: { text: 'what topic is "I was charged twice"?' },
    async answer(request) {
      const { text, thread } = await readBody(request, input);
      // The prefix keeps a caller from naming a chat thread, and so from using a member's history with the
      // agent.
      const { view: _, ...answer } = await toolbox.ask(text, thread && `http/${thread}`, request.raw.signal);
      return answer;
    },
  };
}

const operationRoute = ({ run, ...described }: Operation): Route => ({
  ...described,
  path: `/${described.name}`,
  answer: async (request) => run(await readJson(request)),
});

export function routesOf(toolbox: Toolbox): Route[] {
  const routes = [
    ...toolbox.runtime.tools.flatMap((tool) => toolRoutes(tool, toolbox)),
    batchRoute(toolbox),
    askRoute(toolbox),
  ];
  // An operator's own tool may have had such a route before Winnow did.
  const isFree = ({ path }: Route): boolean => !routes.some((route) => route.path === path);
  routes.push(...operationsOf(toolbox).map(operationRoute).filter(isFree));
  const paths = ["/health", ...routes.map(({ path }) => path)];
  const taken = paths.find((path, index) => paths.indexOf(path) < index);
  if (taken) {
    throw new WinnowError("usage", `There is already a route ${taken}. Give your tool another command.`);
  }
  return routes;
}
