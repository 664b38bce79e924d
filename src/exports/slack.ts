import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { archivedText, storable } from "../archive/message.ts";
import { MOST, megabytes } from "../files/limits.ts";
import { decodeText } from "../files/text-file.ts";
import { plainText } from "../text/slack-markup.ts";
import { type ExportChannel, type ExportFile, type ExportRecord, NOTICE } from "./export-record.ts";
import { attachmentSchema, blocksSchema, quotesOf } from "./slack-content.ts";

// Slack publishes no schema for its exports. https://slack.com/help/articles/220556107 describes them.

const DAY_FILE = /^((?:[^/]*\/)*)([^/]+)\/\d{4}-\d\d-\d\d\.json$/;
const INDEXES = { channels: "imported", groups: "private", mpims: "direct", dms: "direct" } as const;
/** The other subtypes are notices. */
const WRITTEN = [
  "file_share",
  "file_comment",
  "thread_broadcast",
  "reply_broadcast",
  "me_message",
  "bot_message",
];
/** Links to files carry a token that opens them. */
const EXPORT_TOKEN = /[?&](amp;)?t=xox[a-z]-[\w-]+/g;

/** A field that is missing, or of another type in some year's exports, counts as absent. */
const text = z.string().transform(storable).optional().catch(undefined);
const profile = z.object({ display_name: text, real_name: text, name: text });
const userSchema = profile.extend({ id: z.string(), profile: profile.optional().catch(undefined) });
const channelSchema = z.object({ id: z.string(), name: text });
const ts = z.string().regex(/^\d{1,11}(\.\d+)?$/);

const messageSchema = z.object({
  ts,
  subtype: text,
  text,
  user: text,
  bot_id: text,
  username: text,
  reactions: z.array(z.object({ name: z.string(), users: z.array(z.string()).catch([]) })).catch([]),
  thread_ts: text,
  user_profile: profile.optional().catch(undefined),
  edited: z.object({ ts }).optional().catch(undefined),
  comment: z.object({ user: text, comment: text }).optional().catch(undefined),
  attachments: z.array(attachmentSchema).catch([]),
  blocks: blocksSchema,
});

type RawMessage = z.infer<typeof messageSchema>;

interface Directory {
  /** By the name of their folder. */
  channels: Map<string, ExportChannel>;
  /** Members and channels, by id. */
  names: Map<string, string>;
  problems: string[];
}

const nameIn = (given: z.infer<typeof profile> | undefined): string | undefined =>
  given?.display_name || given?.real_name || given?.name;
const timeOf = (given: string): number => Math.floor(Number(given) * 1000);

/** A day holds few enough messages to be read whole. Gives the problem in their place, if there is one. */
async function readList(file: ExportFile): Promise<unknown[] | string> {
  if (file.bytes > MOST.unpackedBytes) {
    return `${file.place} is over ${megabytes(MOST.unpackedBytes)}, which is the most for one file of a Slack export.`;
  }
  try {
    return z.array(z.unknown()).parse(JSON.parse(decodeText(await buffer(await file.open()), file.place)));
  } catch {
    return `${file.place} is damaged: it is not a list in JSON. Download the export again.`;
  }
}

async function readDirectory(files: ExportFile[], root: string): Promise<Directory> {
  const directory: Directory = { channels: new Map(), names: new Map(), problems: [] };
  const read = async <T>(index: string, schema: z.ZodType<T>): Promise<T[]> => {
    const file = files.find(({ name }) => name === `${root}${index}.json`);
    const list = file ? await readList(file) : [];
    if (typeof list === "string") {
      directory.problems.push(list);
      return [];
    }
    return list.flatMap((item) => schema.safeParse(item).data ?? []);
  };
  for (const user of [...(await read("users", userSchema)), ...(await read("org_users", userSchema))]) {
    directory.names.set(user.id, nameIn(user.profile) ?? nameIn(user) ?? user.id);
  }
  for (const [index, origin] of Object.entries(INDEXES)) {
    for (const { id, name = id } of await read(index, channelSchema)) {
      directory.channels.set(name.normalize(), { id, name, parent: null, origin });
      // As in Slack, a link to a private channel does not give its name away.
      if (origin === "imported") {
        directory.names.set(id, name);
      }
    }
  }
  return directory;
}

function toRecord(raw: RawMessage, channel: ExportChannel, { names }: Directory): ExportRecord {
  const withName = (tag: string, sign: string, id: string): string =>
    names.has(id) ? `<${sign}${id}|${names.get(id)?.replace(/[<>]/g, "")}>` : tag;
  const plain = (marked: string): string =>
    plainText(marked.replace(EXPORT_TOKEN, "").replace(/<([@#])(\w+)>/g, withName));
  const text = archivedText({
    text: plain(raw.comment?.comment || raw.text || ""),
    quotes: quotesOf(raw, plain),
  });
  if (text === "" || (raw.subtype && !WRITTEN.includes(raw.subtype))) {
    return NOTICE;
  }
  const user = raw.user ?? raw.comment?.user;
  const author = names.get(user ?? "") ?? nameIn(raw.user_profile) ?? raw.username ?? user;
  // An old upload has the id of the app that a member used for it.
  const isBot = user === "USLACKBOT" || raw.subtype === "bot_message" || Boolean(raw.bot_id && !raw.subtype);
  const message = {
    id: raw.ts,
    text,
    channel: channel.id,
    author: author ? storable(author) : null,
    member: isBot ? null : user,
    ts: timeOf(raw.ts),
    edited: raw.edited ? timeOf(raw.edited.ts) : 0,
    thread: raw.thread_ts && raw.thread_ts !== raw.ts ? raw.thread_ts : null,
    reactions: raw.reactions.map(({ name, users }) => ({ emoji: name, members: users })),
    isImported: true,
  };
  return { kind: "message", message, channel, isBot };
}

/** The folders, each ending in a slash or empty, that a workspace's export lies in. Zipping it again adds one. */
export function slackRoots(files: ExportFile[]): string[] {
  const roots = files.flatMap(
    ({ name }) => name.match(/^(.*\/|)(channels|groups|dms|users)\.json$/)?.[1] ?? [],
  );
  return [...new Set(roots)].filter((root) => files.some(({ name }) => name.match(DAY_FILE)?.[1] === root));
}

export async function* readSlackExport(files: ExportFile[], root: string): AsyncGenerator<ExportRecord> {
  const directory = await readDirectory(files, root);
  for (const problem of directory.problems) {
    yield { kind: "problem", problem };
  }
  for (const file of files) {
    const [, above, folder] = file.name.match(DAY_FILE) ?? [];
    // Under the wrong id, a channel would be imported a second time once the index is whole.
    const isUnlisted = directory.problems.length > 0 && !directory.channels.has(folder ?? "");
    if (above !== root || !folder || isUnlisted) {
      continue;
    }
    const channel: ExportChannel = directory.channels.get(folder) ?? {
      id: folder,
      name: folder,
      parent: null,
      origin: /^(mpdm-|D[A-Z\d]{8,}$)/.test(folder) ? "direct" : "imported",
    };
    const list = await readList(file);
    if (typeof list === "string") {
      yield { kind: "problem", problem: list };
      continue;
    }
    for (const [index, item] of list.entries()) {
      const raw = messageSchema.safeParse(item).data;
      yield raw
        ? toRecord(raw, channel, directory)
        : { kind: "problem", problem: `${file.place}, message ${index + 1}: It has no valid ts.` };
    }
  }
}
