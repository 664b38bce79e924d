import { isUtf8 } from "node:buffer";
import { createReadStream, readdirSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import yauzl from "yauzl";
import { damaged, encrypted } from "../files/limits.ts";
import type { ExportFile } from "./export-record.ts";

/** What macOS adds when it zips a folder, and the media that an exporter saves beside its files. */
const CLUTTER = /(^|\/)(__MACOSX|\.[^/]+|[^/]*_Files|__uploads)(\/|$)/;

export interface Listing {
  /** In the order of their names. */
  files: ExportFile[];
  close(): void;
}

const inOrder = (files: ExportFile[]): ExportFile[] =>
  files.filter(({ name }) => !CLUTTER.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));

export function fileAt(path: string, name = basename(path)): ExportFile {
  return { name, place: path, bytes: statSync(path).size, open: async () => createReadStream(path) };
}

export function listFolder(folder: string): Listing {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => fileAt(join(folder, path), path.replaceAll(sep, "/").normalize()));
  return { files: inOrder(files), close: () => {} };
}

/** Nothing is unpacked until it is opened, and nothing is ever written to the disk. */
export async function listZip(path: string): Promise<Listing> {
  const zip = await yauzl
    .openPromise(path, { autoClose: false })
    .catch(() => Promise.reject(damaged(path, "ZIP file")));
  const entries: yauzl.Entry[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      entries.push(entry);
    }
  } catch {
    zip.close();
    throw damaged(path, "ZIP file");
  }
  if (entries.some((entry) => entry.isEncrypted())) {
    zip.close();
    throw encrypted(path);
  }
  const files = entries.map((entry): ExportFile => {
    // Slack writes names in UTF-8 without always saying so.
    const given = isUtf8(entry.fileNameRaw) ? entry.fileNameRaw.toString() : entry.fileName;
    const name = given.replaceAll("\\", "/").normalize();
    return {
      name,
      place: `${path}, ${name}`,
      bytes: entry.uncompressedSize,
      open: () => zip.openReadStreamPromise(entry),
    };
  });
  return { files: inOrder(files.filter(({ name }) => !name.endsWith("/"))), close: () => zip.close() };
}
