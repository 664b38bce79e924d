import { readdirSync } from "node:fs";
import { once } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import { readDocument } from "../files/document.ts";

const PRESET_NAMES = readdirSync(packageFile("data/schemas")).map((file) => file.replace(".yaml", ""));

/** The extraction schemas that every community has, by name. */
export const presetSchemas = once(
  (): ReadonlyMap<string, unknown> =>
    new Map(PRESET_NAMES.map((name) => [name, readDocument(packageFile(`data/schemas/${name}.yaml`))])),
);
