import { getLlama, type Llama, LlamaLogLevel } from "node-llama-cpp";
import type { Logger } from "../../logger.ts";

export function loadLibrary(logger: Logger): Promise<Llama> {
  return getLlama({
    gpu: false,
    build: "never",
    progressLogs: false,
    logLevel: LlamaLogLevel.error,
    logger: (_, message) => logger.debug({ text: message }, "llama.cpp"),
  });
}
