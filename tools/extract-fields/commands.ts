import { z } from "zod";
import { defineCommand, defineModeratorCommand, say } from "../../src/bot/commands/command.ts";
import type { CommunityProfile } from "../../src/community/community-profile.ts";
import type { SchemaCatalog } from "../../src/community/schema-catalog.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { parseDocument } from "../../src/files/document.ts";
import { nameInput, textInput } from "../../src/schema/text-input.ts";
import { listSome } from "../../src/text/excerpt.ts";
import { titleKey } from "../../src/text/words.ts";
import { runOnDocuments } from "../../src/tool/input-documents.ts";
import { extractFields } from "./tool.ts";

/** Saved schemas and presets together have to fit one menu. */
const MOST_SAVED = 75;

const fieldNames = (schema: unknown, community: CommunityProfile): string =>
  readShape(schema, [], community.schemas)
    .all.map(({ name }) => name)
    .join(", ");

const savedAs = (name: string, schemas: SchemaCatalog): string | undefined =>
  [...schemas.saved().keys()].find((known) => titleKey(known) === titleKey(name));

const choose = defineCommand({
  name: "Extract fields",
  kind: "action",
  description: "Pull the fields of a schema out of this message.",
  input: z.object({}),

  run(_, { community, target }) {
    const choices = [...community.schemas.keys()].map((schema) => ({ label: schema, input: { schema } }));
    const menu = {
      label: "Choose a schema",
      call: { command: "extract from message", input: {}, target },
      choices,
    };
    return { ...say("What should I look for?", "For other fields, use /winnow extract."), controls: [menu] };
  },
});

const extract = defineCommand({
  name: "extract from message",
  kind: "step",
  description: "Pull the chosen schema's fields out of a message.",
  input: z.object({ text: z.string(), schema: z.string() }),
  readsInto: "text",
  takesDocuments: true,
  isCostly: true,
  run: async (input, context) => ({
    view: (await runOnDocuments(extractFields, input, context.documents, context)).view,
    isShareable: true,
  }),
});

const list = defineCommand({
  name: "schemas list",
  kind: "slash",
  description: "Show the extraction schemas.",
  input: z.object({}),
  run: (_, { community }) => ({
    view: {
      title: "Schemas",
      fields: [...community.schemas.keys()].map((label) => ({ label, value: fieldNames(label, community) })),
    },
  }),
});

const save = defineModeratorCommand({
  name: "schemas save",
  kind: "slash",
  description: "Save an extraction schema for everyone to use.",
  input: z.object({
    schema: nameInput().describe("Its name"),
    fields: textInput().describe(
      'Names such as "product, price", a JSON Schema, or {fields: {field: description}}',
    ),
  }),
  readsInto: "fields",

  run({ schema: name, fields }, { schemas }, { community }) {
    const names = fields.split(/[,;\n]/).map((field) => field.trim());
    const document = /^[ \t]*(\{|(fields|properties):)/m.test(fields)
      ? parseDocument(fields, "The schema")
      : { fields: names.filter(Boolean) };
    const found = fieldNames(document, community);
    const earlier = savedAs(name, schemas);
    if (!earlier && schemas.saved().size >= MOST_SAVED) {
      return say(`${MOST_SAVED} schemas are the most that I keep. Remove one first.`);
    }
    schemas.save(earlier ?? name, document);
    return say(`${earlier ?? name} is saved, with these fields: ${found}.`);
  },
});

const remove = defineModeratorCommand({
  name: "schemas remove",
  kind: "slash",
  description: "Remove a saved schema.",
  input: z.object({ schema: textInput().describe("Its name").meta({ names: "schema" }) }),

  run({ schema: name }, { schemas }) {
    const known = savedAs(name, schemas);
    if (!known) {
      return say(
        `There is no saved schema "${name}". Saved ones: ${listSome([...schemas.saved().keys()]) || "none"}.`,
      );
    }
    schemas.remove(known);
    return say(`${known} is removed.`);
  },
});

export const extractionCommands = [choose, extract, list, save, remove];
