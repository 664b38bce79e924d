import { readFile } from "node:fs/promises";
import { packageFile } from "../base/package-file.ts";
import { sha256 } from "../base/sha256.ts";
import { ENGLISH_ENCODER, isMultilingual } from "../encoder/embedded-models.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { Network, type StoredNetwork } from "../math/network.ts";
import { dot } from "../math/vector.ts";
import { closenessOn, cosineScaleOf, ENGLISH_SCALE } from "./closeness.ts";
import type { CoverModels } from "./documents/cover.ts";
import type { JudgeModels } from "./judge.ts";
import { Linker } from "./linker.ts";
import type { MatchModels } from "./match.ts";

/** What `npm run train:conversations` writes to models/conversations, a JSON file for each key. */
export interface StoredModels {
  linker: StoredNetwork;
  judge: Record<"roles" | "picker", StoredNetwork> & { encoder: { id: string } };
  matcher: Record<"same" | "helps" | "covers", StoredNetwork>;
  router: StoredNetwork;
}

export interface ConversationModels extends JudgeModels, MatchModels, CoverModels {
  linker: Linker;
  /** The chance that a message to Winnow is a question for the community, and no request for a tool. */
  router: Network;
  /** Changes with anything that changes how messages are linked or judged. */
  fingerprint: string;
}

/** The multilingual encoder has models of its own, and shares only the linker. Any other has the English encoder's. */
export function modelPath(name: keyof StoredModels, encoder: Encoder): string {
  const isOwn = name !== "linker" && isMultilingual(encoder);
  return packageFile(`models/conversations/${isOwn ? "multilingual/" : ""}${name}.json`);
}

export async function loadModels(encoder: Encoder): Promise<ConversationModels> {
  const read = (name: keyof StoredModels): Promise<string> => readFile(modelPath(name, encoder), "utf8");
  const texts = await Promise.all([read("linker"), read("judge"), read("matcher"), read("router")]);
  const { linker, judge, matcher, router }: StoredModels = {
    linker: JSON.parse(texts[0]),
    judge: JSON.parse(texts[1]),
    matcher: JSON.parse(texts[2]),
    router: JSON.parse(texts[3]),
  };
  const isEnglish = encoder.id === ENGLISH_ENCODER.id;
  const asEnglish = isEnglish ? dot : closenessOn(ENGLISH_SCALE, await cosineScaleOf(encoder));
  const usesVectors = encoder.id === judge.encoder.id;
  return {
    encoder,
    closeness: usesVectors ? dot : asEnglish,
    usesVectors,
    linker: new Linker(Network.load(linker), asEnglish, isEnglish),
    roles: Network.load(judge.roles),
    picker: Network.load(judge.picker),
    same: Network.load(matcher.same),
    helps: Network.load(matcher.helps),
    covers: Network.load(matcher.covers),
    router: Network.load(router),
    fingerprint: sha256([texts[0], texts[1], encoder.id].join()),
  };
}
