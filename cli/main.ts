#!/usr/bin/env node
import { CommanderError } from "commander";
import { codeOf, WinnowError } from "../src/base/errors.ts";
import { printable } from "../src/view.ts";
import { loadEnvFile } from "./environment.ts";
import { giveModelsHeadStart } from "./head-start.ts";

// A reader such as `head` may leave early, which is no failure of ours.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") {
    throw error;
  }
  process.exit();
});

try {
  const args = process.argv.slice(2);
  loadEnvFile();
  await giveModelsHeadStart(args);
  const { createProgram } = await import("./program.ts");
  if (args.length === 0) {
    const { hasPlatform } = await import("./commands/run.ts");
    args.push(hasPlatform() ? "run" : "chat");
  }
  await (await createProgram(args[0])).parseAsync(args, { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof WinnowError) {
    console.error(printable(error.message));
    process.exitCode = error.code === "usage" ? 2 : 1;
  } else {
    throw error;
  }
}
