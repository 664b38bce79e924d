import type { ActionsBlock, KnownBlock, PlainTextElement, RichTextText } from "@slack/web-api";
import { chunk } from "es-toolkit/array";
import { ASKING, type Outgoing, type ShownControl } from "../../src/bot/platform.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import type { MessageRef } from "../../src/state/tags.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { slackLink } from "../../src/text/message-links.ts";
import { escapedPieces } from "../../src/text/pieces.ts";
import { linkOf, printable, runsOf, type View } from "../../src/view.ts";
import type { Identity } from "./api.ts";
import { escaped } from "./markup.ts";

/** https://docs.slack.dev/reference/block-kit/blocks */
const MOST = { header: 150, section: 3000, field: 2000, label: 75, blocks: 50, text: 3000 };
/** Slack states no limit for all of a message's blocks together, but refuses some that are not much longer. */
const MOST_CHARACTERS = 12_000;
/** A section holds ten fields, in two columns. */
const ROWS_A_SECTION = 5;

const asPlain = (text: string): PlainTextElement => ({ type: "plain_text", text, emoji: false });
const plainPieces = (text: string, most: number): PlainTextElement[] =>
  escapedPieces(text, most, escaped).map(asPlain);

/** Cuts the text to fit. Use it only for a name, or for text that is also shown in full. */
function label(text: string, most: number): PlainTextElement {
  const [first = "-", more] = escapedPieces(excerpt(text, most), most - 1, escaped);
  return asPlain(more ? `${first}…` : first);
}

const sections = (text = ""): KnownBlock[] =>
  plainPieces(text, MOST.section).map((piece) => ({ type: "section", text: piece }));

export const linkTo = ({ url }: Identity, source: MessageRef): string | undefined => slackLink(url, source);

function remark(text: string, link?: string): KnownBlock[] {
  const open = link ? [{ type: "mrkdwn" as const, text: `<${escaped(link)}|Open>`, verbatim: true }] : [];
  return chunk([...plainPieces(text, MOST.field), ...open], 3).map((elements) => ({
    type: "context",
    elements,
  }));
}

/** Labels in one column and values in the other. A long value goes on in the rows below. */
function table(fields: NonNullable<View["fields"]>): KnownBlock[] {
  const rows = fields.flatMap((field) => {
    const [first = asPlain("-"), ...rest] = plainPieces(field.value, MOST.field);
    return [[label(field.label, MOST.field), first], ...rest.map((piece) => [asPlain("…"), piece])];
  });
  return chunk(rows, ROWS_A_SECTION).map((part) => ({ type: "section", fields: part.flat() }));
}

/** Rich text is not parsed, so it needs no escapes. A long text goes on in further blocks. */
function highlighted(view: View): KnownBlock[] {
  const blocks: RichTextText[][] = [];
  for (const { text, isMarked } of runsOf(view)) {
    for (const piece of printable(text).match(/.{1,1000}/gsu) ?? []) {
      if (JSON.stringify(blocks.at(-1) ?? []).length > MOST.section || blocks.length === 0) {
        blocks.push([]);
      }
      blocks.at(-1)?.push({ type: "text", text: piece, style: isMarked && { bold: true } });
    }
  }
  return blocks.map((elements) => ({
    type: "rich_text",
    elements: [{ type: "rich_text_section", elements }],
  }));
}

function actions(controls: ShownControl[]): KnownBlock[] {
  const elements: ActionsBlock["elements"] = controls
    .filter(({ isAsking }) => !isAsking)
    .map(({ id, label: text, choices }) =>
      choices
        ? {
            type: "static_select",
            action_id: id,
            placeholder: label(text, MOST.label),
            options: choices.map((choice, index) => ({
              text: label(choice, MOST.label),
              value: String(index),
            })),
          }
        : { type: "button", action_id: id, text: label(text, MOST.label) },
    );
  // In a message, an input is sent when Enter is pressed in it.
  const inputs = controls
    .filter(({ isAsking }) => isAsking)
    .map(
      ({ id, label: text }): KnownBlock => ({
        type: "input",
        dispatch_action: true,
        label: label(text, MOST.label),
        element: {
          type: "plain_text_input",
          action_id: id,
          placeholder: asPlain(ASKING.question),
          max_length: ASKING.mostCharacters,
        },
      }),
    );
  return elements.length > 0 ? [{ type: "actions", elements }, ...inputs] : inputs;
}

/** Draws a view as the blocks of one or more messages. A member's text is never put in mrkdwn. */
export function draw({ view, controls }: Outgoing, identity: Identity): KnownBlock[][] {
  const { title, text, fields = [], items = [], note = "" } = view;
  const isHeader = title && !title.includes("\n") && escaped(title).length <= MOST.header;
  const alone = (block: KnownBlock): KnownBlock[] => [block];
  const groups: KnownBlock[][] = [
    isHeader ? [{ type: "header", text: asPlain(escaped(title)) }] : sections(title),
    ...[...sections(text), ...highlighted(view), ...table(fields)].map(alone),
    ...items.flatMap((item) => {
      const { text, caption = "", source } = item;
      const blocks = sections(caption || source ? text : `• ${text}`);
      // A caption stays in the same message as the end of its text.
      const end = [
        ...blocks.splice(-1),
        ...remark(
          caption,
          linkOf(item, (each) => linkTo(identity, each)),
        ),
      ];
      return [...blocks.map(alone), end];
    }),
    ...remark(note).map(alone),
    actions(controls),
  ];

  const pages: KnownBlock[][] = [];
  for (const group of groups.filter((each) => each.length > 0)) {
    const joined = [...(pages.at(-1) ?? []), ...group];
    const fits =
      pages.length > 0 && joined.length <= MOST.blocks && JSON.stringify(joined).length <= MOST_CHARACTERS;
    if (fits) {
      pages[pages.length - 1] = joined;
    } else {
      pages.push(group);
    }
  }
  return pages.length > 0 ? pages : [sections("-")];
}

/** The texts that `draw` has put in the blocks, without their controls and links. They are escaped. */
function textsIn(part: unknown): string[] {
  if (!isRecord(part) || ["actions", "input", "mrkdwn"].includes(String(part.type))) {
    return [];
  }
  if (typeof part.text === "string") {
    return [part.type === "plain_text" ? part.text : escaped(part.text)];
  }
  return [part.text, part.fields, part.elements].flat().flatMap(textsIn);
}

/**
 * The blocks with a top-level `text`, which is all that a notification or a screen reader gets. That is parsed as
 * mrkdwn, so a word joiner after each "@" keeps it from pinging anyone.
 */
export function withText(blocks: KnownBlock[]): { text: string; blocks: KnownBlock[] } {
  const whole = blocks
    .flatMap(textsIn)
    .join("\n")
    .replace(/(?<![\p{L}\d])@/gu, "@\u2060");
  const text =
    whole.length > MOST.text
      ? `${whole.slice(0, MOST.text).replace(/&\w{0,3}$|\p{Surrogate}$/u, "")}…`
      : whole;
  return { text: text || "Choose one.", blocks };
}
