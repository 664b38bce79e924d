import { existsSync, statSync } from "node:fs";
// Node 20's own parseEnv loses the variable that follows an indented comment or a stray line.
import { parse as parseEnvFile } from "dotenv";
import { readTextFile } from "../src/files/text-file.ts";

/** Child processes inherit the environment, and with these a folder's `.env` could make them run any code. */
const LOADS_CODE = /^(NODE_(OPTIONS|PATH)$|LD_|DYLD_)/i;

/**
 * Adds the file's variables to the environment, where custom tools can read them too. Variables that are
 * already set win.
 */
export function loadEnvFile(path = ".env", environment = process.env): void {
  if (!existsSync(path) || !statSync(path).isFile()) {
    return;
  }
  for (const [name, value] of Object.entries(parseEnvFile(readTextFile(path)))) {
    if (!LOADS_CODE.test(name)) {
      environment[name] ??= value;
    }
  }
}
