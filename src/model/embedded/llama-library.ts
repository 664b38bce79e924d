import { getLlama, type Llama, LlamaLogLevel } from "node-llama-cpp";
import type { Logger } from "../../log/logger.ts";

/** Where no GPU is found that works, the processor does the work. */
export function loadLibrary(logger: Logger, mayUseGpu = false): Promise<Llama> {
  return getLlama({
    gpu: mayUseGpu && "auto",
    build: "never",
    progressLogs: false,
    logLevel: LlamaLogLevel.error,
    logger: (_, message) => logger.debug({ text: message }, "llama.cpp"),
  });
}
