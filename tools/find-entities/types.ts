import { z } from "zod";
import { once } from "../../src/base/lazy.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { type Field, PARSED_TYPES, type Shape, toField } from "../../src/extraction/field.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { readDocument } from "../../src/files/document.ts";
import { nameKey } from "../../src/text/words.ts";
import { splitNamed } from "../../src/topics/categories.ts";

export const PACKS = ["general", "software", "medical", "legal", "financial", "shopping"] as const;
export type Pack = (typeof PACKS)[number];

const entrySchema = z.union([
  z.string().transform((description) => ({ description, type: undefined, attributes: undefined })),
  z.object({
    description: z.string().optional(),
    type: z.enum(PARSED_TYPES).optional(),
    attributes: z.record(z.string(), z.unknown()).optional(),
  }),
]);
const packsSchema = z.record(z.enum(PACKS), z.record(z.string(), entrySchema));

export interface EntityType {
  field: Field;
  attributes?: Shape;
}

const packs = once(() => packsSchema.parse(readDocument(packageFile("data/entity-packs.yaml"))));

function typesOf(pack: Pack): EntityType[] {
  return Object.entries(packs()[pack]).map(([name, { description, type, attributes }]) => ({
    field: toField(name, { description, type, isList: true }),
    attributes: attributes && readShape({ fields: attributes }, [], new Map()),
  }));
}

const spelledAsInPacks = (name: string): string => nameKey(name).replace("organization", "organisation");

/**
 * The types of a pack, and the user's own. A bare name takes its description from the general pack, if that
 * has it.
 */
export function readTypes(named: string[] | undefined, pack: Pack | undefined): EntityType[] {
  const general = typesOf("general");
  const own = (named ?? []).map(splitNamed).map(([name, description]) => {
    const known = general.find(({ field }) => !description && nameKey(field.name) === spelledAsInPacks(name));
    return { field: { ...(known?.field ?? toField(name, { description, isList: true })), name } };
  });
  const all = [...(pack || !named ? typesOf(pack ?? "general") : []), ...own];
  return [...new Map(all.map((type) => [type.field.name, type])).values()];
}
