import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";
import type { FieldList } from "./extraction.ts";

const TOOL = "record_relations";
const MOST_RELATIONS = 8;

const schema = z.object({
  relations: z.array(z.object({ subject: z.string(), predicate: z.string(), object: z.string() })),
});

export interface RelationQuestion {
  text: string;
  /** Without any, the model words its own. */
  predicates: FieldList;
  /** The two things to relate, if not all that the text has. */
  between?: string[];
}

function inputFor({ text, predicates, between }: RelationQuestion): string {
  const lines = predicates.map(([name, description]) =>
    description ? `- ${name}: ${description}` : `- ${name}`,
  );
  return [
    lines.length > 0 && `Predicates:\n${lines.join("\n")}\n`,
    `Text: ${text}`,
    between && `Between: ${between.join(" and ")}`,
  ]
    .filter(Boolean)
    .join("\n");
}

const FAMILY: FieldList = [
  ["parent of", ""],
  ["works for", ""],
  ["lives in", ""],
];

const EXAMPLES: [RelationQuestion, [string, string, string][]][] = [
  [
    { text: "Marta de Vries founded Kestrel Bank, which is based in Nairobi.", predicates: [] },
    [
      ["Marta de Vries", "founded", "Kestrel Bank"],
      ["Kestrel Bank", "is based in", "Nairobi"],
    ],
  ],
  [{ text: "Thanks, that was quick!", predicates: [] }, []],
  [
    { text: "The Harbour Gazette has hired Tomás, the son of Inés.", predicates: FAMILY },
    [
      ["Tomás", "works for", "Harbour Gazette"],
      ["Inés", "parent of", "Tomás"],
    ],
  ],
  [
    { text: "The town is home to a retired pilot.", predicates: FAMILY, between: ["town", "pilot"] },
    [["pilot", "lives in", "town"]],
  ],
  [
    { text: "The plugin needs libfoo 2 and replaces the old exporter.", predicates: [] },
    [
      ["plugin", "needs", "libfoo 2"],
      ["plugin", "replaces", "old exporter"],
    ],
  ],
];

export function relationsPrompt(question: RelationQuestion): Prompt<z.infer<typeof schema>> {
  const { predicates, between } = question;
  const end = between ? z.enum(between) : z.string().max(100);
  const predicate = predicates.length > 0 ? z.enum(predicates.map(([name]) => name)) : z.string().max(40);
  const relations = z
    .array(z.object({ subject: end, predicate, object: end }))
    .max(between ? 1 : MOST_RELATIONS);
  return {
    instructions:
      "List the facts that the text states, each as subject, predicate and object. Copy the subject and the object exactly.",
    examples: EXAMPLES.map(([example, triples]) => ({
      input: inputFor(example),
      call: {
        name: TOOL,
        arguments: {
          relations: triples.map(([subject, predicate, object]) => ({ subject, predicate, object })),
        },
      },
    })),
    input: inputFor(question),
    tool: {
      name: TOOL,
      description: "Record the facts.",
      schema,
      parameters: toJsonSchema(z.object({ relations })),
    },
    maxTokens: 350,
  };
}
