import { z } from "zod";
import { entityPrompt } from "../../prompts/entities.ts";
import { extract } from "../../src/extraction/extract.ts";
import type { Shape } from "../../src/extraction/field.ts";
import { mentionsThroughout } from "../../src/extraction/long-text.ts";
import { Parser } from "../../src/extraction/parsers/index.ts";
import { sentencesOf } from "../../src/extraction/passages.ts";
import { extractionSchema, spanSchema, withPage } from "../../src/extraction/result.ts";
import { locate, overlaps, type Span } from "../../src/text/locate.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import type { EntityType } from "./types.ts";

export const entitySchema = z.object({
  text: z.string(),
  type: z.string(),
  ...spanSchema.shape,
  /** A date, an amount or the like, normalised. */
  value: z.union([z.string(), z.number()]).optional(),
  /** The value as another country would read it, where the text is ambiguous. */
  alternative: z.union([z.string(), z.number()]).optional(),
  attributes: extractionSchema.shape.fields.optional(),
});
type Entity = z.infer<typeof entitySchema>;

interface Found extends Span {
  type: EntityType;
  value?: string | number;
  alternative?: string | number;
}

const JOINT = /[,;]|\b(?:and|or|plus|but|then|with)\b/gi;

const isPartOfLink = (span: Span, links: Span[]): boolean =>
  links.some((link) => overlaps(link, span) && (span.start > link.start || span.end < link.end));

/** The part of its sentence that is about this entity, and not about another of its type. */
function stretchOf(entity: Found, all: Found[], text: string): string {
  const sentence = sentencesOf(text).find((span) => overlaps(span, entity)) ?? entity;
  const rivals = all.filter(
    (other) => other !== entity && other.type === entity.type && overlaps(other, sentence),
  );
  const jointBetween = (a: Span, b: Span): number =>
    a.end + ([...text.slice(a.end, b.start).matchAll(JOINT)].at(-1)?.index ?? b.start - a.end);
  const [before, after] = [
    rivals.findLast(({ start }) => start < entity.start),
    rivals.find(({ start }) => start > entity.start),
  ];
  // The model may have missed the next entity, whose attributes must not be given to this one.
  const rest = text.slice(entity.end, sentence.end);
  const turn = rest.match(/;|\b(?:and|plus|but|then)\b/i);
  return text.slice(
    before ? jointBetween(before, entity) : sentence.start,
    after ? jointBetween(entity, after) : entity.end + (turn?.index ?? rest.length),
  );
}

/** The entity is asked for too, or the model would take its name for one of the attributes. */
async function attributesOf(
  entity: Found,
  { fields }: Shape,
  stretch: string,
  name: string,
  context: CoreContext,
): Promise<Entity["attributes"]> {
  const all = [{ ...entity.type.field, isList: false }, ...fields];
  const found = (await extract(stretch, { all, fields: all, lists: [] }, context)).fields;
  return Object.fromEntries(
    fields.map((field) => [field.name, found[field.name] === name ? null : (found[field.name] ?? null)]),
  );
}

async function spansOf(text: string, types: EntityType[], context: CoreContext): Promise<Found[]> {
  const parser = new Parser(text, context);
  const found: Found[] = [];
  const open = new Map<EntityType["field"], EntityType>();
  for (const type of types) {
    const parsed = await parser.for(type.field);
    if (!parsed) {
      open.set(type.field, type);
    }
    found.push(...(parsed ?? []).filter(({ isPlain }) => isPlain).map((each) => ({ ...each, type })));
  }
  const mentions =
    open.size > 0 ? await mentionsThroughout(text, [...open.keys()], context, entityPrompt) : [];
  const named = mentions.flatMap(({ field, ...span }) => {
    const type = open.get(field);
    return type ? { ...span, type } : [];
  });
  // The model lists a name once, however often it occurs.
  const repeats = named.flatMap(({ start, end, type }) =>
    locate(text.slice(start, end), text)
      .filter((span) => text.slice(span.start, span.end) === text.slice(start, end))
      .map((span) => ({ ...span, type })),
  );
  const links = text.includes("://") ? await parser.all("url") : [];
  for (const each of [...named, ...repeats]) {
    if (!isPartOfLink(each, links) && !found.some((other) => overlaps(other, each))) {
      found.push(each);
    }
  }
  return found
    .filter((each, index) => !found.slice(0, index).some((other) => overlaps(other, each)))
    .sort((a, b) => a.start - b.start);
}

/** In the order of the text, and none within another. */
export async function findEntities(
  text: string,
  types: EntityType[],
  context: CoreContext,
): Promise<Entity[]> {
  const all = await spansOf(text, types, context);
  const entities: Entity[] = [];
  for (const each of all) {
    const { type, value, alternative } = each;
    const name = text.slice(each.start, each.end);
    const attributes =
      type.attributes &&
      (await attributesOf(each, type.attributes, stretchOf(each, all, text), name, context));
    entities.push({
      text: name,
      type: type.field.name,
      ...withPage(each, text),
      ...(value !== undefined && { value }),
      ...(alternative !== undefined && { alternative }),
      ...(attributes && { attributes }),
    });
  }
  return entities;
}
