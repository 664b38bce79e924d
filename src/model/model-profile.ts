import { readFileSync } from "node:fs";
import { z } from "zod";
import { packageFile } from "../base/package-file.ts";
import { type CallFormat, GENERAL_FORMAT, TUNED_FORMAT } from "./call-format.ts";

/** What a model has been trained on, which decides how it is prompted. */
export interface ModelProfile {
  format: CallFormat;
  /** The tools that were in its training set. It is shown the worked examples of every other tool. */
  learntTools: ReadonlySet<string>;
}

export const STOCK_MODEL: ModelProfile = { format: GENERAL_FORMAT, learntTools: new Set() };

/** Winnow's adapter, and any that an operator has trained from it. */
export const TUNED_MODEL: ModelProfile = {
  format: TUNED_FORMAT,
  learntTools: new Set(
    z.array(z.string()).parse(JSON.parse(readFileSync(packageFile("models/learnt-tools.json"), "utf8"))),
  ),
};
