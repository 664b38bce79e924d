import {
  ChannelType,
  type Client,
  InteractionResponseType,
  MessageFlags,
  Routes,
  SnowflakeUtil,
} from "discord.js";
import { z } from "zod";
import type { ChatMessage } from "../../src/bot/events.ts";
import type { Outgoing, Replies } from "../../src/bot/platform.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { Code, explained, hasCode, unless } from "./api.ts";
import { draw, drawPlain } from "./draw.ts";
import type { RawInteraction } from "./payloads.ts";
import { botPermissionsIn, Can, has } from "./permissions.ts";
import { guildOf, roomOf } from "./places.ts";

/** Discord shows the typing indicator for ten seconds. */
const TYPING_MS = 8000;
const NO_PINGS = { allowed_mentions: { parse: [] } };

const postSchema = z.object({
  channel: z.string(),
  /** Discord posts once for each nonce. */
  nonce: z.string(),
  replyTo: z.string().optional(),
  /** The bot's permissions in the channel. Absent for a direct message. */
  permissions: z.coerce.bigint().optional(),
});
const postedSchema = z.object({ channel: z.string(), ids: z.array(z.string()) });
const addressSchema = z.union([z.object({ application: z.string(), token: z.string() }), postSchema]);

const readAddress = (address: string): z.infer<typeof addressSchema> =>
  addressSchema.parse(JSON.parse(address));

export const addressOf = ({ application_id, token }: RawInteraction): string =>
  JSON.stringify({ application: application_id, token });

export class DiscordReplies implements Replies {
  readonly #client: Client;
  /** Deferrals in flight, by interaction token. An answer has to wait for its deferral. */
  readonly #deferrals = new Map<string, Promise<unknown>>();

  constructor(client: Client) {
    this.#client = client;
  }

