import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "add_terms";

const schema = z.object({ terms: z.array(z.string()) });
/** A small model's later terms stray from the query, and each one takes a fifth of the call's time. */
export const TERMS_ASKED = 3;

const EXAMPLES: [query: string, terms: string[]][] = [
  ["bike tyre keeps going flat", ["puncture", "bicycle", "inner tube"]],
  ["how to stop a baby crying at night", ["infant", "colic", "soothe"]],
  ["slow sql", ["database", "query performance", "latency"]],
];

export function expansionPrompt(query: string): Prompt<z.infer<typeof schema>> {
  const term = z.string().min(2).max(40).meta({ unlike: query });
  return {
    instructions: "Give synonyms and closely related terms for the search query. Do not repeat its words.",
    examples: EXAMPLES.map(([example, terms]) => ({
      input: `Query: ${example}`,
      call: { name: TOOL, arguments: { terms } },
    })),
    input: `Query: ${query}`,
    tool: {
      name: TOOL,
      description: "Record the terms to search for as well.",
      schema,
      parameters: toJsonSchema(z.object({ terms: z.array(term).length(TERMS_ASKED) })),
    },
    maxTokens: 80,
  };
}
