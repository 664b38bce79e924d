import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  type APIApplicationCommandSubcommandOption,
  ApplicationCommandType,
  ApplicationIntegrationType,
  ChannelType,
  InteractionContextType,
  ApplicationCommandOptionType as OptionType,
  type RESTPostAPIApplicationCommandsJSONBody,
  type RESTPutAPIApplicationCommandsJSONBody,
} from "discord.js";
import { type Command, MAIN_COMMAND } from "../../src/bot/commands/command.ts";
import { describeOption } from "../../src/bot/commands/options.ts";
import { mainVariant } from "../../src/schema/json-schema.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { flagOf, optionsOf, type Parameter } from "../../src/tool/parameters.ts";

export const FILE_OPTION = "file";

/** https://discord.com/developers/docs/interactions/application-commands */
const MOST_CHOICES = 25;
const described = (text: string): string => excerpt(text, 99);

function optionOf(parameter: Parameter, required: boolean): APIApplicationCommandBasicOption {
  const { key, type, schema } = parameter;
  const common = { name: flagOf(key), description: described(describeOption(parameter) || key), required };
  const { minimum: min_value, maximum: max_value, enum: values = [] } = mainVariant(schema);
  if (type === "boolean") {
    return { ...common, type: OptionType.Boolean };
  }
  if (type === "integer") {
    return { ...common, type: OptionType.Integer, min_value, max_value };
  }
  if (type === "number") {
    return { ...common, type: OptionType.Number, min_value, max_value };
  }
  if (schema.names === "channel") {
    const { GuildText, GuildAnnouncement, GuildForum, GuildVoice } = ChannelType;
    return {
      ...common,
      type: OptionType.Channel,
      channel_types: [GuildText, GuildAnnouncement, GuildForum, GuildVoice],
    };
  }
  if (schema.names) {
    return { ...common, type: OptionType.String, autocomplete: true };
  }
  const choices = values.map((value) => ({ name: String(value), value: String(value) }));
  const hasChoices = choices.length > 0 && choices.length <= MOST_CHOICES;
  return { ...common, type: OptionType.String, choices: hasChoices ? choices : undefined };
}

/** An option that a file can replace is optional. Discord wants the required options first. */
function subcommandOf(command: Command): APIApplicationCommandSubcommandOption {
  const { name, description, readsInto } = command;
  const options = optionsOf(command).map((each) => optionOf(each, each.isRequired && each.key !== readsInto));
  if (readsInto) {
    const description = `A file to take the ${flagOf(readsInto)} from`;
    options.push({ type: OptionType.Attachment, name: FILE_OPTION, description });
  }
  return {
    type: OptionType.Subcommand,
    name: name.slice(name.indexOf(" ") + 1),
    description: described(description),
    options: options.toSorted((a, b) => Number(b.required ?? false) - Number(a.required ?? false)),
  };
}

function subcommandsOf(commands: Command[]): APIApplicationCommandOption[] {
  const groupNames = new Set(commands.flatMap(({ name }) => name.match(/^(\S+) /)?.[1] ?? []));
  const groups = [...groupNames].map(
    (group): APIApplicationCommandOption => ({
      type: OptionType.SubcommandGroup,
      name: group,
      description: `Show or change the ${group}.`,
      options: commands.filter(({ name }) => name.startsWith(`${group} `)).map(subcommandOf),
    }),
  );
  return [...commands.filter(({ name }) => !name.includes(" ")).map(subcommandOf), ...groups];
}

/** Each top-level command has its own room for 25 subcommands and 8,000 characters. */
function slashCommandOf(name: string, commands: Command[]): RESTPostAPIApplicationCommandsJSONBody {
  const options = subcommandsOf(commands.filter(({ slashCommand = MAIN_COMMAND }) => slashCommand === name));
  const description =
    name === MAIN_COMMAND
      ? "Search, sort and extract from this community's chat."
      : described(`More of Winnow: ${options.map((option) => option.name).join(", ")}.`);
  return { type: ApplicationCommandType.ChatInput, name, description, options };
}

/** The whole list of commands, as Discord takes it. */
export function commandDefinitions(commands: Command[]): RESTPutAPIApplicationCommandsJSONBody {
  const slash = commands.filter(({ kind }) => kind === "slash");
  const topLevel = new Set(slash.map(({ slashCommand = MAIN_COMMAND }) => slashCommand));
  const actions = commands
    .filter(({ kind }) => kind === "action")
    .map(({ name }) => ({ type: ApplicationCommandType.Message as const, name }));
  return [...Array.from(topLevel, (name) => slashCommandOf(name, slash)), ...actions].map((definition) => ({
    ...definition,
    contexts: [InteractionContextType.Guild, InteractionContextType.BotDM],
    integration_types: [ApplicationIntegrationType.GuildInstall],
  }));
}
