// @module-tag slow
import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { json } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { winnow } from "../cli/winnow.ts";
import { bytesIn, MESSAGES, openRuntime, openWinnow, TOPICS, tempFolder } from "../fixtures.ts";
import { serve } from "../servers/loopback.ts";
import { everythingIn, hasRedis, redisServer } from "../servers/redis.ts";
import { storedFolder } from "./stored-folder.ts";

const [KEY, OTHER_KEY] = ["a".repeat(32), "b".repeat(32)];
const search = async (winnow, query) =>
  (await winnow.run("search_messages", { query, expand: false })).hits.map(({ text }) => text);

describe("WINNOW_DATA_KEY", () => {
  it("encrypts what is there, can be changed and taken off, and says so when it is wrong", async () => {
    const WINNOW_DATA_DIR = storedFolder("1");
    const topics = (env) => winnow(["topics", "--json"], { env: { WINNOW_DATA_DIR, ...env } });
    const opens = { status: 0, rows: [{ topics: [{ topic: "Login" }, { topic: "Shipping" }] }] };
    expect((await winnow(["encrypt"], { env: { WINNOW_DATA_DIR, WINNOW_DATA_KEY: KEY } })).stdout).toMatch(
      /^3 files/,
    );
    expect(bytesIn(WINNOW_DATA_DIR)).not.toMatch(/courier|SQLite format/);
    expect((await topics({})).stderr).toMatch(/is encrypted.*Set WINNOW_DATA_KEY/s);
    expect((await topics({ WINNOW_DATA_KEY: OTHER_KEY })).stderr).toMatch(
      /another key.*WINNOW_OLD_DATA_KEY/s,
    );
    expect(await topics({ WINNOW_DATA_KEY: OTHER_KEY, WINNOW_OLD_DATA_KEY: KEY })).toMatchObject(opens);
    expect(await topics({ WINNOW_OLD_DATA_KEY: OTHER_KEY })).toMatchObject(opens);
    expect(bytesIn(WINNOW_DATA_DIR)).toContain("courier");
  });

  it("covers the write-ahead log, the state and a backup", async () => {
    const runtime = openRuntime({ dataKey: KEY });
    await runtime.openCommunity("default").ingester.add([checkMessage({ text: "a walrus" })]);
    await runtime.state.append("key", "a walrus", { most: 1, ttlMs: 60_000, tags: [] });
    const env = { WINNOW_DATA_DIR: runtime.dataDir, WINNOW_DATA_KEY: KEY };
    expect((await winnow(["backup", join(runtime.dataDir, "copy")], { env })).status).toBe(0);
    expect(bytesIn(runtime.dataDir)).not.toMatch(/walrus|SQLite format/);
    const restored = await winnow(["restore", join(runtime.dataDir, "copy")], {
      env: { WINNOW_DATA_KEY: KEY },
    });
    expect(restored.stdout).toContain("with 1 message");
  });

  it.skipIf(!hasRedis)(
    "covers what is kept in Redis, which under another key counts as expired",
    async () => {
      const { url: redisUrl } = await redisServer();
      const { state } = openRuntime({ redisUrl, dataKey: KEY });
      await state.append("key", "a walrus", { most: 1, ttlMs: 60_000, tags: [] });
      expect(await everythingIn(redisUrl)).not.toContain("walrus");
      expect(await state.read("key")).toEqual(["a walrus"]);
      expect(await openRuntime({ redisUrl, dataKey: OTHER_KEY }).state.read("key")).toEqual([]);
    },
  );
});

