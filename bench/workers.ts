import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { expansionPrompt } from "../prompts/expansion.ts";
import { Runtime } from "../src/runtime/runtime.ts";
import type { Benchmark, Figure } from "./measure.ts";
import { freePort, spawnWinnow, whenItSays } from "./processes.ts";

const DELAY_MS = 200;
const CALLS_PER_WORKER = 50;
const CALL = { function: { name: "add_terms", arguments: '{"terms": []}' } };

/** Real workers and a real Redis. The model is a stand-in that takes a fixed time, so that cores are no limit. */
export const workers: Benchmark = async ({ settings }) => {
  const [modelPort, redisPort] = [await freePort(), await freePort()];
  const answer = JSON.stringify({ choices: [{ message: { tool_calls: [CALL] } }] });
  const model = createServer((request, response) => {
    request.resume();
    setTimeout(() => response.end(answer), DELAY_MS);
  }).listen(modelPort, "127.0.0.1");
  const redis = spawn("redis-server", ["--port", String(redisPort), "--bind", "127.0.0.1", "--save", ""]);
  const redisUrl = `redis://127.0.0.1:${redisPort}`;
  const env = { REDIS_URL: redisUrl, LLM_MODEL: "stand-in", LLM_API_URL: `http://127.0.0.1:${modelPort}` };
  const runtime = new Runtime({ ...settings, redisUrl, llmModel: env.LLM_MODEL, queue: ["completions"] }, []);
  const call = (count: number): Promise<unknown> =>
    Promise.all(
      Array.from({ length: count }, (_, row) => runtime.model.call(expansionPrompt(`query ${row}`))),
    );

  const running: ChildProcess[] = [];
  const figures: Figure[] = [];
  try {
    await whenItSays(redis, /ready to accept/i);
    let ofOne: number | undefined;
    for (const count of [1, 2, 4, 8]) {
      while (running.length < count) {
        const worker = spawnWinnow(["worker", "--only", "completions"], env);
        running.push(worker);
        await whenItSays(worker, /connected/);
      }
      await call(2 * count);
      const started = performance.now();
      await call(CALLS_PER_WORKER * count);
      const rate = (1000 * CALLS_PER_WORKER * count) / (performance.now() - started);
      ofOne ??= rate;
      figures.push([
        `Workers, ${count}: calls a second, and against one`,
        `${rate.toFixed(1)}, ${(rate / ofOne).toFixed(2)}×`,
      ]);
    }
  } finally {
    await runtime.close();
    await Promise.all(running.map((worker) => worker.kill() && once(worker, "exit")));
    redis.kill();
    model.close().closeAllConnections();
  }
  return figures;
};