  /** Tells Discord that an answer is coming. Who will see it is fixed from here on. */
  async defer(interaction: RawInteraction, isPublic: boolean): Promise<void> {
    const type = InteractionResponseType.DeferredChannelMessageWithSource;
    const deferral = this.callBack(interaction, type, isPublic ? {} : { flags: MessageFlags.Ephemeral });
    this.#deferrals.set(interaction.token, deferral);
    await deferral.finally(() => this.#deferrals.delete(interaction.token));
  }

  async callBack({ id, token }: RawInteraction, type: InteractionResponseType, data: object): Promise<void> {
    const request = this.#client.rest.post(Routes.interactionCallback(id, token), {
      body: { type, data },
      auth: false,
    });
    await unless([Code.InteractionHasAlreadyBeenAcknowledged], request);
  }

  async begin({ id, place, member }: ChatMessage): Promise<string> {
    const room = roomOf(guildOf(this.#client, place.community), place.parent ?? place.channel);
    const permissions = room && botPermissionsIn(room);
    const canOpenThread =
      !place.thread &&
      (room?.type === ChannelType.GuildText || room?.type === ChannelType.GuildAnnouncement) &&
      has(permissions ?? 0n, Can.CreatePublicThreads | Can.SendMessagesInThreads);
    const target =
      canOpenThread && (await this.#openThread(place.channel, id, member.name))
        ? { channel: id }
        : { channel: place.thread ?? place.channel, replyTo: id };
    return JSON.stringify({ ...target, nonce: id, permissions: permissions?.toString() });
  }

  threadAt(address: string): string {
    return postSchema.parse(JSON.parse(address)).channel;
  }

  showWork(address: string, signal: AbortSignal): void {
    const target = readAddress(address);
    // A deferral shows that the bot is thinking.
    if (!("channel" in target)) {
      return;
    }
    const type = (): void =>
      void this.#client.rest.post(Routes.channelTyping(target.channel)).catch(() => {});
    const timer = setInterval(type, TYPING_MS);
    signal.addEventListener("abort", () => clearInterval(timer));
    type();
  }

  async whenAcknowledged(address: string): Promise<void> {
    const target = readAddress(address);
    await ("token" in target && this.#deferrals.get(target.token));
  }

  async send(address: string, outgoing: Outgoing): Promise<void> {
    const target = readAddress(address);
    if ("channel" in target) {
      await this.#post(target, outgoing);
      return;
    }
    await this.whenAcknowledged(address);
    const { body, files } = draw(outgoing);
    const route = Routes.webhookMessage(target.application, target.token);
    const { rest } = this.#client;
    if (!outgoing.isPrivate) {
      await explained(rest.patch(route, { body: { ...body, ...NO_PINGS }, files, auth: false }));
      return;
    }
    // A public deferral cannot be made private, so it is deleted and an ephemeral follow-up is sent instead.
    await unless([Code.UnknownMessage], rest.delete(route, { auth: false }));
    const followUp = { ...body, ...NO_PINGS, flags: MessageFlags.Ephemeral };
    await explained(
      rest.post(Routes.webhook(target.application, target.token), { body: followUp, files, auth: false }),
    );
  }

  async post(channel: string, outgoing: Outgoing): Promise<void> {
    const room = roomOf(guildOf(this.#client, outgoing.community), channel);
    const nonce = SnowflakeUtil.generate().toString();
    await this.#post({ channel, nonce, permissions: room && botPermissionsIn(room) }, outgoing);
  }

  /** It opens no thread, which would stay behind when the reply is taken back. */
  async volunteer(
    { id, place }: ChatMessage,
    outgoing: Outgoing,
  ): Promise<{ id: string; posted: string } | undefined> {
    const room = roomOf(guildOf(this.#client, place.community), place.parent ?? place.channel);
    const channel = place.thread ?? place.channel;
    const target = { channel, nonce: `s${id}`, replyTo: id, permissions: room && botPermissionsIn(room) };
    const ids = await this.#post(target, outgoing);
    return ids[0] === undefined ? undefined : { id: ids[0], posted: JSON.stringify({ channel, ids }) };
  }

  async takeBack(posted: string): Promise<boolean> {
    const { channel, ids } = postedSchema.parse(JSON.parse(posted));
    const remove = (id: string): Promise<unknown> =>
      this.#client.rest
        .delete(Routes.channelMessage(channel, id))
        .catch(
          (error: unknown) =>
            hasCode(error, Code.UnknownMessage) ||
            hasCode(error, Code.UnknownChannel) ||
            Promise.reject(error),
        );
    return (await unless([Code.MissingAccess], Promise.all(ids.map(remove)))) !== undefined;
  }

  /** The thread's title does not quote the member, since it would remain after they deleted their message. */
  #openThread(channel: string, message: string, memberName: string): Promise<boolean> {
    const body = { name: `Question from ${excerpt(memberName, 60)}`, auto_archive_duration: 60 };
    return this.#client.rest.post(Routes.threads(channel, message), { body }).then(
      () => true,
      (error: unknown) => hasCode(error, Code.ThreadAlreadyCreatedForMessage),
    );
  }

  /** Returns the ids of the messages. */
  async #post(target: z.infer<typeof postSchema>, outgoing: Outgoing): Promise<string[]> {
    const ids: string[] = [];
    const { channel, nonce, replyTo, permissions = -1n } = target;
    const picture = has(permissions, Can.AttachFiles) ? outgoing.view.picture : undefined;
    const drawing = draw({ ...outgoing, view: { ...outgoing.view, picture } });
    const canDraw = has(permissions, Can.EmbedLinks | (drawing.files ? Can.AttachFiles : 0n));
    const canReply = replyTo && has(permissions, Can.ReadMessageHistory);
    for (const [index, { body, files }] of (canDraw ? [drawing] : drawPlain(outgoing)).entries()) {
      const message = {
        ...body,
        ...NO_PINGS,
        nonce: `${nonce}-${index}`,
        enforce_nonce: true,
        message_reference: canReply ? { message_id: replyTo, fail_if_not_exists: false } : undefined,
      };
      const posted = await unless(
        [Code.UnknownChannel],
        this.#client.rest.post(Routes.channelMessages(channel), { body: message, files }),
      );
      ids.push(...(posted ? [z.object({ id: z.string() }).parse(posted).id] : []));
    }
    return ids;
  }
}
