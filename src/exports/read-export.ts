import { existsSync, statSync } from "node:fs";
import { refusal } from "../files/limits.ts";
import { isDiscordCsv, readDiscordCsv } from "./discord-csv.ts";
import { isDiscordJson, readDiscordJson } from "./discord-json.ts";
import type { ExportFile, ExportRecord } from "./export-record.ts";
import { fileAt, type Listing, listFolder, listZip } from "./listing.ts";
import { startOf } from "./open-text.ts";
import { readSlackExport, slackRoots } from "./slack.ts";

/** Every Office file is a ZIP that holds this. */
const OFFICE_INDEX = "[Content_Types].xml";

const SLACK_DAY = /\d{4}-\d\d-\d\d\.json$/;
const SLACK_TIME = /"ts": ?"\d{10}\.\d{6}"/;

/** A chat export that has been recognised, and not yet read. */
export interface ChatExport {
  /** What its files take when unpacked. */
  bytes: number;
  /** `onRead` is told of the bytes as they are read. It can be gone through once. */
  entries(onRead: (bytes: number) => void): AsyncGenerator<ExportRecord>;
}

type Reader = (file: ExportFile) => AsyncGenerator<ExportRecord>;

async function discordReaderFor(file: ExportFile, locale: string | undefined): Promise<Reader | undefined> {
  const start = await startOf(file).catch(() => "");
  if (isDiscordCsv(start)) {
    return (each) => readDiscordCsv(each, start, locale);
  }
  return isDiscordJson(start) ? readDiscordJson : undefined;
}

function metered(file: ExportFile, onRead: (bytes: number) => void): ExportFile {
  const open: ExportFile["open"] = async () =>
    (await file.open()).map((bytes: Buffer) => {
      onRead(bytes.length);
      return bytes;
    });
  return { ...file, open };
}

async function exportIn(
  { files, close }: Listing,
  locale: string | undefined,
): Promise<ChatExport | undefined> {
  const candidates = files.filter(({ name }) => files.length === 1 || /\.(json|csv)$/i.test(name));
  const roots = files.length > 1 ? slackRoots(candidates) : [];
  const readers = new Map<ExportFile, Reader>();
  const strangers: ExportFile[] = [];
  for (const file of candidates.filter(({ name }) => !roots.some((root) => name.startsWith(root)))) {
    const reader = await discordReaderFor(file, locale);
    if (reader) {
      readers.set(file, reader);
    } else {
      strangers.push(file);
    }
  }
  if (roots.length + readers.size === 0) {
    close();
    return undefined;
  }
  return {
    bytes: candidates.reduce((sum, { bytes }) => sum + bytes, 0),
    async *entries(onRead) {
      try {
        for (const root of roots) {
          yield* readSlackExport(
            candidates.map((file) => metered(file, onRead)),
            root,
          );
        }
        for (const [file, read] of readers) {
          yield* read(metered(file, onRead));
        }
        for (const { place } of strangers) {
          yield {
            kind: "problem",
            problem: `${place} is no chat export, or is damaged. If it holds rows, import it by itself.`,
          };
        }
      } finally {
        close();
      }
    },
  };
}

/** Goes by what a file, folder or ZIP holds. Undefined for a file that is no export, and may be a table of rows. */
export async function openExport(path: string, locale?: string): Promise<ChatExport | undefined> {
  const kind = existsSync(path) ? statSync(path) : undefined;
  if (!kind?.isDirectory() && !kind?.isFile()) {
    return undefined;
  }
  const isZip = kind.isFile() && /^PK\p{Cc}{2}/u.test(await startOf(fileAt(path)).catch(() => ""));
  if (kind.isFile() && !isZip) {
    if (SLACK_DAY.test(path) && SLACK_TIME.test(await startOf(fileAt(path)).catch(() => ""))) {
      throw refusal(
        path,
        "is one day of a Slack export, and does not name its channel or people. Give the whole export.",
      );
    }
    return exportIn({ files: [fileAt(path)], close: () => {} }, locale);
  }
  const listing = isZip ? await listZip(path) : listFolder(path);
  const found = await exportIn(listing, locale);
  if (found || listing.files.some(({ name }) => name === OFFICE_INDEX)) {
    return found;
  }
  throw refusal(
    path,
    "holds no chat export. Give the whole of a Slack export, which has a channels.json, or DiscordChatExporter's JSON or CSV.",
  );
}
