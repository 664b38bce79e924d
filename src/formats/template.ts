import Mustache from "mustache";
import { messageOf, WinnowError } from "../base/errors.ts";
import { listSome } from "../text/excerpt.ts";
import { type Data, leavesOf } from "./table.ts";

/** Each section within a section multiplies the output, and a member may write the template. */
const MOST_DEPTH = 2;

const MOST_CHARACTERS = 20_000_000;

type Tags = ReturnType<typeof Mustache.parse>;

function namesIn(tags: Tags, depth: number): string[] {
  if (depth > MOST_DEPTH) {
    throw new Error(`it has sections more than ${MOST_DEPTH} deep`);
  }
  return tags.flatMap(([kind, name, , , inner]) => [
    ...(["name", "&", "#", "^"].includes(kind) && name !== "." ? [name] : []),
    ...(Array.isArray(inner) ? namesIn(inner as Tags, depth + 1) : []),
  ]);
}

/** Stops as soon as the output is too long. Each token counts too, since empty sections take time and write nothing. */
class LimitedWriter extends Mustache.Writer {
  #room = MOST_CHARACTERS;

  override renderTokens(...parameters: Parameters<Mustache.Writer["renderTokens"]>): string {
    const room = this.#room - 20 * (parameters[0].length + 1);
    this.#room = room;
    const text = super.renderTokens(...parameters);
    // Inner sections have already counted their own text.
    this.#room = Math.min(this.#room, room - text.length);
    if (this.#room < 0) {
      const problem = `The template gives more than ${MOST_CHARACTERS / 1e6} million characters.`;
      throw new WinnowError("too_long", `${problem} Shorten it, or do not put a list inside a list.`);
    }
    return text;
  }
}

/** The names that the template uses. Fails on one that is not Mustache. */
export function checkTemplate(template: string): string[] {
  try {
    return namesIn(new Mustache.Writer().parse(template), 0);
  } catch (error) {
    const remedy = "Write a field as {{total}}, and a list as {{#items}}…{{/items}}.";
    throw new WinnowError("usage", `The template is wrong: ${messageOf(error)}. ${remedy}`);
  }
}

/** Fills a Mustache template, which can run no code, once for each record. */
export function fillTemplate(template: string, records: Data[]): string {
  const known = new Set(records.flatMap((record) => leavesOf(record).flatMap(([path]) => path.split("."))));
  // The fields of an absent list are unknown, so a template is reported as wrong only if none of its names
  // match.
  const names = checkTemplate(template).map((name) => name.split(".")[0] ?? name);
  if (records.length > 0 && names.length > 0 && !names.some((name) => known.has(name))) {
    throw new WinnowError(
      "usage",
      `The template names none of the fields. They are: ${listSome([...known])}.`,
    );
  }
  // Without prototypes, {{constructor}} names nothing that Mustache would call.
  const bare = (record: Data): Data =>
    JSON.parse(JSON.stringify(record), (_, value) =>
      value?.constructor === Object ? Object.assign(Object.create(null), value) : value,
    );
  const writer = new LimitedWriter();
  return records
    .map((record) => writer.render(template, bare(record), {}, { escape: String }).replace(/\n?$/, "\n"))
    .join("");
}
