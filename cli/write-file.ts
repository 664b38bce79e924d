import { accessSync, constants, mkdirSync, renameSync, rmSync, type Stats, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { codeOf, WinnowError } from "../src/base/errors.ts";

const cannotWrite = (path: string, reason: string | undefined): WinnowError =>
  new WinnowError(
    "storage_failed",
    `Cannot write ${path} (${reason}). Name a file in a folder that exists, and that you can write to.`,
  );

export function checkWritable(path: string): void {
  let existing: Stats | undefined;
  try {
    accessSync(dirname(path), constants.W_OK);
    existing = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw cannotWrite(path, codeOf(error));
  }
  if (existing && !existing.isFile()) {
    throw cannotWrite(path, "it is not a plain file");
  }
}

/** Checks the path at once, so that no long work is lost to it. What it returns writes the file whole, or not at all. */
export function fileWriter(
  path: string,
): (content: string | Uint8Array | AsyncIterable<Uint8Array>) => Promise<void> {
  checkWritable(path);
  return async (content) => {
    const draft = `${path}.${process.pid}.part`;
    try {
      await writeFile(draft, content);
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error instanceof WinnowError ? error : cannotWrite(path, codeOf(error));
    }
  };
}

export function makeFolder(path: string, mode?: number): void {
  try {
    mkdirSync(path, { recursive: true, mode });
  } catch (error) {
    throw new WinnowError(
      "storage_failed",
      `Cannot make the folder ${path} (${codeOf(error)}). Name another.`,
    );
  }
}
