import Ajv from "ajv";
import { Violation } from "../refusal.ts";

// Shapes and limits: @slack/types, dist/block-kit/. A type that is not listed here is rejected.
const MAX_BLOCKS = 50;
const MAX_MARKDOWN = 12_000;
// https://docs.slack.dev/reference/methods/chat.postMessage
const MAX_TEXT = 40_000;

const boolean = { type: "boolean" };
const integer = { type: "integer", minimum: 0 };
const string = (maxLength) => ({ type: "string", minLength: 1, ...(maxLength && { maxLength }) });
const url = { ...string(3000), format: "iri" };
const list = (items, maxItems) => ({ type: "array", items, minItems: 1, ...(maxItems && { maxItems }) });
const object = (required, optional = {}) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});
const typed = (type, required, optional) => object({ type: { const: type }, ...required }, optional);
const oneOf = (...kinds) => ({
  type: "object",
  required: ["type"],
  discriminator: { propertyName: "type" },
  oneOf: kinds,
});

const plain = (max) => typed("plain_text", { text: string(max) }, { emoji: boolean });
const mrkdwn = (max) => typed("mrkdwn", { text: string(max) }, { verbatim: boolean });
const text = (max) => oneOf(plain(max), mrkdwn(max));
const style = { enum: ["primary", "danger"] };
const confirm = object(
  { text: text(300) },
  { title: plain(100), confirm: plain(30), deny: plain(30), style },
);
const control = { action_id: string(255), confirm };
const option = object({ text: plain(75), value: string(150) }, { description: plain(75), url });
const image = typed("image", { image_url: url, alt_text: string(2000) });
const controls = [
  typed(
    "button",
    { text: plain(75) },
    { ...control, value: string(2000), url, style, accessibility_label: string(75) },
  ),
  typed("overflow", { options: list(option, 5) }, control),
  {
    ...typed(
      "static_select",
      {},
      {
        ...control,
        placeholder: plain(150),
        options: list(option, 100),
        option_groups: list(object({ label: plain(75), options: list(option, 100) }), 100),
        initial_option: option,
        focus_on_load: boolean,
      },
    ),
    oneOf: [{ required: ["options"] }, { required: ["option_groups"] }],
  },
];

const styled = { style: { type: "object", additionalProperties: boolean } };
const inlines = list(
  oneOf(
    typed("text", { text: string() }, styled),
    typed("link", { url: string() }, { ...styled, text: { type: "string" }, unsafe: boolean }),
    typed("user", { user_id: string() }, styled),
    typed("usergroup", { usergroup_id: string() }, styled),
    typed("channel", { channel_id: string() }, styled),
    typed("broadcast", { range: { enum: ["here", "channel", "everyone"] } }, styled),
    typed("emoji", { name: string() }, { ...styled, unicode: string(), url }),
    typed("date", { timestamp: integer, format: string() }, { ...styled, url, fallback: string() }),
  ),
);
const richSection = typed("rich_text_section", { elements: inlines });
const block = (type, required, optional) => typed(type, required, { block_id: string(255), ...optional });
const richText = block("rich_text", {
  elements: list(
    oneOf(
      richSection,
      typed("rich_text_quote", { elements: inlines }, { border: integer }),
      typed("rich_text_preformatted", { elements: inlines }, { border: integer, language: string() }),
      typed(
        "rich_text_list",
        { elements: list(richSection), style: { enum: ["bullet", "ordered"] } },
        { indent: integer, offset: integer, border: integer },
      ),
    ),
  ),
});
const cell = oneOf(richText, typed("raw_text", { text: string() }));
const anyBlock = oneOf(
  block("actions", { elements: list(oneOf(...controls), 25) }),
  block("context", { elements: list(oneOf(plain(3000), mrkdwn(3000), image), 10) }),
  block("divider", {}),
  block("header", { text: plain(150) }),
  block("image", { image_url: url, alt_text: string(2000) }, { title: plain(2000) }),
  block(
    "input",
    {
      label: plain(2000),
      element: typed(
        "plain_text_input",
        {},
        { action_id: string(255), placeholder: plain(150), max_length: { ...integer, maximum: 3000 } },
      ),
    },
    { dispatch_action: boolean },
  ),
  block("markdown", { text: string(MAX_MARKDOWN) }),
  block("table", { rows: list(list(cell, 20), 100) }, { column_settings: { type: "array", maxItems: 20 } }),
  richText,
  {
    ...block(
      "section",
      {},
      {
        text: text(3000),
        fields: list(text(2000), 10),
        accessory: oneOf(image, ...controls),
        expand: boolean,
      },
    ),
    anyOf: [{ required: ["text"] }, { required: ["fields"] }],
  },
);

const ajv = new Ajv({ discriminator: true }).addFormat("iri", (value) => URL.canParse(value));
const validate = ajv.compile({ type: "array", items: anyBlock, maxItems: MAX_BLOCKS });

const length = (value = "") => [...value].length;
const repeated = (ids) => ids.find((id, index) => id !== undefined && ids.indexOf(id) !== index);

function checkBlocks(blocks) {
  const reject = (detail) => {
    throw new Violation("invalid_blocks", detail, { errors: [detail] });
  };
  if (!validate(blocks)) {
    const [{ instancePath, message, params }] = validate.errors;
    reject(`blocks${instancePath} ${message} ${JSON.stringify(params)}`);
  }
  const blockId = repeated(blocks.map((each) => each.block_id));
  if (blockId) {
    reject(`block_id ${blockId} is used twice`);
  }
  // An action_id has to be unique only within its block.
  for (const { elements = [] } of blocks) {
    const actionId = repeated(elements.map((each) => each.action_id));
    if (actionId) {
      reject(`action_id ${actionId} is used twice`);
    }
  }
  const markdown = blocks.filter((each) => each.type === "markdown").map((each) => each.text);
  if (length(markdown.join("")) > MAX_MARKDOWN) {
    reject(`over ${MAX_MARKDOWN} characters of markdown`);
  }
}

/** Throws where Slack would reject or cut the message. */
export function checkMessage({ text, markdown_text, blocks, attachments = [] }, maxText = MAX_TEXT) {
  if (text !== undefined && typeof text !== "string") {
    throw new Violation("invalid_arguments", "text");
  }
  if (!Array.isArray(attachments)) {
    throw new Violation("invalid_attachments");
  }
  if (attachments.length > 100) {
    throw new Violation("too_many_attachments");
  }
  if (markdown_text && (text || blocks)) {
    throw new Violation("markdown_text_conflict");
  }
  for (const each of [blocks, ...attachments.map((attachment) => attachment.blocks)]) {
    if (each !== undefined) {
      checkBlocks(each);
    }
  }
  if (!text && !markdown_text && !blocks?.length && attachments.length === 0) {
    throw new Violation("no_text");
  }
  if (length(text) > maxText) {
    throw new Violation("msg_too_long", `text over ${maxText} characters`);
  }
  if (length(markdown_text) > MAX_MARKDOWN) {
    throw new Violation("msg_too_long", "markdown_text");
  }
}
