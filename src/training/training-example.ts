import { z } from "zod";
import { asChoice, type ChoicePrompt, definitionOf, type Prompt, type ToolCall } from "../model/prompt.ts";
import { describeIssues } from "../schema/zod-schema.ts";

/** One of the product's prompts, and the call that should answer it. */
export interface TrainingExample {
  prompt: ChoicePrompt;
  call: ToolCall;
}

export function exampleOf<Arguments>(prompt: Prompt<Arguments>, answer: Arguments): TrainingExample {
  return { prompt: asChoice(prompt), call: { name: prompt.tool.name, arguments: answer } };
}

/** Why the model's grammar does not allow this call. Undefined if it does. */
export function faultIn({ prompt, call }: TrainingExample): string | undefined {
  const tool = prompt.tools.find(({ name }) => name === call.name);
  if (!tool) {
    return `there is no tool "${call.name}"`;
  }
  const parameters = JSON.parse(
    JSON.stringify({ ...definitionOf(tool).parameters, additionalProperties: false }),
  );
  const { error } = z.fromJSONSchema(parameters).safeParse(call.arguments);
  return error && describeIssues(error.issues);
}
