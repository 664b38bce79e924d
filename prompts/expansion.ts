import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "add_terms";

const schema = z.object({ terms: z.array(z.string()) });
const shaped = z.object({ terms: z.array(z.string().min(2).max(40)).min(4).max(5) });

const EXAMPLES: [query: string, terms: string[]][] = [
  ["bike tyre keeps going flat", ["puncture", "bicycle", "inner tube", "leak"]],
  ["how to stop a baby crying at night", ["infant", "colic", "sleep", "soothe"]],
  ["slow sql", ["database", "query performance", "index", "latency"]],
];

export function expansionPrompt(query: string): Prompt<z.infer<typeof schema>> {
  return {
    instructions: "Give synonyms and closely related terms for the search query. Do not repeat its words.",
    examples: EXAMPLES.map(([example, terms]) => ({
      input: `Query: ${example}`,
      call: { name: TOOL, arguments: { terms } },
    })),
    input: `Query: ${query}`,
    tool: {
      name: TOOL,
      isLearnt: true,
      description: "Record the terms to search for as well.",
      schema,
      parameters: toJsonSchema(shaped),
    },
    maxTokens: 80,
  };
}
