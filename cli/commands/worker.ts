import { type Command, Option } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { readSettings, WORK_KINDS, type WorkKind } from "../../src/settings.ts";
import { examplesHelp } from "../help.ts";
import { runService } from "../service.ts";

async function work({ only: kinds = [...WORK_KINDS] }: { only?: WorkKind[] }): Promise<void> {
  const { redisUrl } = readSettings(process.env, { queue: false });
  if (!redisUrl) {
    throw new WinnowError("invalid_settings", "A worker takes its jobs from Redis. Set REDIS_URL.");
  }
  const { QueueWorker } = await import("../../src/work/worker.ts");
  await runService({ queue: false, kinds }, async ({ runtime, serving }) => {
    const registrations = runtime.workRegistry.registrations.filter(({ executor }) =>
      kinds.includes(executor.kind),
    );
    const worker = new QueueWorker(registrations, redisUrl, runtime.logger);
    try {
      await worker.ready();
      const askedToStop = serving();
      console.error(`Worker: connected to Redis at ${new URL(redisUrl).host}, for ${kinds.join(", ")}.`);
      await askedToStop;
    } finally {
      await worker.stop();
    }
  });
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .description("Do model work for bots and commands on other machines, through Redis.")
    .addOption(new Option("--only <kinds...>", "The kinds of work to take").choices(WORK_KINDS))
    .addHelpText("after", examplesHelp(["worker", "worker --only encoding reading"]))
    .action(work);
}
