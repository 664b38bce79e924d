import { once } from "node:events";
import type { Command } from "commander";
import { Toolbox } from "../../src/runtime/toolbox.ts";
import { examplesHelp } from "../help.ts";
import { whenAskedToStop } from "../service.ts";
import {
  addCommunityOption,
  addQueueOption,
  addToolsOption,
  addTopicsOptions,
  type SessionOptions,
  withCommunity,
} from "../session.ts";

export function addMcpCommand(program: Command): void {
  const command = program
    .command("mcp")
    .description(
      "Offer the tools to an assistant by the Model Context Protocol, on standard input and output.",
    )
    .addHelpText("after", examplesHelp(["mcp", "mcp --community slack-T024BE7LD"]));
  addQueueOption(addToolsOption(addTopicsOptions(addCommunityOption(command)))).action(
    async (options: SessionOptions) => {
      const { startMcp } = await import("../../adapters/mcp/server.ts");
      // Models load on first use, since a client gives a server only seconds to start.
      await withCommunity(options, async ({ runtime, community }) => {
        const stop = startMcp(new Toolbox(runtime, community));
        // The transport pauses the input when it gives up on it.
        await Promise.race([whenAskedToStop(), once(process.stdin, "end"), once(process.stdin, "pause")]);
        await stop();
      });
    },
  );
}
