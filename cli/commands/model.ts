import type { Command } from "commander";
import { manifest } from "../../src/model/files/manifest.ts";
import { print } from "../results.ts";
import { withSession } from "../session.ts";

export function addModelCommand(program: Command): void {
  program
    .command("model")
    .description("Manage the model files.")
    .command("fetch")
    .description("Download every model now, and print where the files are.")
    .action(() =>
      withSession({}, async ({ runtime }) => {
        for (const model of Object.values(manifest)) {
          await print(await runtime.store.fetch(model));
        }
      }),
    );
}
