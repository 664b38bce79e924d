import { getLlama, type Llama, LlamaLogLevel } from "node-llama-cpp";
import type { Logger } from "../../log/logger.ts";

/** Loads llama.cpp, and falls back to the CPU if no GPU works. */
export function loadLibrary(logger: Logger, mayUseGpu = false): Promise<Llama> {
  return getLlama({
    gpu: mayUseGpu && "auto",
    build: "never",
    progressLogs: false,
    logLevel: LlamaLogLevel.error,
    logger: (_, message) => logger.debug({ text: message }, "llama.cpp"),
  });
}
