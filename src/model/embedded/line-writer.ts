import type { Variant } from "../../schema/json-schema.ts";
import { ARROW, type Cell, cellText, type Layout, layoutOf } from "../line-format.ts";
import type { ToolCall, ToolDefinition } from "../prompt.ts";
import { anyOf, freeText, literal } from "./gbnf.ts";
import { type Sampler, withinBounds } from "./json-writer.ts";

const DEFAULT_MAX_ITEMS = 50;

/** What follows a cell: another cell, another line, or the end of the call. */
type Ending = "cell" | "line" | "call";

const MARKS: Record<Ending, string> = { cell: ` ${ARROW}`, line: "\n", call: "" };

interface Written {
  value: unknown;
  ending: Ending;
}

/**
 * Writes one call in the format of line-format.ts. As with JSON, code writes whatever is forced, and the call is brought
 * to a valid end when the model's tokens run out.
 */
export class LineWriter {
  readonly #sampler: Sampler;
  #written = "";
  /** The values that the model has generated so far. */
  readonly #said: string[] = [];

  constructor(sampler: Sampler) {
    this.#sampler = sampler;
  }

  async write(tools: ToolDefinition[]): Promise<ToolCall> {
    const named = tools.length === 1 ? 0 : await this.#choose(tools.map(({ name }) => `${name}\n`));
    const tool = tools[named ?? 0];
    const layout = tool && layoutOf(tool, tools.length === 1);
    if (!layout) {
      throw new TypeError("The tool's arguments cannot be written in lines");
    }
    return { name: tool.name, arguments: await this.#arguments(layout) };
  }

  async #arguments(layout: Layout): Promise<Record<string, unknown>> {
    if (layout.kind === "keyed") {
      return this.#keyed(layout);
    }
    if (layout.kind === "items") {
      return { [layout.key]: await this.#items(layout) };
    }
    const values: [string, unknown][] = [];
    for (const [index, cell] of layout.cells.entries()) {
      const isLast = index === layout.cells.length - 1;
      values.push([
        layout.keys[index] ?? "",
        (await this.#cell(cell, isLast ? ["line", "call"] : ["line"]))?.value,
      ]);
    }
    return Object.fromEntries(values);
  }

  async #items({ list, keys, cells }: Extract<Layout, { kind: "items" }>): Promise<unknown[]> {
    const { minItems = 0, maxItems = DEFAULT_MAX_ITEMS } = list;
    const items: unknown[] = [];
    while (items.length < minItems || (items.length < maxItems && !this.#sampler.isSpent)) {
      const row: Written[] = [];
      const atEnd: Ending[] = items.length + 1 >= minItems ? ["line", "call"] : ["line"];
      for (const [index, cell] of cells.entries()) {
        const endings: Ending[] = index < cells.length - 1 ? ["cell"] : atEnd;
        const written = await this.#cell(cell, endings, {
          mayBeAbsent: index === 0 && items.length >= minItems,
        });
        if (!written) {
          return items;
        }
        row.push(written);
      }
      items.push(
        keys ? Object.fromEntries(keys.map((key, index) => [key, row[index]?.value])) : row[0]?.value,
      );
      if (row.at(-1)?.ending === "call") {
        break;
      }
    }
    return items;
  }

