import { describe, expect, it } from "vitest";
import { z } from "zod";
import { deadAddress, serve } from "../servers/loopback.ts";
import { calls, modelServer, says } from "../servers/model-server.ts";
import { openModel } from "./open-model.ts";

const schema = z.object({
  q: z.string().max(5000),
  n: z.int().optional(),
  tags: z.array(z.string()).optional(),
});
const prompt = {
  instructions: "Find it.",
  input: "vpn",
  maxTokens: 50,
  tool: { name: "find", description: "", schema },
};
const GOOD = calls("find", { q: "vpn" });
const content = (text) => says({ content: text });

async function ask(script, settings = {}) {
  const server = await modelServer(...script);
  const model = openModel({ llmApiUrl: server.url, ...settings });
  return { server, model, result: await model.call(prompt).catch((error) => error) };
}

describe("a malformed call is read without asking again", () => {
  it.each([
    ["bare JSON", content('{"name":"find","arguments":{"q":"vpn"}}')],
    ["a fence, keyed parameters", content('```json\n{"name":"find","parameters":{"q":"vpn"}}\n```')],
    [
      "objects run together",
      content('{"name":"find","arguments":{"q":"vpn"}} {"name":"find","arguments":{"q":"x"}}'),
    ],
    ["tags around loose JSON", content("<tool_call>{name: 'find', arguments: {q: 'vpn',}}</tool_call>")],
    [
      "LM Studio's markers",
      content('[TOOL_REQUEST]{"name":"find","arguments":{"q":"vpn"}}[END_TOOL_REQUEST]'),
    ],
    ["XML", content("<function=find><parameter=q>\nvpn\n</parameter></function>")],
    [
      "the thinking field",
      says({ reasoning_content: 'so {x} <tool_call>{"name":"find","arguments":{"q":"vpn"}}' }),
    ],
    ["thinking first", content('<think>{"q":"no"}</think>{"q":"vpn"}')],
    ["only a closing think tag", content('so.</think>{"q":"vpn"}')],
    ["null as a word", calls("find", { q: "vpn", n: "null" })],
    ["an object for a string", calls("find", { q: { text: "vpn" } })],
    ["the schema echoed", calls("find", { q: { type: "string", value: "vpn" } })],
    ["junk after the JSON", calls("find", '{"q":"vpn"}""')],
    ["a padded name", calls(" find ", { q: "vpn" })],
    ["an invented parameter", calls("find", { query: "vpn" })],
    [
      "arguments as an object",
      says({ tool_calls: [{ function: { name: "find", arguments: { q: "vpn" } } }] }),
    ],
    [
      "a burst of calls",
      says({ tool_calls: ["vpn", "x"].map((q) => ({ function: { name: "find", arguments: { q } } })) }),
    ],
    ["Python", content("[find(q='vpn')]")],
  ])("%s", async (_, reply) => {
    const { result, server } = await ask([reply]);
    expect(result).toEqual({ q: "vpn" });
    expect(server.requests).toHaveLength(1);
  });

  it("numbers and lists as strings", async () => {
    const { result } = await ask([calls("find", { q: "a } <function=x>", n: "5", tags: '["it"]' })]);
    expect(result).toEqual({ q: "a } <function=x>", n: 5, tags: ["it"] });
  });
});

describe.each([
  ["empty arguments", calls("find", ""), /q: /],
  ["a missing argument", calls("find", {}), /q: /],
  ["a call cut off", calls("find", '{"q":"vp', "length"), /cut off/],
  ["an invented tool", calls("fetch_docs", { q: "vpn" }), /one of the tools/],
  ["tags around no JSON", content('<tool_call>["name":"find"]</tool_call>'), /not valid JSON/],
  ["prose", content("Sure, I will look."), /prose/],
  ["nothing at all", content(""), /empty/],
  ["no choices", { body: { choices: [] } }, /empty/],
])("%s", (_, reply, reason) => {
  it("is repaired by asking once more, with the reason", async () => {
    const { result, server } = await ask([reply, GOOD]);
    expect(result).toEqual({ q: "vpn" });
    expect(server.requests[1].messages.at(-1).content).toMatch(reason);
  });

  it("fails the second time, naming the server", async () => {
    const { result, server } = await ask([reply]);
    expect(result).toMatchObject({ code: "model_failed", message: expect.stringContaining(server.url) });
    expect(server.requests).toHaveLength(2);
  });
});

