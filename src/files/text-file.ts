import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { codeOf, WinnowError } from "../errors.ts";

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist. Check the path.",
  EISDIR: "is a folder. Name a file in it.",
  EACCES: "may not be read by this user. Check its permissions.",
};
const MOST_BYTES = 500_000_000;

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return "utf-16le";
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return "utf-16be";
  }
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. `name` is for errors. */
export function decodeText(bytes: Buffer, name: string): string {
  if (bytes.length > MOST_BYTES) {
    throw new WinnowError("too_long", `${name} is over 500 MB. Split it into parts.`);
  }
  const encoding = encodingOf(bytes);
  const text = iconv.decode(bytes, encoding);
  const isBinary =
    text.startsWith("%PDF-") ||
    (encoding !== "utf-8" && text.includes("\0")) ||
    text.startsWith("PK\x03\x04");
  if (isBinary) {
    throw new WinnowError("invalid_input", `${name} is not a text file. Save it as text or CSV first.`);
  }
  return text;
}

export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path), path);
  } catch (error) {
    if (error instanceof WinnowError) {
      throw error;
    }
    const code = codeOf(error) ?? "unknown error";
    throw new WinnowError("invalid_input", `${path} ${READ_PROBLEMS[code] ?? `cannot be read (${code}).`}`);
  }
}
