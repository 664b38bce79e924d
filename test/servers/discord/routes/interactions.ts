// https://docs.discord.com/developers/interactions/receiving-and-responding
import { composeMessage, reviseMessage } from "../bot-messages.ts";
import { deleteMessage, draftMessage, publish } from "../messages.ts";
import { messagePayload } from "../payloads.ts";
import { demand, Refusal, unknown } from "../refusals.ts";
import { show } from "../shown.ts";
import { FLAG, INTERACTION, MESSAGE } from "../state.ts";
import { requireActive } from "./access.ts";

const ACK_WITHIN_MS = 3000;
const TOKEN_LIFETIME_MS = 15 * 60_000;
const CALLBACK = { message: 4, deferredMessage: 5, deferredUpdate: 6, update: 7, choices: 8, modal: 9 };
const CALLBACKS_FOR = {
  [INTERACTION.command]: [CALLBACK.message, CALLBACK.deferredMessage],
  [INTERACTION.component]: [
    CALLBACK.message,
    CALLBACK.deferredMessage,
    CALLBACK.deferredUpdate,
    CALLBACK.update,
    CALLBACK.modal,
  ],
  [INTERACTION.modal]: [CALLBACK.message, CALLBACK.deferredMessage],
  [INTERACTION.autocomplete]: [CALLBACK.choices],
};

const answerFields = (state, interaction, { flags }) => ({
  type: interaction.data.target_id ? MESSAGE.menuAnswer : MESSAGE.slashAnswer,
  interaction,
  webhookId: state.bot.id,
  flags: flags & FLAG.ephemeral,
  onlyFor: flags & FLAG.ephemeral ? interaction.user.id : null,
});

/** An interaction's answers need none of the bot's permissions in the channel. */
function sendAnswer(state, interaction, body, files) {
  const message = composeMessage(
    state,
    interaction.channel,
    body,
    files,
    answerFields(state, interaction, body),
  );
  show(state, message, interaction);
  publish(state, message);
  return message;
}

function sendPlaceholder(state, interaction, body) {
  demand(!(body.flags & ~FLAG.ephemeral), "a deferral takes no flag but ephemeral");
  const message = draftMessage(interaction.channel, state.bot, answerFields(state, interaction, body));
  message.flags |= FLAG.loading;
  publish(state, message);
  return message;
}

/** Carries out a first response, and returns the message that @original means from then on. */
function respond(state, interaction, type, body, files) {
  if (type === CALLBACK.message) {
    return sendAnswer(state, interaction, body, files);
  }
  if (type === CALLBACK.deferredMessage) {
    return sendPlaceholder(state, interaction, body);
  }
  if (type === CALLBACK.choices) {
    interaction.choices = body.choices ?? [];
  }
  if (type === CALLBACK.modal) {
    interaction.modal = body;
  }
  if (type === CALLBACK.update) {
    if (!state.messages.has(interaction.message.id)) {
      throw unknown("Message");
    }
    reviseMessage(state, interaction.message, body, files, interaction);
  }
  return interaction.message;
}

function callbackPayload(state, { id, type, original }, callbackType) {
  const hasMessage = original && callbackType !== CALLBACK.deferredUpdate;
  return {
    interaction: {
      id,
      type,
      response_message_id: original?.id,
      response_message_loading: Boolean(original?.flags & FLAG.loading),
      response_message_ephemeral: Boolean(original?.onlyFor),
    },
    resource: { type: callbackType, message: hasMessage ? messagePayload(state, original) : undefined },
  };
}

function interactionFor(state, { webhook_id, webhook_token }) {
  if (webhook_id !== state.bot.id) {
    throw unknown("Webhook", "the webhook id is not the application's");
  }
  const interaction = state.interactions.get(webhook_token);
  if (!interaction || Date.now() - interaction.createdAt > TOKEN_LIFETIME_MS) {
    throw new Refusal(401, 50027, "Invalid Webhook Token", "the token is unknown or over 15 minutes old");
  }
  if (!interaction.isAcknowledged) {
    throw unknown("Webhook", "the interaction was not acknowledged");
  }
  if (!state.channels.has(interaction.channel.id)) {
    throw unknown("Channel");
  }
  return interaction;
}

function answerFor(state, parameters) {
  const interaction = interactionFor(state, parameters);
  const message = state.messages.get(parameters.message_id ?? interaction.original?.id);
  if (!message || (message !== interaction.original && message.interaction !== interaction)) {
    throw unknown("Message");
  }
  return { interaction, message };
}

const getAnswer = (state, parameters) => messagePayload(state, answerFor(state, parameters).message);
const deleteAnswer = (state, parameters) => deleteMessage(state, answerFor(state, parameters).message);

function updateAnswer(state, parameters, body, files) {
  const { interaction, message } = answerFor(state, parameters);
  if (!message.onlyFor) {
    requireActive(message.channel);
  }
  reviseMessage(state, message, body, files, interaction);
  return messagePayload(state, message);
}

export const interactionRoutes = {
  create_interaction_response(state, { interaction_id, interaction_token, with_response }, body, files) {
    const interaction = state.interactions.get(interaction_token);
    if (interaction?.id !== interaction_id) {
      throw unknown("interaction", "no interaction has this id and token");
    }
    if (interaction.isAcknowledged) {
      throw new Refusal(400, 40060, "Interaction has already been acknowledged.", "acknowledged twice");
    }
    const elapsed = Date.now() - interaction.createdAt;
    if (elapsed > ACK_WITHIN_MS) {
      interaction.onAck(elapsed);
      throw unknown("interaction", `acknowledged after ${elapsed} ms, over ${ACK_WITHIN_MS}`);
    }
    const isServed = CALLBACKS_FOR[interaction.type].includes(body.type);
    demand(isServed, `callback type ${body.type} is not served for interaction type ${interaction.type}`);
    interaction.original = respond(state, interaction, body.type, body.data ?? {}, files);
    interaction.isAcknowledged = true;
    interaction.onAck(elapsed);
    return with_response ? callbackPayload(state, interaction, body.type) : undefined;
  },

  execute_webhook(state, parameters, body, files) {
    const interaction = interactionFor(state, parameters);
    const original = state.messages.get(interaction.original?.id);
    // Straight after a deferral, a follow-up fills the placeholder and keeps its visibility.
    if (original?.flags & FLAG.loading) {
      return updateAnswer(state, parameters, body, files);
    }
    return messagePayload(state, sendAnswer(state, interaction, body, files));
  },

  get_original_webhook_message: getAnswer,
  update_original_webhook_message: updateAnswer,
  delete_original_webhook_message: deleteAnswer,
  get_webhook_message: getAnswer,
  update_webhook_message: updateAnswer,
  delete_webhook_message: deleteAnswer,
};
