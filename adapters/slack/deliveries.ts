import { z } from "zod";
import type { Command } from "../../src/bot/commands/command.ts";
import type { ChatEvent } from "../../src/bot/events.ts";
import { isSharing } from "../../src/bot/requests/controls.ts";
import type { Identity } from "./api.ts";
import { shortcutId } from "./manifest.ts";
import {
  envelopeSchema,
  messageEventSchema,
  pressSchema,
  type RawInteraction,
  reactionSchema,
  shortcutSchema,
  slashSchema,
  timeOf,
} from "./payloads.ts";
import { isFromOthers, placeOf, readMessage } from "./read-message.ts";
import type { ResponseAddress } from "./replies.ts";
import { readSlashText } from "./slash-text.ts";

/** A member or channel has changed, so the directory's cached copy is out of date. */
export interface Stale {
  kind: "stale";
  id: string;
}

type Asked = Pick<Extract<ChatEvent, { kind: "command" }>, "id" | "place" | "member" | "address">;

const withId = z.object({ id: z.string() });

function readMessageEvent(given: unknown, identity: Identity): ChatEvent | undefined {
  const event = messageEventSchema.parse(given);
  const { channel, message, previous_message } = event;
  // Deleting a message that has replies leaves a tombstone in its place.
  const deleted = event.deleted_ts ?? (message?.subtype === "tombstone" ? message.ts : undefined);
  if (deleted) {
    return { kind: "deletion", community: identity.team, channelOrThread: channel, ids: [deleted] };
  }
  if (message) {
    // A link's preview, or a new reply, changes a message too.
    if (!message.edited || message.text === previous_message?.text || !isFromOthers(message, identity)) {
      return undefined;
    }
    // The event's own time tells apart two edits within a second.
    const edited = Math.max(timeOf(event.ts), timeOf(message.edited.ts));
    return { kind: "edit", message: { ...readMessage(message, channel, identity), edited } };
  }
  // Editing a mention delivers it again.
  if (event.edited || !isFromOthers(event, identity)) {
    return undefined;
  }
  return { kind: "message", message: readMessage(event, channel, identity) };
}

function readReaction(event: { type: string }, { team: community, botId }: Identity): ChatEvent | undefined {
  const { user: member, reaction: emoji, item, event_ts } = reactionSchema.parse(event);
  const { channel, ts: target } = item;
  const isOn = event.type === "reaction_added";
  return channel && target && member !== botId
    ? { kind: "reaction", community, channel, target, emoji, member, isOn, at: timeOf(event_ts) }
    : undefined;
}

function readEvent(
  event: z.infer<typeof envelopeSchema>["event"],
  identity: Identity,
): ChatEvent | Stale | undefined {
  const community = identity.team;
  switch (event.type) {
    case "message":
    case "app_mention":
      return readMessageEvent(event, identity);
    case "reaction_added":
    case "reaction_removed":
      return readReaction(event, identity);
    case "channel_deleted":
    case "group_deleted":
      return { kind: "place-gone", community, channelOrThread: z.string().parse(event.channel) };
    // Archiving a channel puts the bot out of it too.
    case "channel_left":
    case "group_left":
      return { kind: "channel-lost", community, channel: z.string().parse(event.channel) };
    case "channel_id_changed":
      return {
        kind: "channel-moved",
        community,
        from: z.string().parse(event.old_channel_id),
        to: z.string().parse(event.new_channel_id),
      };
    case "channel_rename":
    case "group_rename":
    case "user_change":
      return { kind: "stale", id: withId.parse(event.channel ?? event.user).id };
    // A revoked token is not a removal: it may have leaked, and be replaced.
    case "app_uninstalled":
      return { kind: "removal", community };
    default:
      return undefined;
  }
}

function asked(
  { user, channel, trigger_id, response_url }: RawInteraction,
  identity: Identity,
  how: Pick<ResponseAddress, "thread" | "isPublic" | "mayReplace">,
): Asked {
  const address: ResponseAddress = { url: response_url, member: user.id, channel: channel.id, ...how };
  return {
    id: trigger_id,
    place: placeOf(identity, channel.id, how.thread),
    member: { id: user.id, name: user.username ?? user.name ?? user.id },
    address: JSON.stringify(address),
  };
}

function readInteraction(
  body: Record<string, unknown>,
  identity: Identity,
  commands: Command[],
): ChatEvent | undefined {
  if (body.type === "message_action") {
    const shortcut = shortcutSchema.parse(body);
    const target = readMessage(shortcut.message, shortcut.channel.id, identity);
    const command = commands.find(
      ({ kind, name }) => kind === "action" && shortcutId(name) === shortcut.callback_id,
    );
    const how = { thread: target.place.thread ?? undefined, isPublic: false, mayReplace: false };
    return {
      kind: "command",
      ...asked(shortcut, identity, how),
      call: { command: command?.name ?? "", input: {}, target },
    };
  }
  if (body.type === "block_actions") {
    const press = pressSchema.parse(body);
    const { action_id: control = "", selected_option, value } = press.actions[0] ?? {};
    const isPublic = isSharing(control);
    const how = {
      thread: press.container.thread_ts,
      isPublic,
      mayReplace: !isPublic && Boolean(press.container.is_ephemeral),
    };
    return {
      kind: "press",
      ...asked(press, identity, how),
      control,
      choice: selected_option ? Number(selected_option.value) : undefined,
      typed: value ?? undefined,
    };
  }
  if (!("command" in body)) {
    return undefined;
  }
  const { text, team_id, channel_id, user_id, user_name, ...slash } = slashSchema.parse(body);
  const interaction = {
    ...slash,
    team: { id: team_id },
    channel: { id: channel_id },
    user: { id: user_id, name: user_name },
  };
  // Slack ignores `replace_original` on a slash command's response URL (slackapi/bolt-js#2287).
  const how = { isPublic: false, mayReplace: false };
  return { kind: "command", ...asked(interaction, identity, how), call: readSlashText(text, commands) };
}

/** What a delivery means to the bot, if anything. One for another workspace that installed the app means nothing. */
export function readDelivery(
  body: Record<string, unknown>,
  identity: Identity,
  commands: Command[],
): ChatEvent | Stale | undefined {
  if (body.type !== "event_callback") {
    const team = withId.safeParse(body.team).data?.id ?? body.team_id;
    return team === identity.team ? readInteraction(body, identity, commands) : undefined;
  }
  // In a shared channel, `team_id` may be the author's workspace.
  const { team_id, authorizations, event } = envelopeSchema.parse(body);
  return (authorizations[0]?.team_id ?? team_id) === identity.team ? readEvent(event, identity) : undefined;
}
