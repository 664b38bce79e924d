import { ModelStore } from "../../src/downloads/model-store.ts";
import { createLogger } from "../../src/log/logger.ts";
import { fetchBase } from "../../src/model/base-model.ts";
import { readSettings } from "../../src/settings.ts";
import { RowMaker } from "../../src/training/row-maker.ts";
import { later } from "../cleanups.ts";

export async function openRowMaker() {
  const settings = readSettings(process.env);
  const maker = await RowMaker.open(await fetchBase(new ModelStore(settings)), createLogger(settings));
  later(() => maker.close());
  return maker;
}
