import { parse } from "yaml";
import { messageOf, WinnowError } from "../base/errors.ts";
import { readTextFile } from "./text-file.ts";

/** Reads YAML, and so JSON too. `name` is for errors. */
export function parseDocument(text: string, name: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    const reason = messageOf(error).split("\n")[0]?.replace(/:$/, "");
    throw new WinnowError("invalid_input", `${name} is not valid YAML or JSON: ${reason}. Correct it there.`);
  }
}

export function readDocument(path: string): unknown {
  return parseDocument(readTextFile(path), path);
}
