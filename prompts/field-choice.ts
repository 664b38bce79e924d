import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";

const TOOL = "record_answer";
const NOT_STATED = "not stated";

const inputFor = (text: string, field: string, choices: string[]): string =>
  `Text: ${text}\nField: ${field}\nChoices: ${[...choices, NOT_STATED].join(", ")}`;

const EXAMPLES: [text: string, field: string, choices: string[], answer: string][] = [
  ["We will bring our own chairs.", "needs seating", ["yes", "no"], "no"],
  ["The soup was stone cold and nobody cared.", "mood", ["pleased", "neutral", "annoyed"], "annoyed"],
  ["I have already paid the deposit.", "deposit paid", ["yes", "no"], "yes"],
  ["The parcel came on Monday.", "box size", ["small", "large"], NOT_STATED],
  ["The room is not smoke-free.", "smoke free", ["yes", "no"], "no"],
  ["Please wrap it, it is a present.", "gift", ["yes", "no"], "yes"],
];

/** Settles a field whose value is one of a few choices, and so need not stand in the text. */
export function fieldChoicePrompt(
  text: string,
  field: string,
  choices: string[],
): Prompt<{ answer: string }> {
  return {
    instructions: "Choose the value that the text gives for the field.",
    examples: EXAMPLES.map(([example, name, options, answer]) => ({
      input: inputFor(example, name, options),
      call: { name: TOOL, arguments: { answer } },
    })),
    input: inputFor(text, field, choices),
    tool: {
      name: TOOL,
      description: "Record the value.",
      schema: z.object({ answer: z.enum([...choices, NOT_STATED]) }),
    },
    maxTokens: 60,
  };
}
