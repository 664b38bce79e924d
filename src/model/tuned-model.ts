import { type ModelStore, UnwritableFolder } from "../downloads/model-store.ts";
import type { Logger } from "../log/logger.ts";
import { adapterHash, type ModelChoice, type ModelPaths, modelPaths, SHIPPED_ADAPTER } from "./adapter.ts";
import { BASE_VERSION, fetchBase } from "./base-model.ts";

/** Granite loses much at four bits. */
const PRECISION = "q8_0";

const mergedFile = (): string => `tuned-${BASE_VERSION}-${adapterHash({})?.slice(0, 8)}-${PRECISION}.gguf`;

/** Winnow's own model, if it has been merged already. */
export async function findMerged(store: ModelStore): Promise<ModelPaths | undefined> {
  const base = await store.findDerived(mergedFile());
  return base === undefined ? undefined : { base, adapter: undefined };
}

/**
 * The files that the embedded model is loaded from. Winnow's own adapter is merged into its base once, which
 * makes it faster. Files that the operator names are run as they are.
 */
export async function pathsToLoad(
  choice: ModelChoice,
  store: ModelStore,
  logger: Logger,
): Promise<ModelPaths> {
  if (choice.llmModel || choice.llmAdapter) {
    return modelPaths(choice, store);
  }
  try {
    const base = await store.derive({
      file: mergedFile(),
      replaces: /^tuned-[\da-f]{8}-[\da-f]{8}-\w+\.gguf/,
      async *bytes(onProgress) {
        const { mergedModel } = await import("./export/merge.ts");
        const stock = await fetchBase(store);
        yield* mergedModel({ base: stock, adapter: SHIPPED_ADAPTER, precision: PRECISION, onProgress });
      },
    });
    return { base, adapter: undefined };
  } catch (error) {
    if (!(error instanceof UnwritableFolder)) {
      throw error;
    }
    const paths = await modelPaths(choice, store);
    logger.warn(
      `The adapter could not be merged into its base, so the model runs more slowly. ${error.message}`,
    );
    return paths;
  }
}
