import { accessSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { codeOf, WinnowError } from "../src/errors.ts";

const cannotWrite = (path: string, reason: string | undefined): WinnowError =>
  new WinnowError(
    "storage_failed",
    `Cannot write ${path} (${reason}). Name a file in a folder that exists, and that you can write to.`,
  );

/** Checks the path at once, so that no long work is lost to it. What it returns writes the file whole, or not at all. */
export function fileWriter(path: string): (text: string) => void {
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, codeOf(error));
  }
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    throw cannotWrite(path, "it is not a plain file");
  }
  return (text) => {
    const draft = `${path}.${process.pid}.part`;
    try {
      writeFileSync(draft, text);
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw cannotWrite(path, codeOf(error));
    }
  };
}