it("restores a backup without what has been erased since, and never over an archive unasked or in use", async () => {
  const runtime = openRuntime();
  const community = runtime.openCommunity("default");
  const messages = MESSAGES.map((message) => ({ ...checkMessage(message), member: message.author }));
  await community.ingester.add(messages);
  const [options, folder] = [{ env: { WINNOW_DATA_DIR: runtime.dataDir } }, tempFolder()];
  await winnow(["backup", folder], options);
  expect((await winnow(["backup", folder], options)).stderr).toContain("Name a new folder");
  await community.archive.erase.member("ana", { forGood: true });
  await community.archive.erase.messages("help", ["2"]);
  await community.archive.erase.place("sales", { isGone: false });
  expect(await winnow(["restore", folder, "--replace"], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("default is in use"),
  });
  await runtime.close();
  // libsql keeps a closed file open until its statements are collected, so the rest works on a copy.
  const dataDir = tempFolder();
  cpSync(runtime.dataDir, dataDir, { recursive: true });
  options.env.WINNOW_DATA_DIR = dataDir;

  expect((await winnow(["restore", folder], options)).stderr).toContain("--replace");
  expect((await winnow(["restore", folder, "--replace"], options)).stdout).toBe(
    "Restored default, with 3 messages.\n",
  );
  expect(bytesIn(dataDir)).not.toMatch(/locked out|reset link|courier/);

  const backup = join(folder, "communities/default.sqlite");
  expect(statSync(dirname(backup)).mode & 0o077).toBe(0);
  for (const damaged of [readFileSync(backup).fill(7, 8192), ""]) {
    writeFileSync(backup, damaged);
    expect(await winnow(["restore", folder, "--replace"], options)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(backup),
    });
  }
  expect(await search(openWinnow({ dataDir }), "weather")).toContain("lovely weather in the mountains today");
});

it("keeps nothing past WINNOW_RETENTION_DAYS, counting an undated message from when it was stored", async () => {
  const dataDir = tempFolder();
  await openWinnow({ dataDir }).import([...MESSAGES, { text: "an undated password" }]);
  const winnow = openWinnow({ dataDir, retentionDays: 10 });
  expect((await search(winnow, "password")).slice(0, 2).sort()).toEqual([
    "an undated password",
    "the password reset link has expired",
  ]);
  expect(await winnow.import(MESSAGES)).toEqual({ imported: 0, skipped: MESSAGES.length });

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 11 * 86_400_000 });
  onTestFinished(() => vi.useRealTimers());
  await expect(search(winnow, "password")).rejects.toThrow(/no messages/);
  await winnow.close();
  expect(bytesIn(dataDir)).not.toMatch(/undated p|locked|courier/);
});

it("encodes the archive anew for an encoder on a server, and goes on after that fails halfway", async () => {
  const { encoder } = openRuntime();
  const server = { callsLeft: Infinity, texts: [] };
  // It stands in for a multilingual model: it knows one German word, and its vectors are of another length.
  const encoderApiUrl = await serve(async (request, response) => {
    const { input } = await json(request);
    server.texts.push(...input);
    const encoded = await encoder.encode(input.map((text) => text.replace("Paket", "package")));
    const data = encoded.map(({ vector }, index) => ({
      index,
      embedding: [...vector.slice(0, 256)].reverse(),
    }));
    response.writeHead(server.callsLeft-- > 0 ? 200 : 401).end(JSON.stringify({ data: data.reverse() }));
  });
  const dataDir = tempFolder();
  await openWinnow({ dataDir, topics: TOPICS }).import(MESSAGES);

  const winnow = openWinnow({ dataDir, topics: TOPICS, encoderApiUrl, encoderModel: "multilingual" });
  server.callsLeft = 1;
  await expect(search(winnow, "Paket")).rejects.toThrow(/ENCODER_API_KEY/);
  server.callsLeft = Infinity;
  expect((await search(winnow, "Paket"))[0]).toBe("the courier lost my package");
  expect((await winnow.run("classify_message", { text: "mein Paket" })).primary_topic).toBe("Shipping");

  server.texts = [];
  await search(winnow, "refund");
  expect(server.texts).toEqual(["refund"]);
  expect((await search(openWinnow({ dataDir }), "missing parcel"))[0]).toBe("the courier lost my package");
});
