import { type Client, type ForumChannel, type MediaChannel, parseEmoji, Routes } from "discord.js";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import type { Attachment, ChatMessage, Place } from "../../src/bot/events.ts";
import type { Marks, Messages } from "../../src/bot/platform.ts";
import { download } from "../../src/downloads/attachment-download.ts";
import type { MessageRef } from "../../src/state/tags.ts";
import { listSome } from "../../src/text/excerpt.ts";
import { titleKey } from "../../src/text/words.ts";
import { Code, get, unless } from "./api.ts";
import { requirePermissions } from "./channels.ts";
import { channelSchema, messageSchema, type RawMessage, userSchema } from "./payloads.ts";
import { botPermissionsIn, Can, has } from "./permissions.ts";
import { guildOf, locateId } from "./places.ts";
import { filesOf, handleSchema, isFromPerson, readMessage } from "./read-message.ts";

const FILE_ORIGINS = ["https://cdn.discordapp.com", "https://media.discordapp.net"];
const MOST_TAGS = 5;
const OUT_OF_REACH = [Code.UnknownMessage, Code.UnknownChannel, Code.MissingAccess, Code.MissingPermissions];
const NOTHING_TO_MARK = [Code.UnknownMessage, Code.UnknownChannel, Code.InvalidActionOnArchivedThread];

const isEmoji = (text: string): boolean =>
  [...new Intl.Segmenter().segment(text)].length === 1 &&
  /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20E3/u.test(text);

const tagCalled = (
  forum: ForumChannel | MediaChannel,
  tag: string,
): { id: string; name: string } | undefined =>
  forum.availableTags.find(({ name }) => titleKey(name) === titleKey(tag));

export class DiscordMessages implements Messages {
  readonly #client: Client;
  readonly #origins: string[];

  constructor(client: Client, apiUrl: string | undefined) {
    this.#client = client;
    this.#origins = apiUrl ? [...FILE_ORIGINS, new URL(apiUrl).origin] : FILE_ORIGINS;
  }

  async complete(message: ChatMessage): Promise<ChatMessage> {
    return message;
  }