describe("the request", () => {
  it("forces a tool call, with a schema that any grammar takes", async () => {
    const { server } = await ask([GOOD], { llmApiKey: "secret" });
    const [request] = server.requests;
    expect(request).toMatchObject({
      model: "scripted",
      tool_choice: "required",
      temperature: 0,
      max_tokens: 50,
    });
    expect(JSON.stringify(request.tools)).not.toMatch(/maxLength|9007199254740991|\$schema/);
    expect(server.headers[0].authorization).toBe("Bearer secret");
  });

  it.each([
    ["Ollama", { error: { message: "gemma does not support tools" } }],
    ["vLLM", { object: "error", message: '"auto" tool choice requires --enable-auto-tool-choice' }],
    ["LM Studio", { error: "Invalid tool_choice type" }],
  ])("falls back to response_format for good when %s refuses tools", async (_, body) => {
    const { result, server, model } = await ask([
      (request) => (request.tools ? { status: 400, body } : content('{"q":"vpn"}')),
    ]);
    await model.call(prompt);
    expect(result).toEqual({ q: "vpn" });
    expect(server.requests.map((request) => request.response_format?.type)).toEqual([
      undefined,
      "json_schema",
      "json_schema",
    ]);
    expect(server.requests[1].messages[0].content).toContain('"q"');
  });

  it("falls back to response_format when tool_choice is ignored", async () => {
    const { result } = await ask([
      (request) => content(request.response_format ? '{"q":"vpn"}' : "Happy to help!"),
    ]);
    expect(result).toEqual({ q: "vpn" });
  });

  it("drops parameters that the server complains of", async () => {
    const refuse = (message) => ({ status: 400, body: { error: { message } } });
    const { result, server } = await ask([
      (request) => {
        if (request.chat_template_kwargs) {
          return refuse("Unknown parameter: 'chat_template_kwargs'.");
        }
        return request.max_tokens ? refuse("Use 'max_completion_tokens' instead.") : GOOD;
      },
    ]);
    expect(result).toEqual({ q: "vpn" });
    expect(server.requests.at(-1).max_completion_tokens).toBe(50);
  });

  it("is refused, not sent, when it would not fit the context", async () => {
    const server = await modelServer(GOOD);
    const call = openModel({ llmApiUrl: server.url }).call({ ...prompt, input: "word ".repeat(5000) });
    await expect(call).rejects.toMatchObject({ code: "too_long", message: /LLM_CONTEXT_TOKENS/ });
    expect(server.requests).toEqual([]);
  });

  it("goes to /v1 when the address has no path", async () => {
    const server = await modelServer(GOOD);
    expect(await openModel({ llmApiUrl: new URL(server.url).origin }).call(prompt)).toEqual({ q: "vpn" });
  });
});

describe("a server in trouble", () => {
  it("is named when it is dead", async () => {
    const llmApiUrl = `${await deadAddress()}/v1`;
    await expect(openModel({ llmApiUrl }).call(prompt)).rejects.toThrow(
      `${llmApiUrl} cannot be reached (ECONNREFUSED)`,
    );
  });

  it.each([
    ["never answers", () => {}],
    ["stalls in the middle of its answer", (_, response) => void response.write('{"choices"')],
  ])("is given up on when it %s", async (_, step) => {
    const { result, server } = await ask([step], { llmTimeoutSeconds: 0.3, llmModel: "scripted" });
    expect(result.message).toContain(`${server.url} did not answer within 0.3 s`);
  });

  it("is tried again after a passing failure", async () => {
    const { result } = await ask([{ status: 503, body: { error: { message: "Loading model" } } }, GOOD]);
    expect(result).toEqual({ q: "vpn" });
  });

  it.each([
    [{ status: 401, body: { error: { message: "bad key secret" } } }, "model_unavailable", /LLM_API_KEY/],
    [{ status: 404, body: { error: { message: "model not found" } } }, "model_unavailable", /LLM_MODEL/],
    [
      { status: 400, body: { error: { message: "too big", type: "exceed_context_size_error" } } },
      "too_long",
      /no room/,
    ],
    [{ body: { error: "The context length is exceeded" } }, "too_long", /no room/],
    [
      { status: 500, body: { object: "error", message: "out of memory, key secret" } },
      "model_failed",
      /out of memory/,
    ],
    [{ body: { hello: "world" } }, "model_unavailable", /LLM_API_URL/],
  ])("has its error explained, without the key: %j", async (reply, code, message) => {
    const { result } = await ask([reply], { llmApiKey: "secret" });
    expect(result.code).toBe(code);
    expect(result.message).toMatch(message);
    expect(result.message).not.toContain("secret");
  });

  it("is told apart from a web site", async () => {
    const llmApiUrl = await serve((_, response) => response.end("<html>Welcome</html>"));
    await expect(openModel({ llmApiUrl }).call(prompt)).rejects.toThrow(/LLM_API_URL/);
  });

  it("asks for LLM_MODEL when it has several models", async () => {
    const server = Object.assign(await modelServer(GOOD), { models: ["a", "b"] });
    await expect(openModel({ llmApiUrl: server.url }).call(prompt)).rejects.toThrow(
      /\(a, b\)\. Set LLM_MODEL/,
    );
  });
});
