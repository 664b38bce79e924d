import { WinnowError } from "../base/errors.ts";

/** The limits on one document or picture. docs/limits.md lists them. */
export const MOST = {
  bytes: 100_000_000,
  pages: 1000,
  scannedPages: 50,
  pixels: 120_000_000,
  unpackedBytes: 200_000_000,
  memoryBytes: 2_000_000_000,
  /** For the whole of a file, or for one scanned page. */
  seconds: 120,
};

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6)} MB`;

/** `problem` follows the file's name. */
export const refusal = (name: string, problem: string): WinnowError =>
  new WinnowError("invalid_input", `${name} ${problem}`);

export const pastLimit = (name: string, problem: string): WinnowError =>
  new WinnowError("too_long", `${name} ${problem}`);

export const damaged = (name: string, kind: string): WinnowError =>
  refusal(name, `is a damaged or incomplete ${kind}. Save or download it again.`);

export const encrypted = (name: string): WinnowError =>
  refusal(name, "is protected by a password. Save a copy without one.");
