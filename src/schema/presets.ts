import { readdirSync } from "node:fs";
import { readDocument } from "../files/document.ts";
import { packageFile } from "../package-file.ts";

const PRESET_NAMES = readdirSync(packageFile("data/schemas")).map((file) => file.replace(".yaml", ""));

let presets: Map<string, unknown> | undefined;

/** The extraction schemas that every community has, by name. */
export function presetSchemas(): ReadonlyMap<string, unknown> {
  presets ??= new Map(
    PRESET_NAMES.map((name) => [name, readDocument(packageFile(`data/schemas/${name}.yaml`))]),
  );
  return presets;
}
