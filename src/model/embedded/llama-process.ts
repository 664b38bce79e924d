// The program of the embedded model's process. A crash of llama.cpp ends this, and leaves the bot running.

import { messageOf } from "../../base/errors.ts";
import { Lazy } from "../../base/lazy.ts";
import { createLogger } from "../../log/logger.ts";
import type { Settings } from "../../settings.ts";
import { serveParent } from "../../work/child-process.ts";
import type { ModelProfile } from "../model-profile.ts";
import { answerCompletion } from "./completion-endpoint.ts";
import { type EngineOptions, LlamaEngine } from "./llama-engine.ts";

export type LlamaOptions = EngineOptions & Pick<Settings, "logLevel" | "logText">;
/** Without a body, the model is only loaded. */
export type LlamaJob = { body?: string };
export type LlamaAnswer = { profile: ModelProfile; status?: number; body?: string } | { problem: string };

const options: LlamaOptions = JSON.parse(process.argv[2] ?? "");
const engine = new Lazy(() => LlamaEngine.load(options, createLogger(options)));
// The process may have been started ahead of its first job, which then reports any failure.
engine.get().catch(() => {});

async function answer({ body }: LlamaJob, signal: AbortSignal): Promise<LlamaAnswer> {
  const loaded = await engine.get();
  const response = body === undefined ? undefined : await answerCompletion(loaded, body, signal);
  return { profile: loaded.profile, status: response?.status, body: await response?.text() };
}

serveParent((job: LlamaJob, signal) =>
  answer(job, signal).catch((error: unknown) => ({ problem: messageOf(error) })),
);
