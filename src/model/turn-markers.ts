import { readFileSync } from "node:fs";
import { packageFile } from "../base/package-file.ts";
import type { AdapterFacts } from "./base-model.ts";
import { profileText } from "./model-profile.ts";

/** The special tokens around a turn: `start`, the speaker's role, `afterRole`, what is said, and `end`. */
interface TurnMarkers {
  start: string;
  afterRole: string;
  end: string;
}

const GRANITE: TurnMarkers = {
  start: "<|start_of_role|>",
  afterRole: "<|end_of_role|>",
  end: "<|end_of_text|>",
};
const CHATML: TurnMarkers = { start: "<|im_start|>", afterRole: "\n", end: "<|im_end|>" };

/** An adapter is trained with its base's own markers. `architecture` is as in the base's GGUF file. */
export const turnMarkersOf = (architecture: string): TurnMarkers =>
  architecture === "granite" ? GRANITE : CHATML;

/**
 * A template for a model server. Those in models/ are written with Granite's markers, and another base gets its own.
 * A comment in it holds the model's profile, since a server tells its template and little else.
 */
export function tunedTemplate(
  file: "chat-template.jinja" | "Modelfile",
  { architecture, profile }: AdapterFacts,
): string {
  const { start, afterRole, end } = turnMarkersOf(architecture);
  return readFileSync(packageFile(`models/${file}`), "utf8")
    .replace("PROFILE", profileText(profile))
    .replaceAll(GRANITE.start, start)
    .replaceAll(GRANITE.afterRole, afterRole)
    .replaceAll(GRANITE.end, end);
}
