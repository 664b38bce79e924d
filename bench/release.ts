import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { createWinnow, Winnow, WinnowOptions } from "../index.ts";
import { packageFile } from "../src/base/package-file.ts";
import type { Figure } from "./measure.ts";

type Models = Pick<WinnowOptions, "modelDir" | "llmModel">;

/** A built checkout of Winnow, which is used only through its command and its library. */
export class Program {
  readonly name: string;
  readonly #folder: string;
  readonly #models: Models;

  constructor(name: string, folder: string, models: Models = {}) {
    this.name = name;
    this.#folder = folder;
    this.#models = models;
  }

  /** Returns its standard output. */
  command(dataDir: string, ...args: string[]): string {
    const { modelDir, llmModel } = this.#models;
    const models = {
      ...(modelDir && { WINNOW_MODEL_DIR: modelDir }),
      ...(llmModel && { LLM_MODEL: llmModel }),
    };
    return execFileSync(process.execPath, [join(this.#folder, "dist/cli/main.js"), ...args], {
      env: { ...process.env, ...models, WINNOW_DATA_DIR: dataDir },
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
    });
  }

  async open(options: WinnowOptions): Promise<Winnow> {
    const library: { createWinnow: typeof createWinnow } = await import(
      pathToFileURL(join(this.#folder, "dist/index.js")).href
    );
    return library.createWinnow({ ...options, ...this.#models });
  }

  async using<T>(options: WinnowOptions, work: (winnow: Winnow) => Promise<T>): Promise<T> {
    const winnow = await this.open(options);
    try {
      return await work(winnow);
    } finally {
      await winnow.close();
    }
  }
}

export const current = new Program("now", packageFile("."));

/**
 * It has a model folder of its own, since each version removes the files that it takes to be outdated. Where the hub does
 * not serve its language model, `BENCH_RELEASE_MODEL` names a GGUF file to run in its place.
 */
export const releaseAt = (folder: string): Program =>
  new Program("Winnow 0.1", folder, {
    modelDir: join(folder, ".models"),
    llmModel: process.env.BENCH_RELEASE_MODEL,
  });

export const freshFolder = (within: string): string => mkdtempSync(join(within, "data-"));

/** Measures this checkout, and then the one in `BENCH_RELEASE` if that is set, each in a new data folder. */
export async function besideRelease(
  within: string,
  measure: (program: Program, dataDir: string) => Figure[] | Promise<Figure[]>,
): Promise<Figure[]> {
  const { BENCH_RELEASE } = process.env;
  const figures: Figure[] = [];
  for (const program of [current, ...(BENCH_RELEASE ? [releaseAt(BENCH_RELEASE)] : [])]) {
    const own = await measure(program, freshFolder(within));
    figures.push(...own.map(([what, value]): Figure => [`${what} (${program.name})`, value]));
  }
  return figures;
}
