// The documented limits that the OpenAPI file lacks or states more loosely.
// https://docs.discord.com/developers/resources/message and /developers/components/reference
import { demand, Refusal } from "./refusals.ts";
import { COMPONENT, flatten } from "./shown.ts";
import { FLAG } from "./state.ts";

const LINK_STYLE = 5;

export const lengthOf = (...texts) => [...texts.join("")].length;
export const areDistinct = (values) => new Set(values).size === values.length;

function checkEmbeds(embeds) {
  let total = 0;
  for (const { title, description, fields, footer, author, image, thumbnail } of embeds) {
    const fieldTexts = (fields ?? []).flatMap(({ name, value }) => [name, value]);
    const length = lengthOf(title, description, footer?.text, author?.name, ...fieldTexts);
    demand(length > 0 || image || thumbnail, "an embed is empty");
    total += length;
  }
  demand(total <= 6000, `the embeds hold ${total} characters, over 6000`);
}

function checkComponent({ type, components, options, ...component }) {
  if (type === COMPONENT.row && components.length > 1) {
    const hasOnlyButtons = components.every((child) => child.type === COMPONENT.button);
    demand(hasOnlyButtons, "a select shares its row");
  }
  if (type === COMPONENT.button) {
    const [needed, barred] = component.style === LINK_STYLE ? ["url", "custom_id"] : ["custom_id", "url"];
    demand(component[needed] && !component[barred], `a button needs a ${needed} and no ${barred}`);
    demand(component.label || component.emoji, "a button has neither label nor emoji");
  }
  if (type === COMPONENT.select) {
    demand(areDistinct(options.map(({ value }) => value)), "a select repeats an option's value");
    demand((component.max_values ?? 1) <= options.length, "a select has fewer options than max_values");
  }
}

function checkComponents({ content, embeds, components, flags }) {
  const all = flatten(components);
  if (flags & FLAG.componentsV2) {
    demand(!content && embeds.length === 0, "a Components V2 message has content or embeds");
    demand(all.length <= 40, `${all.length} components, over 40`);
  } else {
    const hasOnlyRows = components.every(({ type }) => type === COMPONENT.row);
    demand(hasOnlyRows, "a component outside a row needs the Components V2 flag");
    demand(components.length <= 5, `${components.length} rows, over 5`);
  }
  demand(areDistinct(all.flatMap(({ custom_id }) => custom_id ?? [])), "a custom_id is repeated");
  for (const component of all) {
    checkComponent(component);
  }
}

export function checkMessage(message, allowedMentions) {
  const { content, embeds, components, attachments } = message;
  if (!content && embeds.length + components.length + attachments.length === 0) {
    throw new Refusal(400, 50006, "Cannot send an empty message", "the message is empty");
  }
  demand(lengthOf(content) <= 2000, `the content has ${lengthOf(content)} characters, over 2000`);
  demand(attachments.length <= 10, `${attachments.length} attachments, over 10`);
  checkEmbeds(embeds);
  checkComponents(message);
  for (const kind of allowedMentions?.parse ?? []) {
    demand(!allowedMentions[kind]?.length, `allowed_mentions both parses and lists ${kind}`);
  }
}
