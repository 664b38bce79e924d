import { getLlama, type Llama, LlamaLogLevel } from "node-llama-cpp";
import type { Logger } from "../../logger.ts";

export async function loadLibrary(logger: Logger): Promise<Llama> {
  // The library tries its binary in a forked process, which cannot start with the flag of `node -e` modules.
  const { execArgv } = process;
  process.execArgv = execArgv.filter((flag) => !flag.startsWith("--input-type="));
  try {
    return await getLlama({
      gpu: false,
      build: "never",
      progressLogs: false,
      logLevel: LlamaLogLevel.error,
      logger: (_, message) => logger.debug({ text: message }, "llama.cpp"),
    });
  } finally {
    process.execArgv = execArgv;
  }
}
