import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { Variant } from "../../schema/json-schema.ts";

// Pieces of GBNF, llama.cpp's grammar language: https://github.com/ggml-org/llama.cpp/tree/master/grammars

type Range = [first: number, last: number];

/** Stands in for a pattern's `*` and `+`, so that a model that loops still comes to an end. */
const MOST_REPEATS = 64;
/**
 * The limit for a group that contains repeats. llama.cpp multiplies nested repeats out, and rejects too many.
 */
const MOST_GROUP_REPEATS = 4;
const LAST_CODE_POINT = 0x10ffff;
/** The characters that a JSON string may hold without an escape. */
const UNESCAPED: Range[] = [
  [0x20, 0x21],
  [0x23, 0x5b],
  [0x5d, 0xd7ff],
  [0xe000, LAST_CODE_POINT],
];
const CHARACTER_SETS: Record<string, string[]> = {
  digit: ["09"],
  space: ["  "],
  word: ["09", "AZ", "__", "az"],
};

const escaped = (codePoint: number): string => `\\U${codePoint.toString(16).padStart(8, "0")}`;

/** Matches exactly this text. Every character but letters and digits is escaped, so none can act as grammar. */
export function literal(text: string): string {
  return `"${text.replace(/[^a-z0-9]/giu, (character) => escaped(character.codePointAt(0) ?? 0))}"`;
}

export const anyOf = (alternatives: string[]): string => `(${alternatives.join(" | ")})`;

function complement(ranges: Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (first > next) {
      gaps.push([next, first - 1]);
    }
    next = Math.max(next, last + 1);
  }
  return next > LAST_CODE_POINT ? gaps : [...gaps, [next, LAST_CODE_POINT]];
}

function characterClass(ranges: Range[]): string {
  const allowed = complement([...complement(ranges), ...complement(UNESCAPED)]);
  if (allowed.length === 0) {
    throw new RangeError("Only characters that need an escape would match");
  }
  return `[${allowed.map(([first, last]) => `${escaped(first)}-${escaped(last)}`).join("")}]`;
}

function rangesOf(node: AST.Node): Range[] {
  if (node.type === "Character") {
    return [[node.value, node.value]];
  }
  if (node.type === "CharacterClassRange") {
    return [[node.min.value, node.max.value]];
  }
  if (node.type === "CharacterSet" && node.kind === "any") {
    return UNESCAPED;
  }
  let ranges: Range[] | undefined;
  if (node.type === "CharacterClass") {
    ranges = node.elements.flatMap(rangesOf);
  }
  if (node.type === "CharacterSet") {
    ranges = CHARACTER_SETS[node.kind]?.map((ends) => [ends.charCodeAt(0), ends.charCodeAt(1)]);
  }
  if (!ranges) {
    throw new RangeError(`${node.type} has no counterpart in a grammar`);
  }
  return "negate" in node && node.negate ? complement(ranges) : ranges;
}

function translate(node: AST.Node): string {
  switch (node.type) {
    case "Pattern":
    case "Group":
    case "CapturingGroup":
      return anyOf(node.alternatives.map(({ elements }) => elements.map(translate).join(" ") || '""'));
    case "Assertion":
      return '""';
    case "Quantifier": {
      const isInnermost = !/[*+{]/.test(node.element.raw) || node.element.type === "CharacterClass";
      const cap = node.min + (isInnermost ? MOST_REPEATS : MOST_GROUP_REPEATS);
      const most = node.max === Infinity ? cap : node.max;
      return `${translate(node.element)}{${node.min},${most}}`;
    }
    default:
      return characterClass(rangesOf(node));
  }
}

/**
 * Converts a regular expression to a grammar. Undefined if a grammar cannot express it, which leaves the
 * check to the schema.
 */
function fromPattern(pattern: string): string | undefined {
  try {
    return translate(
      new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode: /\\p\{/.test(pattern) }),
    );
  } catch {
    return undefined;
  }
}

const STRING_CHARACTER = `(${characterClass(UNESCAPED)} | "\\\\" ["\\\\nt])`;
const INTEGER = '"-"? ("0" | [1-9] [0-9]{0,14})';

/** The grammar of a JSON string after its opening quote. */
export function stringRest({ pattern, minLength = 0 }: Variant): string {
  const body = (pattern && fromPattern(pattern)) || `${STRING_CHARACTER}{${Math.min(minLength, 500)},}`;
  return `${body} "\\""`;
}

/** The grammar of a JSON string, number, boolean or null. Upper bounds are left to the writer. */
export function scalarGrammar(variant: Variant): string {
  const { type } = variant;
  if (type === "null") {
    return '"null"';
  }
  if (type === "boolean") {
    return '("true" | "false")';
  }
  if (type === "integer") {
    return INTEGER;
  }
  if (type === "number") {
    return `${INTEGER} ("." [0-9]{1,8})?`;
  }
  return `"\\"" ${stringRest(variant)}`;
}

/** The grammar of a string or a number in a line. It cannot hold a line break, or the arrow between cells. */
export function freeText(variant: Variant): string {
  const { type, pattern, minLength = 1 } = variant;
  const rest = `[^\\x00-\\x1F\\u2192]{${Math.min(Math.max(0, minLength - 1), 500)},}`;
  return type === "string"
    ? (pattern && fromPattern(pattern)) || `[^\\x00-\\x20\\u2192] ${rest}`
    : scalarGrammar(variant);
}