  async repliedTo({ id, place, repliesTo, member }: ChatMessage): Promise<ChatMessage | undefined> {
    const wanted = repliesTo ?? place.thread;
    if (!wanted || wanted === id) {
      return undefined;
    }
    // A forum post's first message is in the thread. Any other thread's lies in its channel.
    const inner = await locateId(this.#client, place.community ?? undefined, place.thread ?? place.channel);
    const channel = repliesTo || inner.title ? (place.thread ?? place.channel) : place.channel;
    const raw = await this.#fetch(channel, wanted);
    if (!raw || raw.author.id === this.#client.user?.id) {
      return undefined;
    }
    const location = await locateId(this.#client, place.community ?? undefined, channel);
    const message = readMessage(this.#client, raw, location, member.id);
    return message.isRequest && !repliesTo ? undefined : message;
  }

  async inThread({ community, channel, thread }: Place & { thread: string }): Promise<ChatMessage[]> {
    const found: RawMessage[] = [];
    for (let isFull = true; isFull; ) {
      const query = { limit: "100", before: found.at(-1)?.id };
      const request = get(this.#client.rest, z.array(messageSchema), Routes.channelMessages(thread), query);
      const page = (await unless(OUT_OF_REACH, request)) ?? [];
      found.push(...page);
      isFull = page.length === 100;
    }
    if (found.length === 0) {
      return [];
    }
    // The message that a thread was opened under has the thread's id, and lies in the channel.
    const opener = found.some(({ id }) => id === thread) ? undefined : await this.#fetch(channel, thread);
    const location = await locateId(this.#client, community ?? undefined, thread);
    return [opener ?? [], found.reverse()]
      .flat()
      .filter(isFromPerson)
      .map((raw) => readMessage(this.#client, raw, location));
  }

  async download({ name, handle }: Attachment): Promise<Buffer> {
    const { id, url, message } = handleSchema.parse(JSON.parse(handle));
    const from = async (url: string): Promise<Buffer> =>
      (
        await download({
          name,
          url,
          admit: ({ origin }) => (this.#origins.includes(origin) ? {} : undefined),
        })
      ).bytes;
    return from(url).catch(async (error: unknown) => {
      const raw = message && (await this.#fetch(message.channel, message.id));
      const renewed = raw && filesOf(raw).find((file) => file.id === id)?.url;
      if (!renewed || renewed === url) {
        throw error;
      }
      return from(renewed);
    });
  }

  async reactors({ id, channel, thread }: MessageRef, emoji: string): Promise<string[]> {
    const route = Routes.channelMessageReaction(thread ?? channel, id, emoji);
    const users = await unless(
      OUT_OF_REACH,
      get(this.#client.rest, z.array(userSchema), route, { limit: "100" }),
    );
    return users?.flatMap((user) => (user.bot ? [] : user.id)) ?? [];
  }

  checkMarks(community: string, { reaction, tag }: Marks, purpose: "read" | "set"): Marks {
    return {
      reaction: reaction && this.#checkEmoji(community, reaction.trim()),
      tag: tag && this.#checkTag(community, tag, purpose),
    };
  }

  async mark(source: MessageRef, { reaction, tag }: Marks, isOn: boolean): Promise<void> {
    await Promise.all([
      reaction && this.#react(source, reaction, isOn),
      // A post's first message has the post's id.
      tag && source.id === source.thread && this.#tag(source, tag, isOn),
    ]);
  }

  #fetch(channel: string, id: string): Promise<RawMessage | undefined> {
    return unless(OUT_OF_REACH, get(this.#client.rest, messageSchema, Routes.channelMessage(channel, id)));
  }

  #checkEmoji(community: string, typed: string): string {
    if (isEmoji(typed)) {
      return typed;
    }
    const name = parseEmoji(typed)?.name ?? typed.replaceAll(":", "");
    const own = guildOf(this.#client, community)?.emojis.cache.find((emoji) => emoji.name === name);
    if (own) {
      return `${own.name}:${own.id}`;
    }
    throw new WinnowError(
      "invalid_input",
      `"${typed}" is no emoji that I can use. Pick one from the emoji menu.`,
    );
  }

  #checkTag(community: string, typed: string, purpose: "read" | "set"): string {
    const forums = [...(guildOf(this.#client, community)?.channels.cache.values() ?? [])]
      .filter((channel) => channel.isThreadOnly())
      .filter((forum) => has(botPermissionsIn(forum), Can.ViewChannel));
    for (const forum of forums) {
      const tag = tagCalled(forum, typed);
      if (!tag) {
        continue;
      }
      requirePermissions(forum, purpose === "set" ? Can.ManageThreads : Can.ViewChannel);
      return tag.name;
    }
    const names = listSome(forums.flatMap(({ availableTags }) => availableTags.map(({ name }) => name)));
    const remedy = names ? `Choose one of: ${names}.` : "Add it under Edit Channel > Tags.";
    throw new WinnowError("invalid_input", `No forum that I can view has a tag "${typed}". ${remedy}`);
  }

  async #react({ id, channel, thread }: MessageRef, emoji: string, isOn: boolean): Promise<void> {
    const { rest } = this.#client;
    const route = Routes.channelMessageOwnReaction(thread ?? channel, id, emoji);
    await unless(NOTHING_TO_MARK, isOn ? rest.put(route) : rest.delete(route));
  }

  async #tag({ id, channel }: MessageRef, name: string, isOn: boolean): Promise<void> {
    const { rest, channels } = this.#client;
    const forum = channels.cache.get(channel);
    const tag = forum?.isThreadOnly() && tagCalled(forum, name)?.id;
    const post = tag && (await unless(NOTHING_TO_MARK, get(rest, channelSchema, Routes.channel(id))));
    if (!tag || !post) {
      return;
    }
    const old = post.applied_tags ?? [];
    const tags = isOn ? [...new Set([...old, tag])] : old.filter((each) => each !== tag);
    if (tags.length === old.length || tags.length > MOST_TAGS) {
      return;
    }
    await unless(NOTHING_TO_MARK, rest.patch(Routes.channel(id), { body: { applied_tags: tags } }));
  }
}
