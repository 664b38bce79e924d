import { z } from "zod";
import type { FieldList, ListingPrompt } from "../../prompts/extraction.ts";
import { compact } from "../../src/extraction/passages.ts";
import { spaceOut } from "../../src/text/words.ts";
import { exampleOf } from "../../src/training/training-example.ts";
import type { Dice } from "./dice.ts";
import { block, written } from "./sources.ts";
import type { Group } from "./task.ts";

// What extraction and entities share: texts with marked values, under a schema that is never worded twice alike.

export interface Marked {
  text: string;
  /** In the order of the text. */
  values: { value: string; field: string }[];
}

export interface MarkedGroup {
  domain: string;
  fields: Record<string, Wordings>;
  texts: Marked[];
}

export interface Wordings {
  names: string[];
  descriptions: string[];
}

const MARK = /\[([^[\]|]+)\|([^[\]|]+)\]/g;
const MOST_VALUES = 30;
const SHARE = { fieldsLeftOut: 0.1, undescribed: 0.18, lowerCase: 0.12 };

function wordingsOf(name: string, line: string): Wordings {
  const [description = "", otherName = name, otherDescription = description] = line.split(" | ");
  return { names: [name, otherName], descriptions: [description, otherDescription] };
}

export const fieldsOf = (lines: Record<string, string>): MarkedGroup["fields"] =>
  Object.fromEntries(Object.entries(lines).map(([name, line]) => [name, wordingsOf(name, line)]));

export function writtenGroups(folder: string): MarkedGroup[] {
  const groups = written(folder, { fields: z.record(z.string(), z.string()), texts: block });
  return groups.map(({ domain, fields, texts }) => ({
    domain,
    fields: fieldsOf(fields),
    texts: texts
      .map((line) => compact(line.replaceAll("\\n", "\n")))
      .map((line) => ({
        text: line.replace(MARK, "$1"),
        values: Array.from(line.matchAll(MARK), ([, value = "", field = ""]) => ({ value, field })),
      })),
  }));
}

const asItIs = (name: string): string => name;
const camelCase = (name: string): string => name.replace(/[_ ](\p{Ll})/gu, (_, first) => first.toUpperCase());

/** Each field that is kept, with the name and description that it has this time. */
function reword(fields: MarkedGroup["fields"], dice: Dice): Map<string, FieldList[number]> {
  const isDescribed = !dice.chance(SHARE.undescribed);
  const styled = dice.pick(isDescribed ? [asItIs, asItIs, asItIs, spaceOut, camelCase] : [asItIs, spaceOut]);
  const worded = new Map<string, FieldList[number]>();
  for (const [key, { names, descriptions }] of dice.shuffle(Object.entries(fields))) {
    if (worded.size > 0 && dice.chance(SHARE.fieldsLeftOut)) {
      continue;
    }
    // Without a description, the longer name is the one that says what is wanted.
    const [name = key] = isDescribed ? dice.shuffle(names) : names.toSorted((a, b) => b.length - a.length);
    const isTaken = [...worded.values()].some(([other]) => other === styled(name));
    worded.set(key, [isTaken ? key : styled(name), isDescribed ? dice.pick(descriptions) : ""]);
  }
  return worded;
}

export function listingLessons(
  { domain, fields, texts }: MarkedGroup,
  prompt: ListingPrompt,
  dice: Dice,
): Group {
  const worded = reword(fields, dice);
  const examples = texts.map(({ text, values }) => {
    const cased = dice.chance(SHARE.lowerCase) ? (part: string) => part.toLowerCase() : asItIs;
    const found = values.flatMap(({ value, field }) => {
      const [name] = worded.get(field) ?? [];
      return name === undefined ? [] : { value: cased(value), field: name };
    });
    // The product finds a value's other occurrences itself.
    const distinct = [...new Map(found.map((pair) => [JSON.stringify(pair), pair])).values()];
    return exampleOf(prompt([...worded.values()], cased(text), MOST_VALUES), { found: distinct });
  });
  return { domain, examples };
}
