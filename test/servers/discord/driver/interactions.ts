import { randomUUID } from "node:crypto";
import { COMMAND } from "../command-limits.ts";
import { emit } from "../events.ts";
import { channelPayload, memberPayload, messagePayload, userPayload } from "../payloads.ts";
import { canView, channelPermissions } from "../permissions.ts";
import { MAX_FILE_BYTES } from "../rest.ts";
import { COMPONENT, flatten } from "../shown.ts";
import { INTERACTION, known, snowflake } from "../state.ts";
import { autocompleteData, commandData, findSlashCommand } from "./command-data.ts";
import { dmChannel } from "./messages.ts";

const CONTEXT = { guild: 0, botDm: 1 };
const GIVE_UP_MS = 10_000;

function interactionPayload(state, { id, token, type, data, user, channel, message }) {
  const { guild } = channel;
  const permissions = String(channelPermissions(channel, user.id));
  const source = guild
    ? {
        guild_id: guild.id,
        guild: { id: guild.id, locale: "en-US", features: [] },
        guild_locale: "en-US",
        member: { ...memberPayload(guild.members.get(user.id)), permissions },
      }
    : { user: userPayload(user) };
  const { permission_overwrites, ...partialChannel } = channelPayload(state, channel);
  return {
    id,
    token,
    type,
    data,
    version: 1,
    application_id: state.bot.id,
    ...source,
    channel_id: channel.id,
    channel: { ...partialChannel, permissions },
    message: message && messagePayload(state, message),
    context: guild ? CONTEXT.guild : CONTEXT.botDm,
    app_permissions: String(channelPermissions(channel, state.bot.id)),
    authorizing_integration_owners: { 0: guild?.id ?? "0" },
    attachment_size_limit: MAX_FILE_BYTES,
    entitlements: [],
    locale: "en-US",
  };
}

function begin(state, userId, channel, fields) {
  const user = known(state.users, userId, "user");
  if (!canView(channel, userId)) {
    throw new Error(`${user.name} cannot view the channel ${channel.name}.`);
  }
  const interaction = {
    id: snowflake(),
    token: randomUUID(),
    createdAt: Date.now(),
    user,
    channel,
    shown: [],
  };
  const acknowledged = new Promise((resolve, reject) => {
    interaction.onAck = resolve;
    setTimeout(() => reject(new Error("The bot never acknowledged the interaction.")), GIVE_UP_MS).unref();
  });
  // Only a test that waits for the ack should fail for the lack of one.
  acknowledged.catch(() => {});
  state.interactions.set(interaction.token, Object.assign(interaction, fields, { acknowledged }));
  emit(state, channel.guild, 0, "INTERACTION_CREATE", interactionPayload(state, interaction));
  return interaction;
}

function checkOffered({ name, contexts, dm_permission, default_member_permissions }, userId, channel) {
  const context = channel.guild ? CONTEXT.guild : CONTEXT.botDm;
  const isHere = contexts ? contexts.includes(context) : channel.guild || dm_permission !== false;
  if (!isHere) {
    throw new Error(`"${name}" is not offered in this kind of channel.`);
  }
  if (!channel.guild || default_member_permissions === null) {
    return;
  }
  // No permissions at all means administrators only.
  const needed = BigInt(default_member_permissions) || 8n;
  if ((channelPermissions(channel, userId) & needed) !== needed) {
    throw new Error(`"${name}" is hidden from this member by its default_member_permissions.`);
  }
}

function controlData(message, label) {
  for (const { type, custom_id, options, disabled, ...control } of flatten(message.components)) {
    if (disabled || !custom_id) {
      continue;
    }
    if (type === COMPONENT.button && control.label === label) {
      return { component_type: type, custom_id };
    }
    const option = options?.find((candidate) => candidate.label === label);
    if (option) {
      return { component_type: type, custom_id, values: [option.value] };
    }
  }
  throw new Error(`The message has no control "${label}" that can be pressed.`);
}

export function interactionDriver(state) {
  const channelWith = (member, id) =>
    id === "dm" ? dmChannel(state, member) : known(state.channels, id, "channel");
  const outcome = ({ acknowledged, shown }) => ({ acknowledged, shown });

  return {
    async command(member, channelId, path, options = {}) {
      const channel = channelWith(member, channelId);
      const steps = findSlashCommand(state, path);
      checkOffered(steps[0], member, channel);
      const data = commandData(state, member, channel, steps, options);
      return outcome(begin(state, member, channel, { type: INTERACTION.command, data }));
    },

    async autocomplete(member, channelId, path, option, typed = "") {
      const channel = channelWith(member, channelId);
      const steps = findSlashCommand(state, path);
      checkOffered(steps[0], member, channel);
      const data = autocompleteData(steps, option, typed);
      const interaction = begin(state, member, channel, { type: INTERACTION.autocomplete, data });
      await interaction.acknowledged;
      return interaction.choices;
    },

    async action(member, _channel, messageId, name) {
      const command = state.commands.find((other) => other.type === COMMAND.message && other.name === name);
      if (!command) {
        throw new Error(`The bot has registered no message command "${name}".`);
      }
      const target = known(state.messages, messageId, "message");
      checkOffered(command, member, target.channel);
      // A context menu's target comes with its content whatever the bot's intents.
      const resolved = { messages: { [messageId]: messagePayload(state, target, true) } };
      const data = { id: command.id, name, type: command.type, target_id: messageId, resolved };
      return outcome(begin(state, member, target.channel, { type: INTERACTION.command, data }));
    },

    /** With `typed`, the press has to open a form of one line, which is filled in and sent. */
    async press(member, shown, label, typed) {
      const message = known(state.messages, shown.id, "message");
      if (message.onlyFor && message.onlyFor !== member) {
        throw new Error("This member cannot see the message.");
      }
      const data = controlData(message, label);
      const press = begin(state, member, message.channel, { type: INTERACTION.component, data, message });
      if (typed === undefined) {
        return outcome(press);
      }
      await press.acknowledged;
      // Each input stands in a label. Action rows in a modal are deprecated.
      const { custom_id } = press.modal;
      const components = press.modal.components.map(({ type, component }) => ({
        type,
        component: { type: component.type, custom_id: component.custom_id, value: typed },
      }));
      return outcome(
        begin(state, member, message.channel, {
          type: INTERACTION.modal,
          data: { custom_id, components },
          message,
        }),
      );
    },
  };
}
