// The documented limits that the OpenAPI file lacks.
// https://docs.discord.com/developers/interactions/application-commands
import { areDistinct, lengthOf } from "./message-limits.ts";
import { demand } from "./refusals.ts";

export const COMMAND = { slash: 1, user: 2, message: 3 };
export const OPTION = {
  subcommand: 1,
  group: 2,
  string: 3,
  integer: 4,
  boolean: 5,
  user: 6,
  channel: 7,
  role: 8,
  mentionable: 9,
  number: 10,
  attachment: 11,
};

const MAX_COMMANDS = { [COMMAND.slash]: 100, [COMMAND.user]: 15, [COMMAND.message]: 15 };
const SLASH_NAME = /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u;

export const isBranch = ({ type }) => type === OPTION.subcommand || type === OPTION.group;

const sizeOf = ({ name, description, value, options, choices }) =>
  (options ?? choices ?? []).reduce((size, part) => size + sizeOf(part), lengthOf(name, description, value));

function checkSlashPart({ name, description, autocomplete, choices, ...part }) {
  const options = part.options ?? [];
  demand(SLASH_NAME.test(name) && name === name.toLowerCase(), `"${name}" is not one lower-case word`);
  demand(description, `"${name}" has no description`);
  demand(!(autocomplete && choices?.length), `"${name}" has both choices and autocomplete`);
  demand(areDistinct(options.map((option) => option.name)), `"${name}" repeats an option's name`);
  demand(options.every(isBranch) || !options.some(isBranch), `"${name}" mixes subcommands with options`);
  const isOrdered = options.every((option, at) => at === 0 || !option.required || options[at - 1].required);
  demand(isOrdered, `"${name}" has a required option after an optional one`);
  for (const option of options) {
    checkSlashPart(option);
  }
}

export function checkCommands(commands) {
  for (const [type, max] of Object.entries(MAX_COMMANDS)) {
    const names = commands.filter((command) => command.type === Number(type)).map(({ name }) => name);
    demand(names.length <= max, `${names.length} commands of type ${type}, over ${max}`);
    demand(areDistinct(names), "a command's name is repeated");
  }
  for (const command of commands) {
    const { name, type, description, options } = command;
    if (type === COMMAND.slash) {
      checkSlashPart(command);
    } else {
      demand(!description && !options?.length, `the context menu "${name}" has a description or options`);
    }
    demand(sizeOf(command) <= 8000, `"${name}" has ${sizeOf(command)} characters, over 8000`);
  }
}
