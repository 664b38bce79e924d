import { readFileSync } from "node:fs";
import { packageFile } from "../package-file.ts";

/** Everyday chat that is about nothing in particular. */
export const OFF_TOPIC_CHAT = readFileSync(packageFile("data/off-topic.txt"), "utf8")
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"));
