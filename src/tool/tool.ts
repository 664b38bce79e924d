import { WinnowError } from "../base/errors.ts";
import { metricsEvents } from "../log/metrics-events.ts";
import { isRecord } from "../schema/json-schema.ts";
import {
  describeIssues,
  type InputOf,
  type OutputOf,
  type Schema,
  toJsonSchema,
} from "../schema/zod-schema.ts";
import type { PublicView, View } from "../view.ts";
import type { CoreContext, ToolContext } from "./context.ts";
import { parametersOf } from "./parameters.ts";

interface ToolBase<Input extends Schema, Output extends Schema, Context, Shown> {
  /** What the model calls it, such as `expand_query`. */
  name: string;
  /** What people call it, such as `expand`. The name serves if there is none. */
  command?: string;
  /** One sentence, read by people and by the model. */
  description: string;
  /** A zod object. Its first field is the subject, which a command takes without a flag. */
  input: Input;
  output: Output;
  /** Requests as members would word them. They teach the agent, and make up the help. */
  examples?: { request: string; input: InputOf<Input> }[];
  run(input: OutputOf<Input>, context: Context): InputOf<Output> | Promise<InputOf<Output>>;
  /** Without one, the result's keys are shown as fields. */
  view?(result: OutputOf<Output>, input: OutputOf<Input>): Shown;
  /** The texts that "that" refers to in the next message. Without it, they are the tool's subject. */
  texts?(result: OutputOf<Output>): string[];
}

/** One thing that Winnow can do. Its schema for the model, its command and its help all derive from this. */
export interface Tool<Input extends Schema = Schema, Output extends Schema = Schema>
  extends ToolBase<Input, Output, ToolContext, PublicView> {}

export interface CoreTool<Input extends Schema = Schema, Output extends Schema = Schema>
  extends ToolBase<Input, Output, CoreContext, View> {
  /** Another name for its command and its route. */
  alias?: string;
  /** The top-level command that holds it on Discord, where `/winnow` is full. On Slack it is under `/winnow` too. */
  slashCommand?: string;
  /** Set by `defineCoreTool`. An operator's own tool lacks it. */
  isBuiltIn?: true;
  /** It is newer than some operators' own tools, and is left out where one of those has its name or its command. */
  givesWay?: true;
  /** The agent gives it, as its subject, a message that is a question for the community. */
  takesQuestions?: true;
  /** Its command takes `--topics`. */
  usesTopics?: boolean;
  /** How many rows of a file are best run at once. */
  rowsAtOnce?: number;
  /** What a table or a template shows of a result, if not all of it. */
  record?(result: OutputOf<Output>): Record<string, unknown>;
}

/** Checks a tool, and infers the types of `run` and `view` from its schemas. */
export function defineTool<Input extends Schema, Output extends Schema>(
  tool: Tool<Input, Output>,
): Tool<Input, Output> {
  const fail = (problem: string): never => {
    throw new WinnowError("usage", `The tool "${tool.name}" ${problem}`);
  };
  // A tool may come from plain JavaScript, where nothing has checked its types.
  const isName = (name: unknown): boolean => typeof name === "string" && /^[a-z][\w-]{0,63}$/i.test(name);
  const isSchema = (schema: unknown): boolean => isRecord(schema) && typeof schema.safeParse === "function";
  const isExample = (example: unknown): boolean => isRecord(example) && typeof example.request === "string";
  const { examples = [] } = tool;
  if (!isName(tool.name)) {
    fail("needs a name of up to 64 letters, digits and underscores.");
  }
  if (!isName(tool.command ?? tool.name)) {
    fail("needs a command of up to 64 letters, digits and underscores, or none.");
  }
  if (typeof tool.description !== "string" || tool.description.trim() === "") {
    fail("needs a description: one sentence that says what it does.");
  }
  if (!isSchema(tool.output)) {
    fail("needs a zod schema as its output.");
  }
  if (!Array.isArray(examples) || !examples.every(isExample)) {
    fail("needs its examples as a list of {request, input}.");
  }
  for (const key of ["run", "view", "texts"] as const) {
    if (typeof tool[key] !== "function" && (key === "run" || tool[key] !== undefined)) {
      fail(`needs a function as its ${key}.`);
    }
  }
  const properties = isSchema(tool.input) ? toJsonSchema(tool.input).properties : undefined;
  if (!properties) {
    fail("needs a zod object as its input.");
  }
  for (const key of ["name", "description"]) {
    if (properties && key in properties) {
      fail(`has an input called "${key}", which some model servers misread. Rename it.`);
    }
  }
  return tool;
}

/** Infers the types of `run` and `view` for one of Winnow's own tools. */
export function defineCoreTool<Input extends Schema, Output extends Schema>(
  tool: CoreTool<Input, Output>,
): CoreTool<Input, Output> {
  return { ...tool, isBuiltIn: true };
}

export const commandOf = (tool: CoreTool): string => tool.command ?? tool.name;

export function recordOf(tool: CoreTool, result: unknown): Record<string, unknown> {
  return tool.record?.(result) ?? (isRecord(result) ? result : { result });
}

export interface Outcome {
  result: unknown;
  view: View;
  /** The result is a list, with one of the tool's results for each row of a table. */
  isByRow?: boolean;
}

function plainView(result: unknown): View {
  const show = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
  if (typeof result !== "object" || result === null || Array.isArray(result)) {
    return { text: show(result) };
  }
  return { fields: Object.entries(result).map(([label, value]) => ({ label, value: show(value) })) };
}

export function checkInput<Input>(schema: Schema<Input>, given: unknown): Input {
  const input = schema.safeParse(given);
  if (input.success) {
    return input.data;
  }
  const { issues } = input.error;
  const options = parametersOf({ input: schema }).filter(
    (field, index) => index > 0 && !field.schema.picture,
  );
  if (issues.some(({ path }) => options.some(({ key }) => key === path[0]))) {
    throw new WinnowError("usage", `${describeIssues(issues)}.`);
  }
  const isTooLong = issues.some(
    (issue) => "origin" in issue && issue.origin === "string" && "maximum" in issue,
  );
  throw new WinnowError(isTooLong ? "too_long" : "invalid_input", `${describeIssues(issues)}.`);
}

/** The one way in which a tool is run, whoever asks. */
export async function runTool(tool: CoreTool, given: unknown, context: CoreContext): Promise<Outcome> {
  const input = checkInput(tool.input, given);
  context.signal?.throwIfAborted();
  const started = performance.now();
  const output = tool.output.safeParse(
    await tool.run(input, { ...context, model: context.models.for(commandOf(tool)) }),
  );
  metricsEvents.emit("tool", tool.name, (performance.now() - started) / 1000);
  if (!output.success) {
    throw new TypeError(
      `${tool.name} returned what its output schema refuses (${describeIssues(output.error.issues)})`,
    );
  }
  return { result: output.data, view: tool.view?.(output.data, input) ?? plainView(output.data) };
}
