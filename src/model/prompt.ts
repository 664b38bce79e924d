import type { JsonSchema } from "../schema/json-schema.ts";
import { type Schema, toJsonSchema } from "../schema/zod-schema.ts";
import type { JobOwner } from "../work/fair-queue.ts";
import type { ModelProfile } from "./model-profile.ts";

/** A function as a model is told of it. */
export interface ToolDefinition {
  name: string;
  description: string;
  parameters: JsonSchema;
}

export interface ToolCall {
  name: string;
  arguments: unknown;
  /** How likely the model found the value of each argument. Only some servers tell, and only of a picture. */
  chances?: Record<string, number>;
}

/** A function that the model may call. */
export interface ModelTool<Arguments = unknown> {
  name: string;
  description: string;
  schema: Schema<Arguments>;
  /** What the model is shown, where that is not the whole of `schema`. */
  parameters?: JsonSchema;
}

/** Something said to the model and the call that answered it: a worked example, or a thread's history. */
export interface Exchange {
  input: string;
  call: ToolCall;
}

export interface PromptBase {
  instructions: string;
  /** Worked examples, which come first. */
  examples?: Exchange[];
  /** What was said before the input. */
  exchanges?: Exchange[];
  input: string;
  /** A data URI that goes with the input, for a vision model. */
  image?: string;
  /** The room kept for the reply. */
  maxTokens: number;
  /** 0 unless given, so that the same request gets the same answer. */
  temperature?: number;
  seed?: number;
}

/** A request for the arguments of one tool. */
export interface Prompt<Arguments> extends PromptBase {
  tool: ModelTool<Arguments>;
}

/** What a user's tool may put to the model. Unlike `Prompt`, it stays as it is from one release to the next. */
export interface ModelRequest<Result> {
  /** What the model is to do. */
  instructions: string;
  /** The text to do it with. */
  input: string;
  /** The function that the model calls with its answer. `schema` is a zod object. */
  tool: { name: string; description: string; schema: Schema<Result> };
  /** The room kept for the answer. */
  maxTokens: number;
}

/** A request to pick one of several tools. */
export interface ChoicePrompt extends PromptBase {
  tools: ModelTool[];
  /** The call that plain prose stands for, where prose is a fair answer. */
  fromProse?: (text: string) => ToolCall;
}

export const asChoice = (prompt: Prompt<unknown> | ChoicePrompt): ChoicePrompt =>
  "tools" in prompt ? prompt : { ...prompt, tools: [prompt.tool] };

export const definitionOf = ({ name, description, schema, parameters }: ModelTool): ToolDefinition => ({
  name,
  description,
  parameters: parameters ?? toJsonSchema(schema),
});

export interface CallOptions {
  signal?: AbortSignal;
  owner?: JobOwner;
}

/** The language model as tools and the agent see it. What it returns has passed the tool's schema. */
export interface Model {
  call<Arguments>(prompt: Prompt<Arguments>, options?: CallOptions): Promise<Arguments>;
  choose(prompt: ChoicePrompt, options?: CallOptions): Promise<ToolCall>;
  /** What it has been trained on. The first call loads it. */
  profile(options?: CallOptions): Promise<ModelProfile>;
  /** How many more tokens the prompt could take. Negative when it is too long. */
  spareTokens(prompt: Prompt<unknown> | ChoicePrompt): number;
}

/** The language models that the settings name. */
export interface ModelSet {
  /** A task is a tool's command, or the agent's. */
  for(task: string): Model;
  readonly vision: Model | undefined;
}
