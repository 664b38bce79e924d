import type { MessageRef } from "./state/tags.ts";

/** What a result looks like, on any platform. Every string is plain text. */
export interface PublicView {
  title?: string;
  text?: string;
  fields?: { label: string; value: string }[];
  /** A list, such as search hits. `caption` says where an item comes from. */
  items?: { text: string; caption?: string }[];
  /** A quiet remark at the end. */
  note?: string;
}

export type ViewField = NonNullable<PublicView["fields"]>[number];

/** All that an adapter can draw. It must keep every string plain text. */
export interface View extends PublicView {
  /** A text with parts of it highlighted. The marks are in order, and do not overlap. */
  marked?: { text: string; marks: { start: number; end: number; label: string }[] };
  /** `source` is linked to, or failing that `link`, which is a web address. */
  items?: { text: string; caption?: string; source?: MessageRef; link?: string }[];
  /** Sent as an attachment, where the platform has them. */
  file?: { name: string; text: string };
  /** A PNG, shown where the platform can. The rest of the view has to make sense without it. */
  picture?: Uint8Array;
}

/** The highlighted text, in runs that are either marked or not. A marked one is followed by its label. */
export function runsOf({ marked }: View): { text: string; isMarked?: true }[] {
  const { text = "", marks = [] } = marked ?? {};
  const runs = marks.flatMap(({ start, end, label }, index) => [
    { text: text.slice(marks[index - 1]?.end ?? 0, start) },
    { text: text.slice(start, end), isMarked: true as const },
    { text: ` (${label})` },
  ]);
  return [...runs, { text: text.slice(marks.at(-1)?.end ?? 0) }].filter((run) => run.text !== "");
}

/** The file as it is sent. Without a byte-order mark, Excel misreads every accent in a table. */
export function fileBytes({ name, text }: NonNullable<View["file"]>): Buffer {
  return Buffer.from(/\.[ct]sv$/.test(name) ? `\uFEFF${text}` : text);
}

export function withNotes(view: View, notes: string[]): View {
  return notes.length > 0 ? { ...view, note: [view.note ?? [], notes].flat().join("\n") } : view;
}

/** How each part of a view is set off. */
export type Styles = Record<"strong" | "faint", (text: string) => string>;

const UNSTYLED: Styles = { strong: (text) => text, faint: (text) => text };

/** The view as lines of text. Control characters are replaced, so that a message cannot drive a terminal. */
export function viewText(view: View, { strong, faint }: Styles = UNSTYLED): string {
  const { title, text, fields = [], items = [], note, file } = view;
  const width = Math.max(0, ...fields.map(({ label }) => label.length));
  const indent = (lines: string, by: number): string =>
    printable(lines).replaceAll("\n", `\n${" ".repeat(by)}`);
  return [
    title && strong(printable(title)),
    text && printable(text),
    runsOf(view)
      .map((run) => (run.isMarked ? strong(`[${printable(run.text)}]`) : printable(run.text)))
      .join(""),
    ...fields.map(
      ({ label, value }) => `${faint(printable(label).padEnd(width))}  ${indent(value, width + 2)}`,
    ),
    ...items.flatMap((item) => {
      const caption = [item.caption, item.link].filter(Boolean).join(" · ");
      return [`- ${indent(item.text, 2)}`, caption && `  ${faint(indent(caption, 2))}`];
    }),
    note && faint(printable(note)),
    file && `\n${printable(file.text).trimEnd()}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** An item's link, with every character escaped that could end it in a platform's markup. */
export function linkOf(
  { source, link }: NonNullable<View["items"]>[number],
  linkTo: (source: MessageRef) => string | undefined,
): string | undefined {
  const encode = (sign: string): string => `%${Buffer.from(sign).toString("hex").replace(/..\B/g, "$&%")}`;
  return source ? linkTo(source) : link?.replace(/[()<>|\\\s]/g, encode);
}

/** The view as a text file, for when it is too long to show. */
export function viewFile(view: View, linkTo: (source: MessageRef) => string | undefined): Buffer {
  const items = view.items?.map((item) => ({ ...item, link: linkOf(item, linkTo) }));
  return Buffer.from(`${viewText({ ...view, items, file: undefined })}\n`);
}

export function printable(text: string): string {
  return text.replace(/\r\n?|\f/g, "\n").replace(/(?![\n\t])\p{Cc}|[\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}
