import { type JsonSchema, type Variant, variantsOf } from "../../schema/json-schema.ts";
import { anyOf, literal, scalarGrammar, stringRest } from "./gbnf.ts";

/** The model, as a source of text that obeys a grammar. */
export interface Sampler {
  /**
   * Continues `written`, yielding the whole continuation after each token. It avoids starting with the first
   * word of any text in `avoided`.
   */
  sample(written: string, grammar: string, avoided: string[]): AsyncIterable<string>;
  /** Whether the reply has reached its token limit. */
  readonly isSpent: boolean;
  /** Whether a string may begin with a mark such as `$`, which the model's tokens join to the opening quote. */
  readonly opensWithMarks: boolean;
}

const DEFAULT_MAX_ITEMS = 50;
/**
 * Tokens such as `"],` run past the end of a value. They are allowed, since forbidding them distorts the
 * model's output.
 */
const OVERSHOOT = '[,:}\\] \\n"]{0,4}';
const WHOLE_SCALAR = /^(?:"(?:[^"\\]|\\.)*"|null|true|false|-?[\d.]+(?=[^\d.]))/s;
const OPENINGS: Record<string, string[]> = {
  array: ["["],
  string: ['"'],
  null: ["null"],
  boolean: ["true", "false"],
};

const isScalar = ({ type }: Variant): boolean => type !== "object" && type !== "array";

export function withinBounds(value: unknown, variants: Variant[]): unknown {
  if (typeof value === "string") {
    const maxLength = variants.find(({ type }) => type === "string")?.maxLength;
    // Cutting between the halves of a surrogate pair would leave half a character.
    return value.slice(0, maxLength).replace(/\p{Surrogate}$/u, "");
  }
  const bounds = variants.find(({ type }) => type === "number" || type === "integer");
  if (typeof value !== "number" || !bounds) {
    return value;
  }
  const step = bounds.type === "integer" ? 1 : 1e-6;
  const least = Math.max(bounds.minimum ?? -Infinity, (bounds.exclusiveMinimum ?? -Infinity) + step);
  const most = Math.min(bounds.maximum ?? Infinity, (bounds.exclusiveMaximum ?? Infinity) - step);
  return Math.min(Math.max(value, least), most);
}

/** How a value of this variant can start, far enough to tell it from its siblings. */
function openingsOf({ type, properties = {} }: Variant): string[] {
  if (type !== "object") {
    return OPENINGS[type] ?? [..."-0123456789"];
  }
  const [key, first] = Object.entries(properties)[0] ?? [];
  const tags = first && variantsOf(first).flatMap((tag): unknown[] => tag.enum ?? []);
  return [tags?.length === 1 ? `{${JSON.stringify(key)}: ${JSON.stringify(tags[0])}` : "{"];
}

/**
 * Writes one JSON value that fits a schema. Whatever the schema forces is written by code and costs only
 * prompt tokens; the model is asked, under a grammar, only where there is something to decide. When its
 * tokens run out, the value is brought to the nearest valid end, so it is never cut off.
 */
export class JsonWriter {
  readonly #sampler: Sampler;
  #written = "";
  /** The part of the last token that ran past the text taken from it. */
  #overshoot = "";
  /** The values that the model has generated so far. */
  readonly #said: string[] = [];

  constructor(sampler: Sampler) {
    this.#sampler = sampler;
  }

  async write(schema: JsonSchema): Promise<string> {
    await this.#value(schema);
    return this.#written;
  }

  async #value(schema: JsonSchema): Promise<void> {
    const variants = variantsOf(schema);
    if (variants.every((variant) => variant.enum || variant.type === "null")) {
      const choices = variants.flatMap((variant) => variant.enum ?? [null]);
      return this.#append(await this.#choose(choices.map((choice) => JSON.stringify(choice))));
    }
    if (variants.every(isScalar)) {
      return this.#scalar(variants);
    }

    const openings = new Map(
      variants.flatMap((variant) => openingsOf(variant).map((text) => [text, variant])),
    );
    const chosen = openings.get(await this.#choose([...openings.keys()], { open: true })) ?? { type: "null" };
    if (chosen.type === "array") {
      return this.#array(chosen);
    }
    return chosen.type === "object" ? this.#object(chosen) : this.#value(chosen);
  }

  /** Required keys come in the schema's order. The model then adds optional ones in any order it likes. */
  async #object({ properties = {}, required = [] }: Variant): Promise<void> {
    const remaining = new Map(Object.entries(properties));
    for (let lead = "{"; ; lead = ", ") {
      const next = required.find((key) => remaining.has(key));
      const keys = next === undefined ? (this.#sampler.isSpent ? [] : [...remaining.keys()]) : [next];
      const options = keys.map((key) => `${lead}${JSON.stringify(key)}:`);
      const end = lead === "{" ? "{}" : "}";
      const choice = await this.#choose(next === undefined ? [...options, end] : options);
      this.#append(choice);
      const key = keys[options.indexOf(choice)];
      if (key === undefined) {
        return;
      }
      this.#append(" ");
      await this.#value(remaining.get(key) ?? {});
      remaining.delete(key);
    }
  }

