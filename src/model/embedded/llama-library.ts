import { getLlama, type Llama, LlamaLogLevel } from "node-llama-cpp";
import type { Logger } from "../../log/logger.ts";

/** The only prebuilt llama.cpp for Apple Silicon has Metal. To stay on the CPU there, give the GPU no layers. */
export const gpuToLoad = (mayUseGpu: boolean, { platform, arch } = process): "auto" | false =>
  (mayUseGpu || (platform === "darwin" && arch === "arm64")) && "auto";

/** Loads llama.cpp, and falls back to the CPU if no GPU works. */
export function loadLibrary(logger: Logger, mayUseGpu = false): Promise<Llama> {
  return getLlama({
    gpu: gpuToLoad(mayUseGpu),
    build: "never",
    progressLogs: false,
    logLevel: LlamaLogLevel.error,
    logger: (_, message) => logger.debug({ text: message }, "llama.cpp"),
  });
}
