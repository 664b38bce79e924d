import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const root = dirname(createRequire(import.meta.url).resolve("#package"));

/** The path of a file that ships with Winnow, whether this code runs from its source or from `dist`. */
export function packageFile(path: string): string {
  return join(root, path);
}

export function about(): { version: string; description: string } {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  return { version, description };
}
