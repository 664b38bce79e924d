import type { Command } from "commander";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { Toolbox } from "../../src/runtime/toolbox.ts";
import { checkSettings, numberFrom, secret } from "../../src/settings.ts";
import { examplesHelp } from "../help.ts";
import { runService } from "../service.ts";
import {
  addCommunityOption,
  addQueueOption,
  addToolsOption,
  addTopicsOptions,
  noteMissingArchive,
  type SessionOptions,
} from "../session.ts";

const VARIABLES = { key: "WINNOW_API_KEY", requestsPerMinute: "WINNOW_API_RATE_LIMIT" };
const schema = z.object({
  key: secret.min(16, "must have at least 16 characters, such as `openssl rand -hex 32` prints").optional(),
  requestsPerMinute: numberFrom(1, 10_000_000).transform(Math.floor).default(1200),
});

async function serve({
  host,
  port,
  ...options
}: SessionOptions & { host: string; port: string }): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new WinnowError("usage", "--port must be a number from 1 to 65535, or 0 for any that is free.");
  }
  const settings = { ...checkSettings(schema, VARIABLES, process.env), host, port: Number(port) };
  const { isLoopback } = await import("../../adapters/http/guards.ts");
  if (!settings.key && !isLoopback(host)) {
    const remedy = "Set WINNOW_API_KEY to a long secret, such as `openssl rand -hex 32` prints.";
    throw new WinnowError("invalid_settings", `Other machines could call the API at "${host}". ${remedy}`);
  }
  const { startApi } = await import("../../adapters/http/server.ts");
  await runService(options, async (service) => {
    const { runtime, community, serving } = service;
    noteMissingArchive(options, service);
    const api = await startApi(new Toolbox(runtime, community), settings);
    const askedToStop = serving();
    console.error(`API: listening at ${api.url}, which /openapi.json describes.`);
    await askedToStop;
    await api.stop();
  });
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .description("Offer the tools to other programs over HTTP.")
    .option("--host <address>", "Where to listen. Any but loopback needs WINNOW_API_KEY", "127.0.0.1")
    .option("--port <number>", "The port", "8000")
    .addHelpText("after", examplesHelp(["serve", "serve --port 9000 --topics topics.yaml"]));
  addQueueOption(addToolsOption(addTopicsOptions(addCommunityOption(command)))).action(serve);
}