  async #array({ items = {}, minItems = 0, maxItems = DEFAULT_MAX_ITEMS }: Variant): Promise<void> {
    for (let count = 0; ; count++) {
      const [more, end] = count === 0 ? ["[", "[]"] : [",", "]"];
      const mustEnd = count >= minItems && (count >= maxItems || this.#sampler.isSpent);
      const mayEnd = count >= minItems;
      if (mustEnd || (mayEnd && (await this.#choose([end, more], { open: true })) === end)) {
        return this.#append(end);
      }
      this.#append(count === 0 ? "[" : ", ");
      await this.#value(items);
    }
  }

  async #scalar(variants: Variant[]): Promise<void> {
    const isText = variants.every((variant) => variant.type === "string" && !variant.enum);
    const lead = isText && !this.#sampler.opensWithMarks ? '"' : "";
    const grammars = variants.map((variant) => {
      if (variant.enum) {
        return anyOf(variant.enum.map((choice) => literal(JSON.stringify(choice))));
      }
      return lead ? stringRest(variant) : scalarGrammar(variant);
    });
    const {
      pattern,
      minLength = 0,
      maxLength = Infinity,
      unlike,
    } = variants.find(({ type }) => type === "string") ?? {};
    // A number has no closing mark of its own, so something must follow it.
    const grammar = `${anyOf(grammars)} [,}\\]\\n] ${OVERSHOOT}`;
    const avoided = unlike === undefined ? [] : [unlike, ...this.#said];
    for await (const rest of this.#sample(lead, grammar, avoided)) {
      const text = lead + rest;
      const mustStop = text.length > maxLength + 2 || (this.#sampler.isSpent && text.length > minLength + 2);
      const whole = text.match(WHOLE_SCALAR)?.[0];
      const closed =
        whole ?? (mustStop && !pattern ? `${text}"`.match(/^"(?:[^"\\]|\\.)*"$/s)?.[0] : undefined);
      if (closed === undefined) {
        continue;
      }
      const value = withinBounds(JSON.parse(closed), variants);
      this.#said.push(String(value));
      this.#append(JSON.stringify(value));
      this.#overshoot = text.slice(closed.length);
      return;
    }
    throw new Error("The model stopped in the middle of a value");
  }

  /**
   * Lets the model choose among the options, and stops as soon as only one fits. It writes nothing. An `open`
   * option is only the start of a value, so any text may follow it.
   */
  async #choose(allOptions: string[], { open = false } = {}): Promise<string> {
    const fitting = (text: string, options: string[]): string[] =>
      options.filter((option) => option.startsWith(text) || text.startsWith(option));
    const hinted = fitting(this.#overshoot.trim(), allOptions);
    const options = [...new Set(hinted.length > 0 ? hinted : allOptions)];
    const [first = ""] = options;
    if (options.length === 1) {
      return first;
    }

    const punctuation = [...first.matchAll(/[,:] ?"?|(?:^|\{)"(?=[\p{L}\p{N}])/gu)].map(
      ({ 0: mark, index }) => first.slice(0, index + mark.length),
    );
    const shared = punctuation.findLast((lead) => options.every((option) => option.startsWith(lead))) ?? "";
    const rests = options.map((option) => literal(option.slice(shared.length)));
    for await (const text of this.#sample(
      shared,
      `${anyOf(rests)} ${open ? "[^\\x00]+" : `[,:}\\] \\n] ${OVERSHOOT}`}`,
    )) {
      const left = fitting(shared + text, options).sort((a, b) => b.length - a.length);
      const [longest] = left;
      if (longest !== undefined && (left.length === 1 || (shared + text).startsWith(longest))) {
        return longest;
      }
    }
    throw new Error("The model stopped in the middle of a choice");
  }

  /**
   * Trailing spaces, quotes and brackets are left for the model to write, because its tokens join them to the
   * next text.
   */
  async *#sample(lead: string, grammar: string, avoided: string[] = []): AsyncGenerator<string> {
    const context = this.#written + lead;
    const loose = lead.endsWith('"') ? "" : (context.match(/[ []{1,20}$|["}\]]{1,20}$/)?.[0] ?? "");
    const fixed = context.slice(0, context.length - loose.length);
    for await (const text of this.#sampler.sample(fixed, `root ::= ${literal(loose)} ${grammar}`, avoided)) {
      if (text.length > loose.length) {
        yield text.slice(loose.length);
      }
    }
  }

  #append(text: string): void {
    this.#written += text;
    this.#overshoot = "";
  }
}
