// Builds an interaction's `data`, and throws for what Discord's own app would not let a member send.
import { attachmentPayload, storeAttachment } from "../attachments.ts";
import { COMMAND, isBranch, OPTION } from "../command-limits.ts";
import { channelPayload, partialMemberPayload, rolePayload, userPayload } from "../payloads.ts";
import { channelPermissions } from "../permissions.ts";
import { known } from "../state.ts";

/** The registered command and subcommands along `path`, from which the command's own name may be left out. */
export function findSlashCommand(state, path) {
  const words = path.split(" ");
  for (const command of state.commands.filter(({ type }) => type === COMMAND.slash)) {
    const steps = [command];
    for (const word of words[0] === command.name ? words.slice(1) : words) {
      steps.push(steps.at(-1)?.options?.find((option) => isBranch(option) && option.name === word));
    }
    if (steps.every(Boolean) && !steps.at(-1).options?.some(isBranch)) {
      return steps;
    }
  }
  throw new Error(`The bot has registered no command "${path}".`);
}

function isAccepted(option, value) {
  const { type, choices, min_value, max_value, min_length, max_length } = option;
  if (choices?.length) {
    return choices.some((choice) => choice.value === value);
  }
  if (type === OPTION.boolean) {
    return typeof value === "boolean";
  }
  if (type === OPTION.string) {
    return value.length >= (min_length || 1) && value.length <= (max_length ?? 6000);
  }
  const isNumber = type === OPTION.integer ? Number.isInteger(value) : Number.isFinite(value);
  return isNumber && value >= (min_value ?? -Infinity) && value <= (max_value ?? Infinity);
}

/** Returns an option's value as it is sent, and adds what it names to `resolved`. */
function resolveValue(state, { userId, channel, resolved }, option, given) {
  const add = (kind, id, payload) => {
    resolved[kind] = { ...resolved[kind], [id]: payload };
    return id;
  };
  const { type } = option;
  const { roles = new Map(), members = new Map() } = channel.guild ?? {};
  if (type === OPTION.attachment) {
    const attachment = storeAttachment(state, channel, given, true);
    return add("attachments", attachment.id, attachmentPayload(state, attachment));
  }
  if (type === OPTION.channel) {
    const chosen = known(state.channels, given, "channel");
    if (option.channel_types?.length && !option.channel_types.includes(chosen.type)) {
      throw new Error(`The option "${option.name}" takes no channel of type ${chosen.type}.`);
    }
    const { permission_overwrites, ...partial } = channelPayload(state, chosen);
    return add("channels", given, { ...partial, permissions: String(channelPermissions(chosen, userId)) });
  }
  if (type === OPTION.role || (type === OPTION.mentionable && roles.has(given))) {
    return add("roles", given, rolePayload(known(roles, given, "role")));
  }
  if (type === OPTION.user || type === OPTION.mentionable) {
    if (members.has(given)) {
      const permissions = String(channelPermissions(channel, given));
      add("members", given, { ...partialMemberPayload(members.get(given)), permissions });
    }
    return add("users", given, userPayload(known(state.users, given, "user")));
  }
  const isNumeric = type === OPTION.integer || type === OPTION.number;
  const value = type === OPTION.string ? String(given) : isNumeric ? Number(given) : given;
  if (!isAccepted(option, value)) {
    throw new Error(`The option "${option.name}" does not take "${given}".`);
  }
  return value;
}

function optionNamed(steps, name) {
  const option = steps.at(-1).options?.find((candidate) => candidate.name === name);
  if (!option) {
    throw new Error(`The command "${steps.at(-1).name}" has no option "${name}".`);
  }
  return option;
}

function nest([{ id, name, type }, ...branches], values) {
  const wrap = (options, branch) => [{ type: branch.type, name: branch.name, options }];
  return { id, name, type, options: branches.reduceRight(wrap, values) };
}

export function commandData(state, userId, channel, steps, given) {
  const missing = steps.at(-1).options?.find(({ name, required }) => required && given[name] === undefined);
  if (missing) {
    throw new Error(`The command "${steps.at(-1).name}" needs the option "${missing.name}".`);
  }
  const resolved = {};
  const values = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const option = optionNamed(steps, name);
      return {
        name,
        type: option.type,
        value: resolveValue(state, { userId, channel, resolved }, option, value),
      };
    });
  return { ...nest(steps, values), resolved: Object.keys(resolved).length > 0 ? resolved : undefined };
}

export function autocompleteData(steps, name, typed) {
  const { type, autocomplete } = optionNamed(steps, name);
  if (!autocomplete) {
    throw new Error(`The option "${name}" is not registered with autocomplete.`);
  }
  return nest(steps, [{ name, type, value: String(typed), focused: true }]);
}
