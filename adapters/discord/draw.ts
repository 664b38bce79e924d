import {
  type APIActionRowComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  type APIEmbedField,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  embedLength,
  type RawFile,
  TextInputStyle,
} from "discord.js";
import { chunk } from "es-toolkit/array";
import { ASKING, type Outgoing, type ShownControl } from "../../src/bot/platform.ts";
import type { MessageRef } from "../../src/state/tags.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { discordLink } from "../../src/text/message-links.ts";
import { escapedPieces } from "../../src/text/pieces.ts";
import { fileBytes, linkOf, printable, runsOf, type View, viewFile, viewText } from "../../src/view.ts";
import { escaped } from "./markup.ts";

/** https://discord.com/developers/docs/resources/message#embed-object-embed-limits */
const MOST = {
  content: 2000,
  title: 256,
  description: 4096,
  name: 256,
  value: 1024,
  footer: 2048,
  all: 6000,
};
const MOST_FIELDS = 25;
const MOST_EMBEDS = 10;
/** https://discord.com/developers/docs/components/reference */
const MOST_OPTIONS = 25;
const COLOUR = 0xd9a441;
/** Discord refuses a field that is empty. */
const BLANK = "\u200b";

/** A button whose id ends in "/asks" opens a form when it is pressed. */
export const ASKS = "asks";
const MOST_PLAIN_MESSAGES = 4;
const PICTURE = "picture.png";

type Row = APIActionRowComponent<APIComponentInMessageActionRow>;
type LinkTo = (source: MessageRef) => string | undefined;

export interface Drawing {
  body: { content?: string; embeds?: APIEmbed[]; components?: Row[] };
  files?: RawFile[];
}

function fieldsOf({ fields = [], items = [] }: View, linkTo: LinkTo): APIEmbedField[] {
  const field = (name: string, value: string): APIEmbedField => ({
    name: escaped(name).trim() || BLANK,
    value: value.trim() || BLANK,
  });
  return [
    ...fields.map(({ label, value }) => field(label, escaped(value))),
    ...items
      .filter(({ caption, source }) => caption || source)
      .map((item) => {
        const link = linkOf(item, linkTo);
        return field(item.caption ?? "", `${escaped(item.text)}${link ? ` [Open](${link})` : ""}`);
      }),
  ];
}

function embedsOf(view: View, linkTo: LinkTo): APIEmbed[] {
  const { title, text, items = [], note } = view;
  const bullets = items.filter(({ caption, source }) => !caption && !source).map((item) => `• ${item.text}`);
  const [fields, ...more] = chunk(fieldsOf(view, linkTo), MOST_FIELDS);
  const marked = runsOf(view).map((run) => (run.isMarked ? `**${escaped(run.text)}**` : escaped(run.text)));
  const description = [escaped(text ?? ""), marked.join(""), escaped(bullets.join("\n"))]
    .filter(Boolean)
    .join("\n")
    .trim();
  const first = {
    title: title && escaped(title),
    description: description || (fields ? undefined : BLANK),
    fields,
  };
  return [first, ...more.map((rest) => ({ fields: rest }))].map((embed, index) => ({
    ...embed,
    color: COLOUR,
    image: view.picture && index === more.length ? { url: `attachment://${PICTURE}` } : undefined,
    // A footer shows no markup, so it needs no escapes.
    footer: note && index === more.length ? { text: printable(note) } : undefined,
  }));
}

function fitsOneMessage(embeds: APIEmbed[]): boolean {
  const fits = ({ title = "", description = "", fields = [], footer }: APIEmbed): boolean =>
    title.length <= MOST.title &&
    description.length <= MOST.description &&
    (footer?.text.length ?? 0) <= MOST.footer &&
    fields.every(({ name, value }) => name.length <= MOST.name && value.length <= MOST.value);
  const length = embeds.reduce((sum, embed) => sum + embedLength(embed), 0);
  return embeds.length <= MOST_EMBEDS && length <= MOST.all && embeds.every(fits);
}

/** A long menu becomes several, whose ids differ after a slash. */
function rowsOf(controls: ShownControl[]): Row[] {
  const menus = controls.flatMap(({ id, label, choices = [] }) => {
    const options = choices.map((choice, index) => ({ label: excerpt(choice, 99), value: String(index) }));
    return chunk(options, MOST_OPTIONS).map((part, index): APIComponentInMessageActionRow[] => [
      {
        type: ComponentType.StringSelect,
        custom_id: `${id}/${index}`,
        placeholder: index === 0 ? label : "More choices",
        options: part,
      },
    ]);
  });
  const buttons = controls
    .filter(({ choices }) => !choices)
    .map(
      ({ id, label, isAsking }): APIComponentInMessageActionRow => ({
        type: ComponentType.Button,
        style: ButtonStyle.Secondary,
        custom_id: isAsking ? `${id}/${ASKS}` : id,
        label,
      }),
    );
  return [...menus, ...chunk(buttons, 5)].map((components) => ({
    type: ComponentType.ActionRow,
    components,
  }));
}

/** The form that a button opens, with one line to fill. It is sent back under the control's id. */
export function drawForm(control: string): APIModalInteractionResponseCallbackData {
  const input = {
    custom_id: "text",
    max_length: ASKING.mostCharacters,
    required: true,
  };
  return {
    custom_id: control,
    title: "Winnow",
    components: [
      {
        type: ComponentType.Label,
        label: ASKING.question,
        component: { ...input, type: ComponentType.TextInput, style: TextInputStyle.Short },
      },
    ],
  };
}

/** One message: embeds, or a file where they would not hold it all. */
export function draw({ view, controls, community }: Outgoing): Drawing {
  const linkTo: LinkTo = (source) => (community ? discordLink(community, source) : undefined);
  const [embeds, components] = [embedsOf(view, linkTo), rowsOf(controls)];
  const attachment = (name: string, data: Buffer): RawFile => ({
    name,
    data,
    contentType: "text/plain; charset=utf-8",
  });
  const files = [
    ...(view.file ? [attachment(view.file.name, fileBytes(view.file))] : []),
    ...(view.picture ? [{ name: PICTURE, data: Buffer.from(view.picture), contentType: "image/png" }] : []),
  ];
  if (fitsOneMessage(embeds)) {
    return { body: { embeds, components }, files: files.length > 0 ? files : undefined };
  }
  const notice = {
    title: view.title && excerpt(view.title, 120),
    text: "The answer is long, so it is attached.",
  };
  return {
    body: { embeds: embedsOf(notice, linkTo), components },
    files: [attachment("answer.txt", viewFile(view, linkTo)), ...files],
  };
}

/** Messages of text alone, for a channel in which the bot may not embed or attach. */
export function drawPlain({ view, controls }: Outgoing): Drawing[] {
  const pieces = escapedPieces(viewText(view), MOST.content, escaped);
  const cut = "The rest is too long to post. Ask a moderator to give me Embed Links and Attach Files here.";
  const shown =
    pieces.length > MOST_PLAIN_MESSAGES ? [...pieces.slice(0, MOST_PLAIN_MESSAGES - 1), cut] : pieces;
  return shown.map((content, index) => ({
    body: { content, components: index === shown.length - 1 ? rowsOf(controls) : undefined },
  }));
}
