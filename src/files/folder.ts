import { accessSync, constants, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** What systems and office programs leave in a folder. */
const CLUTTER = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;

/** A folder that cannot be opened is treated as a file, so that it fails with its own error message. */
export function isOpenFolder(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** In the order in which people number files, so that 2 comes before 10. Links to folders are not followed. */
function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !CLUTTER.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .filter((entry) => entry.isDirectory() || entry.isFile() || entry.isSymbolicLink())
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() && isOpenFolder(path) ? filesUnder(path) : path;
    });
}

/** The file at the path, or all the files in the folder there. */
export const filesAt = (path: string): string[] => (isOpenFolder(path) ? filesUnder(path) : [path]);
