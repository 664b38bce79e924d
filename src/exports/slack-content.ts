import { stringify } from "csv-stringify/sync";
import { z } from "zod";
import { isRecord } from "../schema/json-schema.ts";

// What a Slack message says beyond its own text. The live adapter and the reader of exports share this. A field
// that is missing, or of another type in some year's exports, counts as absent.

const text = z.string().optional().catch(undefined);

export const blocksSchema = z.array(z.looseObject({ type: z.string() })).catch([]);

export const attachmentSchema = z.object({
  pretext: text,
  title: text,
  text,
  fallback: text,
  fields: z.array(z.object({ title: text, value: text })).catch([]),
  /** A message that a member has forwarded. */
  is_share: z.boolean().optional().catch(undefined),
  /** Set on the preview of a link. */
  from_url: text,
  blocks: blocksSchema,
});

type Blocks = z.infer<typeof blocksSchema>;
type Attachment = z.infer<typeof attachmentSchema>;

export const isPreview = ({ is_share, from_url }: Attachment): boolean => Boolean(from_url) && !is_share;

/** All the text in an element, which may be rich text several levels deep. */
function textIn(element: unknown): string {
  if (!isRecord(element)) {
    return "";
  }
  if (Array.isArray(element.elements)) {
    return element.elements.map(textIn).join(element.type === "rich_text_section" ? "" : " ");
  }
  return isRecord(element.text)
    ? textIn(element.text)
    : String(element.text ?? element.value ?? element.url ?? "");
}

/** The text of each block of a card, without its buttons. */
const linesIn = (blocks: Blocks): string[] =>
  blocks
    .filter(({ type }) => type !== "actions" && type !== "table")
    .flatMap((block) => [block, block.fields].flat().map(textIn))
    .filter(Boolean);

/** Each pasted table, as CSV. */
function tablesIn(blocks: Blocks): string[] {
  const cells = (row: unknown): string[] => [row].flat().map(textIn);
  return blocks.flatMap(({ type, rows }) =>
    type === "table" && Array.isArray(rows) ? stringify(rows.map(cells), { eof: false }) : [],
  );
}

function cardOf({ pretext, title, text, fields, fallback, blocks }: Attachment): string {
  const named = fields.map((field) => [field.title, field.value].filter(Boolean).join(": "));
  const card = [pretext, title, text ?? linesIn(blocks), named].flat().filter(Boolean).join("\n");
  return card || (blocks.length === 0 && fallback) || "";
}

/** A message's cards, shared messages and pasted tables. `plain` takes the markup out of a text. */
export function quotesOf(
  message: { text?: string; blocks: Blocks; attachments: Attachment[] },
  plain: (text: string) => string,
): string[] {
  const { text = "", blocks } = message;
  const enclosed = message.attachments.filter((attachment) => !isPreview(attachment));
  // A member's rich text repeats the message's own text. An app's other blocks may say more than that does.
  const layout = linesIn(blocks.filter(({ type }) => type !== "rich_text" || text === ""));
  const cards = [layout.filter((line) => !text.includes(line)).join("\n"), ...enclosed.map(cardOf)];
  const tables = [message, ...enclosed].flatMap((each) => tablesIn(each.blocks));
  return [...cards.map(plain), ...tables].filter(Boolean);
}
