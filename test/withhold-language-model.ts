import { mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, afterEach, inject } from "vitest";
import { packageFile } from "../src/base/package-file.ts";

/** Each worker has its own, so that the right test is blamed. It outlasts the run, since it caches vectors. */
const folder = packageFile(`node_modules/.cache/winnow/models-${process.env.VITEST_POOL_ID}`);

/** The model store makes a folder for a download before it finds that it is offline. */
function takeAttemptedDownloads() {
  const attempts = readdirSync(folder).filter((name) => name.endsWith(".download"));
  for (const name of attempts) {
    rmSync(join(folder, name), { recursive: true });
  }
  return attempts;
}

function failOnAttemptedDownloads() {
  const attempts = takeAttemptedDownloads();
  if (attempts.length > 0) {
    throw new Error(
      `This test asked for a model that the run leaves out (${attempts.join(", ")}). ` +
        'Give it a scripted model (test/servers/model-server.ts), or the tag "language-model".',
    );
  }
}

/**
 * Gives the tests, and the processes that they start, a model folder that holds only the encoder. A test that asks
 * for the language model fails, even where the product would carry on without it.
 */
export function withholdLanguageModel() {
  mkdirSync(folder, { recursive: true });
  for (const path of inject("encoderFiles")) {
    const link = join(folder, basename(path));
    rmSync(link, { force: true });
    symlinkSync(path, link);
  }
  process.env.WINNOW_MODEL_DIR = folder;
  takeAttemptedDownloads();
  afterEach(failOnAttemptedDownloads);
  afterAll(failOnAttemptedDownloads);
}
