import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { TextDecoder } from "@exodus/bytes/encoding-lite.js";
import { analyse } from "chardet";
import { codeOf, WinnowError } from "../base/errors.ts";
import { megabytes, pastLimit, refusal } from "./limits.ts";

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist. Check the path.",
  ENOTDIR: "does not exist. Check the path.",
  EISDIR: "is a folder. Name a file in it.",
  EACCES: "may not be read by this user. Check its permissions.",
};
const MOST_BYTES = 500_000_000;
/** So much of a file's start is enough to tell what it is. */
const SAMPLE_BYTES = 65_536;
/** How a PDF, a ZIP, a WebP picture and an old Office file begin. Their first bytes may look like text. */
const SIGNATURE = /^\s*%PDF-|^PK\p{Cc}{2}|^RIFF.{4}WEBP|^ÐÏ\p{Cc}à/su;

/**
 * chardet tells the Unicode encodings apart. It gets only the file's start, since it takes half a second a megabyte,
 * and its guesses at code pages are not used, since it takes short UTF-8 texts for them.
 */
export function decoderFor(bytes: Buffer): InstanceType<typeof TextDecoder> {
  const unicode = analyse(bytes.subarray(0, 2048)).find(
    ({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence >= 50,
  );
  return new TextDecoder(unicode?.name ?? (isUtf8(bytes) ? "utf-8" : "windows-1252"));
}

/** Tells a text file from a document or a picture. A log may hold colour codes, and zeros where a machine crashed. */
export function isText(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const text = decoderFor(sample).decode(sample);
  const controls = text.match(/\0+|(?![\s\P{ASCII}])\p{Cc}(?!\[)/gu)?.length ?? 0;
  return !SIGNATURE.test(text) && controls <= 2 + text.length / 20;
}

/** Reads UTF-8, UTF-16 or Windows-1252. `name` is for errors. */
export function decodeText(bytes: Buffer, name: string): string {
  if (bytes.length > MOST_BYTES) {
    throw tooLarge(name);
  }
  if (!isText(bytes)) {
    throw refusal(name, "is not a text file. Save it as UTF-8 text or CSV first.");
  }
  return decoderFor(bytes).decode(bytes);
}

const tooLarge = (name: string): WinnowError =>
  pastLimit(name, `is over ${megabytes(MOST_BYTES)}. Split it into parts.`);

export function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size > MOST_BYTES) {
      throw tooLarge(path);
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof WinnowError) {
      throw error;
    }
    const code = codeOf(error) ?? "unknown error";
    throw refusal(path, READ_PROBLEMS[code] ?? `cannot be read (${code}).`);
  }
}

export const readTextFile = (path: string): string => decodeText(readBytes(path), path);
