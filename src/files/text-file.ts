import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import iconv from "iconv-lite";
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

const countOf = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;

/** A log may hold a few broken characters, or be cut off in the middle of one. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const text = bytes.toString();
  return countOf(/\uFFFD/g, text) < countOf(/[^\p{ASCII}\uFFFD]/gu, text);
}

export function encodingOf(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) {
    return third === 0 && fourth === 0 ? "utf-32le" : "utf-16le";
  }
  if (first === 0 && second === 0 && third === 0xfe) {
    return "utf-32be";
  }
  if (first && second === 0) {
    return "utf-16le";
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return "utf-16be";
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
}

export function isText(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const encoding = encodingOf(sample);
  const text = iconv.decode(sample, encoding);
  const isSigned = /^\s*%PDF-|^PK\p{Cc}{2}|^RIFF.{4}WEBP/su.test(text);
  // A log may hold colour codes, and a run of zeros where a machine crashed.
  const controls = countOf(/(?![\s\0])\p{Cc}(?!\[)/gu, text);
  const zeros = text.includes("\0") && (encoding !== "utf-8" || countOf(/\0/g, text) > text.length / 2);
  return !isSigned && !zeros && controls <= 2 + text.length / 20;
}

/** Western languages have an accent here and there. In other code pages, whole words are beyond ASCII. */
function isOtherCodePage(text: string): boolean {
  const inRuns = text.match(/\P{ASCII}{4,}/gu)?.join("").length ?? 0;
  return inRuns > countOf(/\P{ASCII}/gu, text) / 2;
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. `name` is for errors. */
export function decodeText(bytes: Buffer, name: string): string {
  if (bytes.length > MOST_BYTES) {
    throw tooLarge(name);
  }
  if (!isText(bytes)) {
    throw refusal(name, "is not a text file. Save it as text or CSV first.");
  }
  const encoding = encodingOf(bytes);
  const text = iconv.decode(bytes, encoding);
  if (encoding === "windows-1252" && isOtherCodePage(text)) {
    throw refusal(
      name,
      "is in a code page that it does not name, such as a Cyrillic or Japanese one. Save it as UTF-8.",
    );
  }
  return text;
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
