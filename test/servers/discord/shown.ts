import { renderMarkdown } from "./markdown.ts";
import { FLAG, placeOf, removeWhere } from "./state.ts";

export const COMPONENT = { row: 1, button: 2, select: 3, text: 10 };

/** Every component, however deeply it is nested. */
export const flatten = (components = []) =>
  components.flatMap((component) => [
    component,
    ...flatten(component.components),
    ...(component.accessory ? [component.accessory] : []),
  ]);

export const textDisplays = (components) =>
  flatten(components).flatMap(({ type, content }) => (type === COMPONENT.text ? content : []));

function appearance(state, { channel, content, components, flags, ...message }) {
  const nameOf = (id) =>
    (state.users.get(id) ?? state.channels.get(id) ?? channel.guild?.roles.get(id))?.name ?? "unknown";
  const rich = (text) => text && renderMarkdown(text, nameOf);
  const plain = (text) => text && { text, links: [], markup: [] };
  const embeds = flags & FLAG.suppressEmbeds ? [] : message.embeds;
  const parts = [
    rich(content),
    ...embeds.flatMap((embed) => [
      plain(embed.author?.name),
      rich(embed.title),
      rich(embed.description),
      ...(embed.fields ?? []).flatMap(({ name, value }) => [rich(name), rich(value)]),
      plain(embed.footer?.text),
    ]),
    ...textDisplays(components).map(rich),
  ].filter(Boolean);
  const controls = flatten(components);
  return {
    text: parts.map((part) => part.text).join("\n"),
    links: [
      ...parts.flatMap((part) => part.links),
      ...embeds.flatMap((embed) => [embed.title && embed.url, embed.author?.url]),
      ...controls.map((control) => control.url),
    ].filter(Boolean),
    markup: [...new Set(parts.flatMap((part) => part.markup))],
    controls: controls.flatMap((control) => control.options ?? control).flatMap(({ label }) => label ?? []),
  };
}

/** Adds a message of the bot's to `shown`, and to the list of the interaction it came through, or updates it. */
export function show(state, message, interaction) {
  const { id, channel, onlyFor = null, pings, attachments, raw } = message;
  message.shown = Object.assign(message.shown ?? {}, {
    id,
    ...placeOf(channel),
    onlyFor,
    ...appearance(state, message),
    // Nobody else sees an ephemeral message, so nobody else hears of it.
    pings: pings.filter((ping) => !onlyFor || ping === onlyFor),
    files: attachments.map(({ name, bytes }) => ({ name, bytes })),
    raw,
  });
  for (const list of [state.shown, interaction?.shown]) {
    if (list && !list.includes(message.shown)) {
      list.push(message.shown);
    }
  }
}

export function hide(state, message) {
  if (!message.shown) {
    return;
  }
  for (const { shown } of [state, ...state.interactions.values()]) {
    removeWhere(shown, (entry) => entry === message.shown);
  }
}
