import { ModelStore } from "../../src/downloads/model-store.ts";
import { createLogger } from "../../src/log/logger.ts";
import { SHIPPED_ADAPTER } from "../../src/model/adapter.ts";
import { factsOf, fetchBase } from "../../src/model/base-model.ts";
import { readSettings } from "../../src/settings.ts";
import { RowMaker } from "../../src/training/row-maker.ts";
import { later } from "../cleanups.ts";

export async function openRowMaker(profile) {
  const settings = readSettings(process.env);
  const maker = await RowMaker.open(
    await fetchBase(new ModelStore(settings)),
    profile ?? (await factsOf(SHIPPED_ADAPTER)).profile,
    createLogger(settings),
  );
  later(() => maker.close());
  return maker;
}
