import { type Client, InteractionResponseType, InteractionType } from "discord.js";
import type { Bot } from "../../src/bot/bot.ts";
import { suggestions } from "../../src/bot/commands/options.ts";
import type { Call, Request } from "../../src/bot/events.ts";
import { isSharing } from "../../src/bot/requests/controls.ts";
import { flagOf, type Parameter, parametersOf } from "../../src/tool/parameters.ts";
import { FILE_OPTION } from "./command-definitions.ts";
import { ASKS, drawForm } from "./draw.ts";
import { plainText } from "./markup.ts";
import { nameOf, type Option, type RawInteraction } from "./payloads.ts";
import { type Location, locate } from "./places.ts";
import { readAttachment, readMessage } from "./read-message.ts";
import { addressOf, type DiscordReplies } from "./replies.ts";

/** The subcommand's name, with its group's, and its options. */
function unnest(options: Option[]): { name: string; options: Option[] } {
  const [first] = options;
  if (!first || first.value !== undefined) {
    return { name: "", options };
  }
  const inner = unnest(first.options ?? []);
  return { ...inner, name: `${first.name} ${inner.name}`.trim() };
}

function parameterFor(bot: Bot, name: string, option: Option | undefined): Parameter | undefined {
  const command = bot.commands.find((each) => each.name === name);
  return command && parametersOf(command).find(({ key }) => flagOf(key) === option?.name);
}

function readCall(
  client: Client,
  bot: Bot,
  { data, member, user }: RawInteraction,
  location: Location,
): Call {
  const target = data.resolved?.messages?.[data.target_id ?? ""];
  if (target) {
    return {
      command: data.name,
      input: {},
      target: readMessage(client, target, location, (member?.user ?? user)?.id ?? ""),
    };
  }

  const { name, options } = unnest(data.options);
  const reader = { id: member?.user?.id, roles: member?.roles ?? [] };
  const names = { location, users: Object.values(data.resolved?.users ?? {}), reader };
  const input = options.flatMap((option) => {
    const key = parameterFor(bot, name, option)?.key;
    const { value } = option;
    return key ? [[key, typeof value === "string" ? plainText(value, names) : value]] : [];
  });
  const file = data.resolved?.attachments?.[String(options.find(({ name }) => name === FILE_OPTION)?.value)];
  return { command: name, input: Object.fromEntries(input), files: file && [readAttachment(file)] };
}

function readRequest(client: Client, bot: Bot, interaction: RawInteraction): Request | undefined {
  const { id, type, guild_id, channel, member, data } = interaction;
  const user = member?.user ?? interaction.user;
  if (!user) {
    return undefined;
  }
  const location = locate(client, guild_id, channel);
  const asked = {
    id,
    place: location.place,
    member: { id: user.id, name: nameOf(user, member?.nick) },
    address: addressOf(interaction),
  };
  if (type === InteractionType.ApplicationCommand) {
    return { ...asked, kind: "command", call: readCall(client, bot, interaction, location) };
  }
  const [control = ""] = data.custom_id.split("/");
  if (type === InteractionType.ModalSubmit) {
    return { ...asked, kind: "press", control, typed: data.components[0]?.component?.value };
  }
  const [choice] = data.values.map(Number);
  return type === InteractionType.MessageComponent ? { ...asked, kind: "press", control, choice } : undefined;
}

/** Discord takes 25 choices of 100 characters. */
function choicesFor(bot: Bot, { guild_id, data }: RawInteraction): { name: string; value: string }[] {
  const { name, options } = unnest(data.options);
  const focused = options.find((option) => option.focused);
  const parameter = parameterFor(bot, name, focused);
  if (!guild_id || !parameter) {
    return [];
  }
  return suggestions(bot.community(guild_id).profile, parameter, String(focused?.value ?? ""))
    .filter((value) => value.length <= 100)
    .slice(0, 25)
    .map((value) => ({ name: value, value }));
}

/** Nothing here waits before the acknowledgement, which Discord wants within three seconds. */
export async function onInteraction(
  client: Client,
  bot: Bot,
  replies: DiscordReplies,
  interaction: RawInteraction,
): Promise<void> {
  if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
    const type = InteractionResponseType.ApplicationCommandAutocompleteResult;
    return replies.callBack(interaction, type, { choices: choicesFor(bot, interaction) });
  }
  const [control = "", mark] = interaction.data.custom_id.split("/");
  if (mark === ASKS) {
    return replies.callBack(interaction, InteractionResponseType.Modal, drawForm(control));
  }
  const request = readRequest(client, bot, interaction);
  if (!request || !bot.receive(request)) {
    return;
  }
  await replies.defer(interaction, request.kind === "press" && isSharing(request.control));
}
