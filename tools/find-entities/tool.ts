import { z } from "zod";
import { readableText } from "../../src/schema/text-input.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { namedListInput } from "../../src/topics/categories.ts";
import { entitySchema, findEntities as find } from "./find.ts";
import { PACKS, readTypes } from "./types.ts";

/** A longer text is not shown again. Its entities are listed. */
const MOST_SHOWN = 3000;

export const findEntities = defineCoreTool({
  name: "find_entities",
  command: "entities",
  alias: "ner",
  description: "Find the people, places, organisations and other named things in a text.",
  input: z.object({
    text: readableText().describe("The text to read").meta({ quoted: true }),
    types: namedListInput('Your own types, each a name or "name: description"'),
    pack: z.enum(PACKS).optional().describe("The types of one field of work").meta({ quoted: true }),
  }),
  output: z.object({ entities: z.array(entitySchema) }),
  examples: [
    {
      request: "find the entities in: Ana Ruiz joined Acme in Porto on 3 May",
      input: { text: "Ana Ruiz joined Acme in Porto on 3 May" },
    },
    {
      request: "list the medical entities: she takes 20 mg of omeprazole daily",
      input: { text: "she takes 20 mg of omeprazole daily", pack: "medical" },
    },
    { request: "mark all the names in: Bolt has left Oslo", input: { text: "Bolt has left Oslo" } },
    { request: "who and what is named in that?", input: { text: "Ana Ruiz joined Acme in Porto on 3 May" } },
  ],

  run: async ({ text, types, pack }, context) => ({
    entities: await find(text, readTypes(types, pack), context),
  }),

  view({ entities }, { text }) {
    if (entities.length === 0) {
      return { text: "I found no entities." };
    }
    const details = entities.flatMap(({ text: label, value, alternative, attributes = {} }) => {
      if (alternative !== undefined) {
        return { label, value: `${value}, or else ${alternative}` };
      }
      const known = Object.entries(attributes).flatMap(([key, value]) =>
        value === null ? [] : `${key}: ${value}`,
      );
      return known.length > 0 ? { label, value: known.join(", ") } : [];
    });
    if (text.length <= MOST_SHOWN) {
      return {
        marked: { text, marks: entities.map(({ start, end, type }) => ({ start, end, label: type })) },
        fields: details,
      };
    }
    const namesOf = (type: string): string =>
      [...new Set(entities.flatMap((each) => (each.type === type ? each.text : [])))].join(", ");
    return {
      fields: [
        ...Array.from(new Set(entities.map(({ type }) => type)), (label) => ({
          label,
          value: namesOf(label),
        })),
        ...details,
      ],
    };
  },
});
