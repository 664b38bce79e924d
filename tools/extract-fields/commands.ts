import { z } from "zod";
import { defineCommand, say } from "../../src/bot/commands/command.ts";
import type { Community } from "../../src/community/community.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { parseDocument } from "../../src/files/document.ts";
import { nameInput, textInput } from "../../src/schema/text-input.ts";
import { listSome } from "../../src/text/excerpt.ts";
import { titleKey } from "../../src/text/words.ts";
import { runOnDocuments } from "../../src/tool/input-documents.ts";
import { extractFields } from "./tool.ts";

/** With the presets, they all have to fit one menu. */
const MOST_SAVED = 75;

const fieldNames = (schema: unknown, community: Community): string =>
  readShape(schema, [], community.schemas)
    .all.map(({ name }) => name)
    .join(", ");

const savedAs = (name: string, community: Community): string | undefined =>
  [...community.archive.schemas.list().keys()].find((known) => titleKey(known) === titleKey(name));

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

const save = defineCommand({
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
  forModerators: true,

  run({ schema: name, fields }, { community }) {
    const { schemas } = community.archive;
    const names = fields.split(/[,;\n]/).map((field) => field.trim());
    const document = /^\s*(\{|(fields|properties):)/m.test(fields)
      ? parseDocument(fields, "The schema")
      : { fields: names.filter(Boolean) };
    const found = fieldNames(document, community);
    const earlier = savedAs(name, community);
    if (!earlier && schemas.list().size >= MOST_SAVED) {
      return say(`${MOST_SAVED} schemas are the most that I keep. Remove one first.`);
    }
    schemas.save(earlier ?? name, document);
    return say(`${earlier ?? name} is saved, with these fields: ${found}.`);
  },
});

const remove = defineCommand({
  name: "schemas remove",
  kind: "slash",
  description: "Remove a saved schema.",
  input: z.object({ schema: textInput().describe("Its name").meta({ names: "schema" }) }),
  forModerators: true,

  run({ schema: name }, { community }) {
    const { schemas } = community.archive;
    const known = savedAs(name, community);
    if (!known) {
      return say(
        `There is no saved schema "${name}". Saved ones: ${listSome([...schemas.list().keys()]) || "none"}.`,
      );
    }
    schemas.remove(known);
    return say(`${known} is removed.`);
  },
});

export const extractionCommands = [choose, extract, list, save, remove];