  /** Required keys come in the schema's order. The model then adds optional ones in any order it likes. */
  async #keyed({ required, entries }: Extract<Layout, { kind: "keyed" }>): Promise<Record<string, unknown>> {
    const given = new Map<string, unknown>();
    for (let ending: Ending = "line"; ending !== "call"; ) {
      const [due, ...later] = required.filter((key) => !given.has(key));
      const optional = this.#sampler.isSpent ? [] : [...entries.keys()].filter((key) => !given.has(key));
      const keys = due === undefined ? optional : [due];
      const key =
        keys[
          (await this.#choose(
            keys.map((each) => `${each}:`),
            { mayBeAbsent: due === undefined },
          )) ?? -1
        ];
      const entry = entries.get(key ?? "");
      if (!key || !entry) {
        break;
      }
      const cells = await this.#line(entry, later.length > 0 ? ["line"] : ["line", "call"]);
      given.set(key, entry.list ? cells.map(({ value }) => value) : cells[0]?.value);
      ending = cells.at(-1)?.ending ?? "call";
    }
    return Object.fromEntries(given);
  }

  async #line(
    { cell, list }: { cell: Cell; list: Variant | undefined },
    atEnd: Ending[],
  ): Promise<Written[]> {
    const { minItems = 1, maxItems = list ? DEFAULT_MAX_ITEMS : 1 } = list ?? {};
    const cells: Written[] = [];
    do {
      const count = cells.length + 1;
      const mayGoOn = count < minItems || (count < maxItems && !this.#sampler.isSpent);
      const endings = [...(count >= minItems ? atEnd : []), ...(mayGoOn ? (["cell"] as const) : [])];
      cells.push((await this.#cell(cell, endings)) ?? { value: "", ending: "call" });
    } while (cells.at(-1)?.ending === "cell");
    return cells;
  }

  /** Undefined if the model ends the call in its place. When it is cut short, it takes the first of the `endings`. */
  async #cell(
    { schema, choices }: Cell,
    endings: Ending[],
    { mayBeAbsent = false } = {},
  ): Promise<Written | undefined> {
    const marked = endings.filter((ending) => ending !== "call");
    if (choices) {
      const options = choices.flatMap((value) => marked.map((ending) => ({ value, ending })));
      const texts = options.map(({ value, ending }) => cellText(value) + MARKS[ending]);
      return options[(await this.#choose(texts, { mayBeAbsent })) ?? -1];
    }
    const { text, ending } = await this.#freeText(schema, endings, mayBeAbsent);
    if (text === "") {
      return undefined;
    }
    const value = withinBounds(schema.type === "string" ? text.trim() : Number(text), [schema]);
    this.#said.push(String(value));
    this.#written += cellText(value) + MARKS[ending];
    return { value, ending };
  }

  async #freeText(
    schema: Variant,
    endings: Ending[],
    mayBeAbsent: boolean,
  ): Promise<{ text: string; ending: Ending }> {
    const { pattern, minLength = 0, maxLength = Infinity, unlike } = schema;
    const marks = { cell: `" "? ${literal(ARROW)}`, line: '"\\n"{1,3}', call: '""' };
    const body = `" " ${freeText(schema)} ${anyOf(endings.map((ending) => marks[ending]))}`;
    const avoided = unlike === undefined ? [] : [unlike, ...this.#said];
    let text = "";
    for await (text of this.#sampler.sample(
      this.#written,
      `root ::= (${body})${mayBeAbsent ? "?" : ""}`,
      avoided,
    )) {
      const mark = text.search(/[\n→]/);
      if (mark >= 0) {
        return { text: text.slice(0, mark), ending: text[mark] === ARROW ? "cell" : "line" };
      }
      const { length } = text.trim();
      if (
        !pattern &&
        schema.type === "string" &&
        (length > maxLength || (this.#sampler.isSpent && length > minLength))
      ) {
        return { text, ending: endings[0] ?? "line" };
      }
    }
    return { text, ending: "call" };
  }

  /** Writes the option that the model begins, as soon as only one fits, and returns its position. */
  async #choose(options: string[], { mayBeAbsent = false } = {}): Promise<number | undefined> {
    const distinct = [...new Set(options)];
    const take = (option = ""): number => {
      this.#written += option;
      return options.indexOf(option);
    };
    if (distinct.length === 0 || (distinct.length === 1 && !mayBeAbsent)) {
      return distinct.length === 0 ? undefined : take(distinct[0]);
    }
    const grammar = `root ::= ${anyOf(distinct.map(literal))}${mayBeAbsent ? "?" : ""}`;
    for await (const text of this.#sampler.sample(this.#written, grammar, [])) {
      const fitting = distinct.filter((option) => option.startsWith(text));
      if (text !== "" && fitting.length === 1) {
        return take(fitting[0]);
      }
    }
    return undefined;
  }
}
