import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const root = dirname(createRequire(import.meta.url).resolve("#package"));

/** The path of a file that ships with Winnow, whether this code runs from its source or from `dist`. */
export function packageFile(path: string): string {
  return join(root, path);
}
