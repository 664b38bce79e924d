import { afterAll, TestRunner, vi } from "vitest";
import { cleanUp } from "./cleanups.ts";
import { withholdLanguageModel } from "./withhold-language-model.ts";

// Tests use the model files that were fetched before the run, and none of the developer's other settings.
for (const name of Object.keys(process.env)) {
  if (
    /^(NO_COLOR$|(HTTPS?|ALL|NO)_PROXY$|(https?|all|no)_proxy$|FORCE_COLOR$|LLM_|ENCODER_|VISION_|DISCORD_|SLACK_|REDIS_|WINNOW_(?!MODEL_DIR))/.test(
      name,
    )
  ) {
    delete process.env[name];
  }
}
process.env.HF_HUB_OFFLINE = "1";
// Files run side by side, and a model with several threads slows many times over when it has to share a core.
process.env.LLM_THREADS = "1";
process.env.LLAMA_ARG_THREADS = "1";
// Libraries behave otherwise where this is set, so a run on a developer's machine sets it too.
process.env.CI = "true";

if (!TestRunner.matchesTags(["language-model"])) {
  withholdLanguageModel();
}

// The next test file runs in the same process.
afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  await cleanUp();
});
