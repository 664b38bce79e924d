import { createLogger } from "../../src/logger.ts";
import { manifest } from "../../src/model/files/manifest.ts";
import { ModelStore } from "../../src/model/files/model-store.ts";
import { readSettings } from "../../src/settings.ts";
import { RowMaker } from "../../src/training/row-maker.ts";
import { later } from "../cleanups.ts";

export async function openRowMaker() {
  const settings = readSettings(process.env);
  const maker = await RowMaker.open(
    await new ModelStore(settings).fetch(manifest.base),
    createLogger(settings),
  );
  later(() => maker.close());
  return maker;
}
