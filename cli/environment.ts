import { statSync } from "node:fs";
import { parse as parseEnvFile } from "dotenv";
import { readTextFile } from "../src/files/text-file.ts";

/** Variables that are set win over those in a `.env` file in the working folder. */
export function readEnvironment(): NodeJS.ProcessEnv {
  const hasFile = statSync(".env", { throwIfNoEntry: false })?.isFile();
  return { ...(hasFile && parseEnvFile(readTextFile(".env"))), ...process.env };
}
