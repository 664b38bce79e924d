// @module-tag slow
import { execFile } from "node:child_process";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import Ajv from "ajv/dist/2020.js";
import { beforeAll, describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { startApi } from "../../adapters/http/server.ts";
import { startMonitor } from "../../adapters/monitor/server.ts";
import { defineTool } from "../../index.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { importMessages } from "../../src/community/import.ts";
import { Toolbox } from "../../src/runtime/toolbox.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { coreTools } from "../../tools/index.ts";
import { eventually } from "../bot/live-bot.ts";
import { later } from "../cleanups.ts";
import { runApi } from "../cli/processes.ts";
import { winnow } from "../cli/winnow.ts";
import { docx, RECEIPT } from "../files/documents.ts";
import { MESSAGES, openRuntime, TOPICS, tempFolder } from "../fixtures.ts";
import { hasBrowser, openPage } from "../servers/browser.ts";
import { echoModel } from "../servers/echo-model.ts";
import { deadAddress, serve } from "../servers/loopback.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const KEY = "a-key-that-is-long-enough";

async function openApi({ settings, tools = [], ...options } = {}) {
  const runtime = openRuntime({ logLevel: "silent", ...settings }, [...Object.values(coreTools), ...tools]);
  const community = runtime.openCommunity("default", { topics: TOPICS });
  const address = { host: "127.0.0.1", port: 0, requestsPerMinute: 1e6 };
  const { url, stop } = await startApi(new Toolbox(runtime, community), { ...address, ...options });
  later(stop);
  return { ...clientOf(url), url, community };
}

function clientOf(url) {
  async function send(path, init) {
    const response = await fetch(url + path, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const post = (path, body, { headers, ...init } = {}) =>
    send(path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
      ...init,
    });
  function upload(path, ...parts) {
    const body = new FormData();
    for (const [key, value] of parts) {
      body.append(key, value);
    }
    return send(path, { method: "POST", body });
  }
  return { send, post, upload };
}

const failed = (status, code, message) => ({
  status,
  body: { error: { code, message: expect.stringMatching(message) } },
});

const file = (name, content) => ["file", new File([content], name)];

/** A tool that records its runs, and waits for as long as it is told to. */
function waiter() {
  const runs = [];
  const tool = defineTool({
    name: "wait",
    description: "Wait.",
    input: z.object({ text: z.string() }),
    output: z.object({}),
    run: ({ text }, { signal }) =>
      new Promise((resolve, reject) => {
        runs.push({ signal, finish: () => resolve({}) });
        signal.addEventListener("abort", () => reject(signal.reason));
        if (text === "not at all") {
          resolve({});
        }
      }),
  });
  return { tool, runs };
}

let api = null;
beforeAll(async () => {
  api = await openApi({ settings: { llmApiUrl: (await echoModel()).url } });
  await importMessages(
    MESSAGES.map((message) => checkMessage(message)),
    api.community,
  );
});

describe("routes", () => {
  it("answers the example of every route as its OpenAPI document says", async () => {
    const { paths, components } = (await api.send("/openapi.json")).body;
    expect(Object.keys(paths)).toEqual(
      expect.arrayContaining([
        "/classify",
        "/extract",
        "/ner",
        "/summarize",
        "/intent",
        "/analyze",
        "/batch",
      ]),
    );
    // Strict mode also refuses any keyword that is not JSON Schema's.
    const ajv = new Ajv({ allowUnionTypes: true, validateFormats: false, keywords: ["components"] });
    const fits = (schema, value) => ajv.validate({ ...schema, components }, value);
    const needsMore = ["/describe", "/health", "/discover", "/generate"];
    for (const [path, { post }] of Object.entries(paths).filter(([path]) => !needsMore.includes(path))) {
      const { schema, example } = post.requestBody.content["application/json"];
      const { status, body } = await api.post(path, example);
      expect(fits(schema, example), path).toBe(true);
      expect(status, `${path} ${JSON.stringify(body)}`).toBe(200);
      expect(fits(post.responses[200].content["application/json"].schema, body), path).toBe(true);
    }
  });

  it("describes each field as a program gives it", async () => {
    const { schemas } = (await api.send("/openapi.json")).body.components;
    expect(schemas.summarize_text_input.properties.text.description).toBe("The text");
    for (const tool of ["describe_image", "classify_message", "extract_fields", "analyze"]) {
      expect(schemas[`${tool}_input`].properties.image.description).toContain("data URI");
    }
    expect(JSON.stringify(Object.values(coreTools).map(parametersOf))).not.toMatch(/forPrograms|data URI/);
  });

  it("classifies by the community's topics, and searches its archive", async () => {
    expect((await api.post("/classify", { text: "I forgot my password" })).body.primary_topic).toBe("Login");
    const { hits } = (await api.post("/search", { query: "lost parcel", expand: false })).body;
    expect(hits[0].id).toBe("4");
  });

  it("gives a tool of one's own a route, in Zod 3 too", async () => {
    const double = defineTool({
      name: "double",
      description: "Double a number.",
      input: z3.object({ number: z3.number() }),
      output: z3.number(),
      run: ({ number }) => number * 2,
    });
    const { post, send } = await openApi({ tools: [double] });
    expect((await post("/double", { number: 21 })).body).toBe(42);
    expect((await send("/openapi.json")).body.components.schemas.double_result).toEqual({ type: "number" });
    await expect(openApi({ tools: [{ ...double, name: "batch" }] })).rejects.toThrow(
      "already a route /batch",
    );
  });

  it("keeps a history under its thread", async () => {
    const model = await modelServer(calls("reply", { text: "Hello." }));
    const { post } = await openApi({ settings: { llmApiUrl: model.url } });
    expect((await post("/ask", { text: "good morning", thread: "a" })).body).toMatchObject({
      reply: "Hello.",
    });
    await post("/ask", { text: "hi again", thread: "a" });
    await post("/ask", { text: "hi again", thread: "b" });
    expect(model.requests.map((sent) => JSON.stringify(sent).includes("good morning"))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it("runs a batch in order, with an error in the place of each input that fails", async () => {
    const { status, body } = await api.post("/batch", {
      tool: "classify",
      options: { categories: ["weather", "football"] },
      inputs: [
        "heavy rain today",
        " ",
        { text: "a late goal" },
        { text: "a cat", categories: ["pets", "cars"] },
      ],
    });
    expect(status).toBe(200);
    expect(body.results.map((each) => each.primary_topic ?? each.error.code)).toEqual([
      "weather",
      "invalid_input",
      "football",
      "pets",
    ]);
  });
});

describe("uploads", () => {
  it("reads a picture, with the options as parts", async () => {
    const { body } = await api.upload("/extract", file("r.png", RECEIPT), ["fields", "total, date"]);
    expect(Object.keys(body.fields)).toEqual(["total", "date"]);
    expect(body.spans.total).toBeDefined();
  });

  it("takes a list as repeated parts, and a schema as JSON", async () => {
    const letter = file("a.docx", docx("It will rain all week, says bo@example.org"));
    const sorted = await api.upload(
      "/classify",
      letter,
      ["categories", "weather, mostly"],
      ["categories", "golf"],
    );
    expect(sorted.body.primary_topic).toBe("weather, mostly");
    const { body } = await api.upload("/extract", letter, ["schema", '{"fields": {"email": "The address"}}']);
    expect(body.fields).toEqual({ email: "bo@example.org" });
  });

  it("takes a table's rows as the messages of a cluster", async () => {
    const { body } = await api.upload("/name", file("m.csv", "id,text\n1,printer jam\n2,printer offline"));
    expect(body.keywords).toContain("printer");
  });

  it.each([
    [[["categories", "a, b"]], failed(400, "usage", /one file/)],
    [[file("a.txt", "hi"), file("b.txt", "ho")], failed(400, "usage", /one file/)],
    [[file("a.txt", "hi"), ["text", "ho"]], failed(400, "usage", /takes the place of "text"/)],
    [[file("a.txt", "hi"), ["colour", "red"]], failed(400, "usage", /no "colour"/)],
    [[file("a.txt", "")], failed(422, "invalid_input", /a.txt is empty/)],
    [[file("a.pdf", "%PDF-1.7\n\0\0")], failed(422, "invalid_input", /a.pdf is a damaged/)],
  ])("refuses form %#", async (parts, refusal) => {
    expect(await api.upload("/classify", ...parts)).toMatchObject(refusal);
  });
});

describe("errors", () => {
  it.each([
    ["/classify", "{oops", failed(400, "usage", /not valid JSON/)],
    ["/classify", "[]", failed(400, "usage", /must be a JSON object/)],
    ["/classify", { text: "hi", catgories: [] }, failed(400, "usage", /no "catgories".*categories/)],
    ["/classify", { text: 7 }, failed(422, "invalid_input", /text: is not text/)],
    ["/summarize", { text: 7 }, failed(422, "invalid_input", /text: is not text/)],
    ["/summarize", {}, failed(422, "invalid_input", /text: is missing; give some text/)],
    ["/extract", { text: "hi", schema: "nope" }, failed(400, "usage", /nope/)],
    ["/ner", { text: "x".repeat(200_001) }, failed(413, "too_long", /200,000/)],
    ["/batch", { tool: "ner", inputs: Array(26).fill("hi") }, failed(413, "too_long", /25 at a time/)],
    [
      "/batch",
      { tool: "classify", inputs: Array(26).fill("hi"), options: { engine: "model" } },
      failed(413, "too_long", /25 at a time/),
    ],
    [
      "/batch",
      { tool: "sentiment", inputs: Array(26).fill({ text: "hi", engine: "model" }) },
      failed(413, "too_long", /25 at a time/),
    ],
    ["/batch", { tool: "nope", inputs: [] }, failed(400, "usage", /must be one of search/)],
    ["/search", { query: "hi", topic: "nope" }, failed(400, "usage", /no topic "nope"/)],
    ["/search", { query: "hi", limit: 0 }, failed(400, "usage", /limit/)],
    ["/classify", { text: "hi", categories: Array(61).fill("a") }, failed(400, "usage", /categories/)],
    ["/classify", { text: "hi", categories: ["a", "A"] }, failed(400, "usage", /twice/)],
    ["/describe", { image: "data:image/png;base64," }, failed(409, "invalid_settings", /VISION_MODEL/)],
    ["/nope", {}, failed(404, "not_found", /openapi.json/)],
    ["/health", {}, failed(405, "usage", /GET/)],
  ])("has one shape for error %#, at %s", async (path, body, refusal) => {
    expect(await api.post(path, body)).toMatchObject(refusal);
  });

  it("blames the request's text for an option that the agent took from it, and the model for writing nothing", async () => {
    const model = await modelServer(
      calls("extract_fields", { text: "we fly to Lima", schema: "nope" }),
      calls("write_messages", { messages: ["I was charged twice"] }),
    );
    const { post } = await openApi({ settings: { llmApiUrl: model.url } });
    expect(await post("/ask", { text: "use the schema nope on we fly to Lima" })).toMatchObject(
      failed(422, "invalid_input", /no schema "nope"/),
    );
    expect(await post("/generate", { topic: "Billing", count: 1 })).toMatchObject(
      failed(409, "model_failed", /wrote nothing new/),
    );
  });

  it("names the media type that it takes", async () => {
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    expect(await api.post("/classify", { text: "hi" }, { headers })).toMatchObject(
      failed(415, "usage", /application\/json/),
    );
  });

  it("refuses a body that is too large, whether or not it states its length", async () => {
    const body = new Blob([Buffer.alloc(25_000_001, " ")]);
    const refusal = failed(413, "too_long", /25 MB/);
    expect(await api.post("/classify", "", { body })).toMatchObject(refusal);
    expect(await api.post("/classify", "", { body: body.stream(), duplex: "half" })).toMatchObject(refusal);
  });

  it("says when the model is down, goes on classifying, and keeps a fault's text to itself", async () => {
    const faulty = { ...waiter().tool, run: () => Promise.reject(new Error("a secret")) };
    const { post } = await openApi({ settings: { llmApiUrl: await deadAddress() }, tools: [faulty] });
    expect(await post("/expand", { query: "vpn" })).toMatchObject(
      failed(503, "model_unavailable", /LLM_API_URL/),
    );
    expect((await post("/classify", { text: "hi there" })).status).toBe(200);
    expect(await post("/wait", { text: "" })).toMatchObject(failed(500, "internal", /^Something went wrong/));
  });
});

describe("guards", () => {
  const withHost = (url, host, headers) =>
    new Promise((resolve) => {
      const answer = async (response) => resolve({ status: response.statusCode, body: await json(response) });
      request(`${url}/openapi.json`, { headers: { host, ...headers } }, answer).end();
    });

  it("answers only to loopback's names, unless it has a key", async () => {
    expect(await withHost(api.url, "rebound.example:8000")).toMatchObject(
      failed(403, "forbidden", /no other name/),
    );
    expect(await withHost(api.url, "127.0.0.1.example")).toMatchObject({ status: 403 });
    expect(await withHost(api.url, "not a host")).toMatchObject(failed(400, "usage", /Host/));
    expect(await withHost(api.url, "localhost:8000")).toMatchObject({ status: 200 });
    const { url } = await openApi({ key: KEY });
    expect(await withHost(url, "winnow.example", { authorization: `Bearer ${KEY}` })).toMatchObject({
      status: 200,
    });
  });

  it("asks for its key everywhere but at /health, and limits guesses too", async () => {
    const { post, send } = await openApi({ key: KEY, requestsPerMinute: 3 });
    const call = (key) =>
      post("/language", { text: "hello" }, { headers: { authorization: `Bearer ${key}` } });
    expect((await call(KEY)).status).toBe(200);
    expect(await call(`${KEY}x`)).toMatchObject(failed(401, "unauthorized", /Bearer/));
    expect((await send("/openapi.json")).status).toBe(401);
    const limited = await call(KEY);
    expect(limited).toMatchObject(failed(429, "rate_limited", /3 requests a minute/));
    expect(limited.headers.get("retry-after")).toBe("60");
    expect(await send("/health")).toMatchObject({ status: 200, body: { alive: true } });
  });

  it.skipIf(!hasBrowser)("runs nothing for a page in a browser", async () => {
    const { tool, runs } = waiter();
    const { url, upload } = await openApi({ tools: [tool] });
    const page = await openPage({ offline: false });
    await page.goto(
      await serve((_, response) => response.end('<meta name="referrer" content="no-referrer">')),
    );
    await page.evaluate(async (target) => {
      const form = new FormData();
      form.append("file", new File(["not at all"], "a.txt"));
      const body = JSON.stringify({ text: "not at all" });
      const headers = { "content-type": "application/json" };
      await Promise.allSettled([
        fetch(target, { method: "POST", headers, body }),
        fetch(target, { method: "POST", headers, body, mode: "no-cors" }),
        fetch(target, { method: "POST", body: form, mode: "no-cors" }),
      ]);
    }, `${url}/wait`);
    await page.setContent(
      `<form method="post" enctype="multipart/form-data" action="${url}/wait"><input type="file" name="file"><button>`,
    );
    await page.setInputFiles("input", {
      name: "a.txt",
      mimeType: "text/plain",
      buffer: Buffer.from("not at all"),
    });
    const [response] = await Promise.all([page.waitForResponse(`${url}/wait`), page.click("button")]);
    expect([response.status(), runs.length]).toEqual([403, 0]);
    expect((await upload("/wait", file("a.txt", "not at all"))).status).toBe(200);
  });

  it("takes bodies of no stated length, holds only the room that they fill, and hears their callers leave", async () => {
    const { tool, runs } = waiter();
    const { post } = await openApi({ tools: [tool] });
    const chunked = (text, signal) => {
      const parts = ['{"text":', JSON.stringify(text), "}"].map((part) => Buffer.from(part));
      return post("/wait", "", { body: ReadableStream.from(parts), duplex: "half", signal });
    };
    const leaving = new AbortController();
    const held = Array.from({ length: 12 }, () => chunked("long", leaving.signal).catch(() => {}));
    await eventually(() => expect(runs).toHaveLength(12));
    expect(await chunked("not at all")).toMatchObject({ status: 200, body: {} });
    leaving.abort();
    await eventually(() => expect(runs.filter(({ signal }) => signal.aborted)).toHaveLength(12));
    await Promise.all(held);
  });

  it("is busy past 256 requests at once, and stops the work of a caller who leaves", async () => {
    const { tool, runs } = waiter();
    const { post } = await openApi({ tools: [tool] });
    const leaving = new AbortController();
    const left = post("/wait", { text: "long" }, { signal: leaving.signal }).catch(() => {});
    const held = Array.from({ length: 255 }, () => post("/wait", { text: "long" }));
    await eventually(() => expect(runs).toHaveLength(256));
    expect(await post("/wait", { text: "not at all" })).toMatchObject(failed(503, "busy", /Try again/));
    leaving.abort();
    await eventually(() => expect(runs.filter(({ signal }) => signal.aborted)).toHaveLength(1));
    expect((await post("/wait", { text: "not at all" })).status).toBe(200);
    for (const { finish } of runs) {
      finish();
    }
    await Promise.all([left, ...held]);
  });
});

describe("winnow serve", () => {
  it("will not listen beyond loopback without a key", async () => {
    const { status, stderr } = await winnow(["serve", "--host", "0.0.0.0"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("Set WINNOW_API_KEY")]);
  });

  it("says how to run beside a Winnow that has the monitor's port", async () => {
    const taken = Number(new URL(api.url).port);
    await expect(startMonitor("127.0.0.1", taken, { checks: () => ({}), depths: () => [] })).rejects.toThrow(
      /EADDRINUSE.*a port of its own, or with WINNOW_MONITOR_PORT= for none/,
    );
  });

  it("serves tools of one's own, and answers what is under way before it stops", async () => {
    let release = null;
    const model = await modelServer((_, response) => {
      release = () => response.end(JSON.stringify(calls("reply", { text: "Hello." }).body));
    });
    const service = await runApi(
      { LLM_API_URL: model.url },
      "--tools",
      packageFile("examples/order-status.js"),
    );
    const { post } = clientOf(service.url);
    expect((await post("/order_status", { order: 4471 })).body).toEqual({ status: "has shipped" });

    const asked = post("/ask", { text: "hi" });
    await eventually(() => expect(release).not.toBeNull());
    service.child.kill("SIGTERM");
    await eventually(() => expect(fetch(`${service.url}/health`)).rejects.toThrow());
    release();
    expect([(await asked).body.reply, await service.exit]).toEqual(["Hello.", [0, null]]);
  });

  it.skipIf(!process.env.SCHEMATHESIS)("passes schemathesis", { timeout: 3_600_000 }, async () => {
    const { url, community } = await openApi({ key: KEY, settings: { llmApiUrl: (await echoModel()).url } });
    await importMessages(
      MESSAGES.map((message) => checkMessage(message)),
      community,
    );
    const config = packageFile("test/adapters/schemathesis.toml");
    const args = [
      "--config-file",
      config,
      "run",
      `${url}/openapi.json`,
      "-H",
      `Authorization: Bearer ${KEY}`,
    ];
    const ran = await promisify(execFile)(process.env.SCHEMATHESIS, args, { cwd: tempFolder() }).catch(
      (e) => e,
    );
    process.stderr.write(ran.stdout);
    expect(ran.code).toBeUndefined();
  });
});
