import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { codeOf, WinnowError } from "../../src/base/errors.ts";

/** Writes beside the path and then renames, so that an interrupted run leaves no half of a file. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new WinnowError(
      "storage_failed",
      `Cannot write ${path} (${codeOf(error)}). Name a folder that you can write to, with room to spare.`,
      { cause: error },
    );
  }
}
