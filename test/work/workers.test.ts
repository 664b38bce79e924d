import { describe, expect, it, onTestFinished } from "vitest";
import { expansionPrompt } from "../../prompts/expansion.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { RemoteClient } from "../../src/work/remote-client.ts";
import { QueueWorker } from "../../src/work/worker.ts";
import { eventually } from "../bot/live-bot.ts";
import { runWorker } from "../cli/processes.ts";
import { winnow } from "../cli/winnow.ts";
import { openRuntime, TOPICS, tempFile, tempFolder } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { everythingIn, hasRedis, redisServer } from "../servers/redis.ts";

const queryOf = ({ messages }) => messages.at(-1).content.replace("Query: ", "");
const MEMBER = { owner: { priority: "member", community: "a", member: "ana" } };

/** Its model gives each query back, but keeps one that starts with "hold" waiting the first time. */
async function farm() {
  const redis = await redisServer();
  const held = new Map();
  const model = await modelServer((request, response) => {
    const [query, answer] = [queryOf(request), calls("add_terms", { terms: [queryOf(request)] })];
    if (!query.startsWith("hold") || held.has(query)) {
      return answer;
    }
    held.set(query, { response, release: () => response.end(JSON.stringify(answer.body)) });
  });
  const env = { REDIS_URL: redis.url, LLM_MODEL: "scripted" };
  const runtime = openRuntime({ redisUrl: redis.url, llmModel: "scripted", queue: true });
  return {
    redis,
    model,
    env,
    runtime,
    worker: (...kinds) => runWorker({ ...env, LLM_API_URL: model.url }, "--only", "completions", ...kinds),
    ask: async (query, options) => (await runtime.model.call(expansionPrompt(query), options)).terms[0],
    whenHeld: (query) => eventually(() => held.get(query) ?? Promise.reject(new Error("It has not come."))),
  };
}

describe.skipIf(!hasRedis)("workers", { tags: "slow" }, () => {
  it("do a command's completions, encoding and OCR, and leave no job in Redis", async () => {
    const { env, worker, redis } = await farm();
    await worker("encoding", "reading");
    const modelless = { env: { ...env, WINNOW_MODEL_DIR: tempFolder(), PATH: "" } };
    const topics = tempFile("topics.json", JSON.stringify({ topics: TOPICS }));
    const args = ["expand", "--queue", "--topics", topics, "--input", "-", "--json"];
    const expanded = await winnow(args, { ...modelless, stdin: "my invoice\nmy password\n" });
    expect(expanded).toMatchObject({ status: 0, rows: [{ topic_hint: "Billing" }, { topic_hint: "Login" }] });
    const read = await winnow(
      ["language", "--queue", "--file", packageFile("test/files/samples/receipt.png"), "--json"],
      modelless,
    );
    expect(read).toMatchObject({ status: 0, rows: [{ language: "en" }] });
    await eventually(async () => expect(await everythingIn(redis.url)).not.toMatch(/[\w+/]{60}/));
  });

  it("serve a member ahead of a batch, stop a cancelled job, and finish their own on SIGTERM", async () => {
    const { worker, ask, whenHeld, model, redis } = await farm();
    const running = await worker();
    const cancel = new AbortController();
    const cancelled = ask("hold 1", { signal: cancel.signal });
    const { response } = await whenHeld("hold 1");
    const rest = [ask("row 1"), ask("row 2"), ask("row 3"), ask("member", MEMBER)];
    await eventually(async () =>
      expect((await everythingIn(redis.url)).match(/"priority"/g)).toHaveLength(4),
    );
    cancel.abort(new Error("cancelled"));
    await expect(cancelled).rejects.toThrow("cancelled");
    await eventually(() => expect(response.closed).toBe(true));
    await Promise.all(rest);
    expect(model.requests.map(queryOf)).toEqual(["hold 1", "member", "row 1", "row 2", "row 3"]);

    const last = ask("hold 2");
    const { release } = await whenHeld("hold 2");
    const ended = running.end("SIGTERM");
    setTimeout(release, 300);
    expect([await last, await ended]).toEqual(["hold 2", 0]);
  });

  it("keep a job's urgency, since their kinds of work share a line", async () => {
    const { redis, runtime } = await farm();
    const executor = { kind: "reading", model: "urgency", slots: 1 };
    const client = { run: async (_, { owner }) => owner.priority };
    const worker = new QueueWorker([{ executor, client }], redis.url, runtime.logger);
    const queued = new RemoteClient(executor, redis.url);
    onTestFinished(() => Promise.all([queued.close(), worker.stop()]));
    await worker.ready();
    expect(await Promise.all([queued.run({}, MEMBER), queued.run({})])).toEqual(["member", "batch"]);
  });

  it("drop the jobs of a program that closes, whether begun or waiting", async () => {
    const { worker, ask, whenHeld, runtime, model } = await farm();
    await worker();
    const outcomes = Promise.allSettled(["hold", "row 1", "row 2", "row 3"].map((query) => ask(query)));
    const { response } = await whenHeld("hold");
    await runtime.close();
    expect((await outcomes).map(({ reason }) => reason.message)).toEqual(Array(4).fill("Winnow was closed."));
    await eventually(() => expect(response.closed).toBe(true));
    expect(model.requests.map(queryOf)).toEqual(["hold"]);
  });

  it("lose no job with a worker that is killed, or with Redis, and say so when none is left", async () => {
    const { worker, ask, whenHeld, redis } = await farm();
    const first = await worker();
    const answer = ask("hold 1");
    await whenHeld("hold 1");
    const [second] = await Promise.all([worker(), first.end("SIGKILL")]);
    expect(await answer).toBe("hold 1");

    const answers = Promise.all([ask("hold 2"), ask("waiting")]);
    const { release } = await whenHeld("hold 2");
    await redis.stop();
    release();
    await redis.start();
    expect(await answers).toEqual(["hold 2", "waiting"]);

    await second.end("SIGTERM");
    const failures = await Promise.allSettled(Array.from({ length: 20 }, (_, row) => ask(`row ${row}`)));
    expect(failures.map(({ reason }) => reason.message)).toEqual(
      Array(20).fill(expect.stringMatching(/No worker.*winnow worker/)),
    );
  });
});

it.each([[["worker"]], [["classify", "--queue", "hi"]]])(
  "%j without Redis says what to set",
  async (args) => {
    expect(await winnow(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("Set REDIS_URL") });
  },
);
