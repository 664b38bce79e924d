import type { JsonPrimitive } from "../schema/json-schema.ts";
import { spaceOut, words } from "../text/words.ts";

/** Types that a parser finds and normalises. */
export const PARSED_TYPES = [
  "email",
  "phone",
  "url",
  "date",
  "date-time",
  "money",
  "currency",
  "number",
  "integer",
] as const;
export type ParsedType = (typeof PARSED_TYPES)[number];

export interface Field {
  /** The keys that lead to the field, in the result or in an item of a list. */
  path: string[];
  /** The path as words, for the model. */
  name: string;
  description: string;
  type: ParsedType | "text" | "boolean" | "enum";
  isList: boolean;
  choices: JsonPrimitive[];
  /**
   * The type was only inferred from the field's name, so a value that the parser rejects is kept as written.
   */
  isLoose: boolean;
  /** The name says no more than the type does. That holds for "email" and "value", and not for "manager_email". */
  isGeneric: boolean;
}

/** A list of objects, such as line items. */
export interface ItemList extends Pick<Field, "path" | "name" | "description"> {
  fields: Field[];
}

/** A schema, with its nested objects taken apart. `all` has its fields and lists together, in its own order. */
export interface Shape {
  all: (Field | ItemList)[];
  fields: Field[];
  lists: ItemList[];
}

export function shapeOf(all: Shape["all"]): Shape {
  return { all, fields: all.filter((part) => "type" in part), lists: all.filter((part) => "fields" in part) };
}

const TYPE_BY_NAME: [ParsedType, RegExp][] = [
  ["email", /(?:^| )(?:contact )?e ?mails?(?: address(?:es)?)?$/],
  ["phone", /(?:^| )(?:contact )?(?:(?:(?:tele)?phones?|mobile|tel)(?: numbers?| no)?)$/],
  ["url", /(?:^| )(?:urls?|links?|web ?sites?|homepage)$/],
  ["date", /(?:^| )(?:dates?|deadline)$|^date (?=of )/],
  ["money", /(?:^| )(?:amounts?|prices?|total|subtotal|cost)$/],
  ["currency", /^currency$/],
];

/** A field, with what its name implies where its schema says no more than "text". */
export function toField(name: string, stated: Partial<Field> = {}): Field {
  const spaced = words(spaceOut(name)).join(" ");
  const [implied, pattern] = TYPE_BY_NAME.find(([, candidate]) => candidate.test(spaced)) ?? [];
  const type = stated.type && stated.type !== "text" ? stated.type : (implied ?? "text");
  const isNamedForType =
    type === implied && pattern !== undefined && spaced.replace(pattern, "") === "" && spaced !== "deadline";
  return {
    path: stated.path ?? [name],
    name,
    description: stated.description ?? "",
    type,
    isList: stated.isList ?? (implied !== undefined && /[^s]s$/.test(spaced)),
    choices: stated.choices ?? [],
    isLoose: type !== stated.type && (type === "date" || type === "money" || type === "currency"),
    isGeneric: isNamedForType || (["value", type].includes(spaced) && !stated.description),
  };
}
