import { z } from "zod";
import { type RelationQuestion, relationsPrompt } from "../../prompts/relations.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { compact, passagesOf } from "../../src/extraction/passages.ts";
import { spanSchema, withPage } from "../../src/extraction/result.ts";
import { readableText } from "../../src/schema/text-input.ts";
import { locate, overlaps, type Span } from "../../src/text/locate.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { namedListInput, splitNamed } from "../../src/topics/categories.ts";

const relationSchema = z.object({
  subject: z.string(),
  predicate: z.string(),
  object: z.string(),
  spans: z.object({ subject: spanSchema, object: spanSchema }),
});
type Relation = z.infer<typeof relationSchema>;

/** The closest pair of occurrences of the subject and the object that do not overlap. */
function nearestPair(subject: string, object: string, passage: string): [Span, Span] | undefined {
  const pairs = locate(subject, passage).flatMap((a) =>
    locate(object, passage).map((b): [Span, Span] => [a, b]),
  );
  const gap = ([a, b]: [Span, Span]): number => Math.abs(a.start - b.start);
  const isOneThing = ([a, b]: [Span, Span]): boolean => overlaps(a, b) || subject === object;
  return pairs.filter((pair) => !isOneThing(pair)).sort((a, b) => gap(a) - gap(b))[0];
}

async function relationsIn(
  part: Span,
  question: RelationQuestion,
  { model, signal }: CoreContext,
): Promise<Relation[]> {
  const { text, between = [], predicates } = question;
  const passage = text.slice(part.start, part.end);
  if (between.some((end) => locate(end, passage).length === 0)) {
    return [];
  }
  const { relations } = await model.call(relationsPrompt({ ...question, text: compact(passage) }), {
    signal,
  });
  return relations.flatMap((said) => {
    const predicate = said.predicate.trim();
    const isAllowed =
      predicates.length > 0 ? predicates.some(([name]) => name === predicate) : predicate !== "";
    const [subject, object] = (nearestPair(said.subject, said.object, passage) ?? []).map(({ start, end }) =>
      withPage({ start: part.start + start, end: part.start + end }, text),
    );
    if (!subject || !object || !isAllowed) {
      return [];
    }
    return {
      subject: text.slice(subject.start, subject.end),
      predicate,
      object: text.slice(object.start, object.end),
      spans: { subject, object },
    };
  });
}

export const findRelations = defineCoreTool({
  name: "find_relations",
  command: "relations",
  description: "List how the things in a text are related, as subject, predicate and object.",
  input: z.object({
    text: readableText().describe("The text to read").meta({ quoted: true }),
    predicates: namedListInput("The only relations to look for").meta({
      description: "The only relations to look for",
      manual: true,
    }),
    between: z
      .array(z.string().trim().min(1))
      .length(2)
      .optional()
      .describe("The only two things to relate")
      .meta({ manual: true }),
  }),
  output: z.object({ relations: z.array(relationSchema) }),
  examples: [
    {
      request: "find the relations in: Ana Ruiz founded Acme, which owns Bolt",
      input: { text: "Ana Ruiz founded Acme, which owns Bolt" },
    },
    {
      request: "how are the things in that connected?",
      input: { text: "Ana Ruiz founded Acme, which owns Bolt" },
    },
  ],

  async run({ text, predicates = [], between }, context) {
    const absent = between?.find((end) => locate(end, text).length === 0);
    if (absent) {
      throw new WinnowError("invalid_input", `"${absent}" is not in the text. Write it as the text does.`);
    }
    const found = new Map<string, Relation>();
    const passages = passagesOf(text);
    for (const [index, passage] of passages.entries()) {
      for (const relation of await relationsIn(
        passage,
        { text, predicates: predicates.map(splitNamed), between },
        context,
      )) {
        const key = JSON.stringify([relation.subject, relation.predicate, relation.object]).toLowerCase();
        found.set(key, found.get(key) ?? relation);
      }
      context.onProgress?.({
        task: "Reading the text",
        done: index + 1,
        total: passages.length,
        unit: "items",
      });
    }
    return { relations: [...found.values()] };
  },

  view: ({ relations }) =>
    relations.length > 0
      ? {
          items: relations.map(({ subject, predicate, object }) => ({
            text: `${subject} → ${predicate} → ${object}`,
          })),
        }
      : { text: "I found no relations." },
});
