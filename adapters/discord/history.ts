import { type Client, Routes, SnowflakeUtil } from "discord.js";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import type { HistoryPage, HistoryRequest } from "../../src/bot/platform.ts";
import { Code, explain, get, hasCode, unless } from "./api.ts";
import { requirePermissions } from "./channels.ts";
import { channelSchema, messageSchema, type RawChannel } from "./payloads.ts";
import { botPermissionsIn, Can, has, type Room, toRead } from "./permissions.ts";
import { guildOf, locate, locateId, roomOf } from "./places.ts";
import { isFromOthers, readMessage } from "./read-message.ts";

// A history cursor is the list of steps still to take. Each page takes the first step, and may prepend more.

const LISTS = ["active", "public", "private"] as const;
const readSchema = z.object({
  read: z.string(),
  thread: channelSchema.optional(),
  before: z.string().optional(),
});
const listSchema = z.object({ list: z.enum(LISTS), before: z.string().optional() });
const stepsSchema = z.array(z.union([readSchema, listSchema]));
const threadsSchema = z.object({ threads: z.array(channelSchema), has_more: z.boolean().nullish() });

type Step = z.infer<typeof stepsSchema>[number];
type Outcome = Omit<HistoryPage, "cursor"> & { next: Step[] };

const timeOf = (id: string): number => SnowflakeUtil.timestampFrom(id);

function firstSteps(room: Room, knownThreads: string[]): Step[] {
  return [
    ...(room.isThreadOnly() ? [] : [{ read: room.id }]),
    ...(room.isVoiceBased() ? [] : LISTS.map((list) => ({ list }))),
    ...knownThreads.map((read) => ({ read })),
  ];
}

async function readMessages(room: Room, step: z.infer<typeof readSchema>, since: number): Promise<Outcome> {
  const { client, guildId } = room;
  const { read: id, thread, before } = step;
  const location = thread ? locate(client, guildId, thread) : await locateId(client, guildId, id);
  const page = await get(client.rest, z.array(messageSchema), Routes.channelMessages(id), {
    limit: "100",
    before,
  });
  // Without the permission a page comes back empty, which would read as if all of it had been deleted.
  requirePermissions(room, toRead(room));
  const oldest = page.at(-1)?.id;
  return {
    messages: page
      .filter((raw) => isFromOthers(raw, client))
      .map((raw) => ({
        ...readMessage(client, raw, location),
        reactions: raw.reactions ?? [],
        tags: raw.id === location.place.thread ? location.tags : undefined,
      })),
    whole: {
      channel: location.place.channel,
      thread: location.place.thread,
      since: oldest ? timeOf(oldest) + 1 : 0,
      before: before ? timeOf(before) : Date.now(),
    },
    next: oldest && timeOf(oldest) >= since ? [{ ...step, before: oldest }] : [],
  };
}

async function listThreads(
  room: Room,
  { list, before }: z.infer<typeof listSchema>,
  since: number,
): Promise<Outcome> {
  // Without Manage Threads, the bot can list only the private threads that it was added to, and pages by id.
  const isJoinedOnly = list === "private" && !has(botPermissionsIn(room), Can.ManageThreads);
  const archived = (type: "public" | "private"): `/${string}` =>
    isJoinedOnly ? Routes.channelJoinedArchivedThreads(room.id) : Routes.channelThreads(room.id, type);
  const request =
    list === "active"
      ? get(room.client.rest, threadsSchema, Routes.guildActiveThreads(room.guildId))
      : get(room.client.rest, threadsSchema, archived(list), { limit: "100", before });
  const { threads = [], has_more } =
    (await unless([Code.CannotExecuteActionOnThisChannelType], request)) ?? {};

  const isWanted = ({ id, parent_id, last_message_id }: RawChannel): boolean =>
    parent_id === room.id && timeOf(last_message_id ?? id) >= since;
  const next: Step[] = threads.filter(isWanted).map((thread) => ({ read: thread.id, thread }));
  const last = threads.at(-1);
  const archivedAt = last?.thread_metadata?.archive_timestamp;
  if (has_more && last && archivedAt && (isJoinedOnly || Date.parse(archivedAt) >= since)) {
    next.push({ list, before: isJoinedOnly ? last.id : archivedAt });
  }
  return { messages: [], next };
}

async function take(room: Room, step: Step, since: number): Promise<Outcome> {
  try {
    return await ("list" in step ? listThreads(room, step, since) : readMessages(room, step, since));
  } catch (error) {
    const thread = "read" in step && step.read !== room.id ? step.read : undefined;
    if (thread && hasCode(error, Code.UnknownChannel)) {
      return { messages: [], next: [], goneThread: thread };
    }
    if (thread && hasCode(error, Code.MissingAccess)) {
      return { messages: [], next: [] };
    }
    throw explain(error);
  }
}

export async function readHistory(client: Client, request: HistoryRequest): Promise<HistoryPage | "gone"> {
  const { community, channel, since, threads, cursor } = request;
  const guild = guildOf(client, community);
  if (!guild) {
    throw new WinnowError("platform_failed", "Discord has a server offline. Winnow will try again.");
  }
  const room = roomOf(guild, channel);
  if (!room) {
    const refusal = await client.rest.get(Routes.channel(channel)).catch((error: unknown) => error);
    if (hasCode(refusal, Code.UnknownChannel)) {
      return "gone";
    }
    throw new WinnowError("invalid_input", "I cannot view it. Let Winnow in, then use /winnow watch again.");
  }
  requirePermissions(room, toRead(room));

  const [step, ...later] = cursor ? stepsSchema.parse(JSON.parse(cursor)) : firstSteps(room, threads);
  if (!step) {
    return { messages: [], cursor: null };
  }
  const { next, ...page } = await take(room, step, since);
  const begun = new Set(next.flatMap((each) => ("read" in each ? each.read : [])));
  const steps = [...next, ...later.filter((each) => !("read" in each && begun.has(each.read)))];
  return { ...page, cursor: steps.length > 0 ? JSON.stringify(steps) : null };
}
