import type { Readable } from "node:stream";
import type { ImportedChannel } from "../archive/channel-store.ts";
import type { Message } from "../archive/message.ts";

export type ExportChannel = Omit<ImportedChannel, "readers">;

/** One record of an export. */
export type ExportRecord =
  | { kind: "message"; message: Message; channel: ExportChannel; isBot: boolean }
  /** Such as "Ana has joined", or a picture posted without words. */
  | { kind: "notice" }
  | { kind: "problem"; problem: string };

export const NOTICE: ExportRecord = { kind: "notice" };

/** A file by itself, in a folder or in a ZIP. */
export interface ExportFile {
  /** Its path below the folder or in the ZIP, with forward slashes. */
  name: string;
  /** What to call it in an error. */
  place: string;
  bytes: number;
  open(): Promise<Readable>;
}
