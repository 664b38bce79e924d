import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { z as z3 } from "zod/v3";
import { z as z4 } from "zod/v4";
import * as library from "../index.ts";
import { packageFile } from "../src/base/package-file.ts";
import { parametersOf } from "../src/tool/parameters.ts";
import { openWinnow, tempFolder } from "./fixtures.ts";
import { calls, modelServer } from "./servers/model-server.ts";

describe.each([
  ["Zod 4", z4],
  ["Zod 3", z3],
])("a tool written in %s", (_, z) => {
  const definition = {
    name: "convert_units",
    description: "Convert miles to kilometres.",
    input: z.object({ miles: z.number().describe("The distance"), digits: z.number().int().default(1) }),
    output: z.object({ kilometres: z.string() }),
    run: ({ miles, digits }) => ({ kilometres: (miles * 1.609).toFixed(digits) }),
  };
  const tool = library.defineTool(definition);

  it("runs directly, with its input checked", async () => {
    const winnow = openWinnow();
    expect(await winnow.run(tool, { miles: 10 })).toEqual({ kilometres: "16.1" });
    await expect(winnow.run(tool, { miles: "far" })).rejects.toMatchObject({
      code: "invalid_input",
      message: /^miles: /,
    });
  });

  it("is offered to the model with its schema, and its result is shown", async () => {
    const server = await modelServer(calls("convert_units", { miles: "10" }));
    const answer = await openWinnow({ tools: [tool], llmApiUrl: server.url }).ask("10 miles in km?");
    const offered = server.requests[0].tools.find((each) => each.function.name === tool.name).function
      .parameters;
    expect(offered).toMatchObject({
      properties: { miles: { type: "number", description: "The distance" } },
      required: ["miles"],
    });
    expect(answer).toMatchObject({ tool: "convert_units", reply: "kilometres  16.1" });
  });

  it("may take a tuple", async () => {
    const input = z.object({ pair: z.tuple([z.string(), z.number().int()]) });
    const paired = library.defineTool({
      ...definition,
      input,
      run: ({ pair }) => ({ kilometres: pair.join() }),
    });
    const server = await modelServer(calls("convert_units", { pair: ["A1", 10] }));
    const answer = await openWinnow({ tools: [paired], llmApiUrl: server.url }).ask("10 miles of the A1?");
    expect(answer.result).toEqual({ kilometres: "A1,10" });
  });

  it.each([
    ["name", undefined],
    ["command", "two words"],
    ["description", undefined],
    ["input", undefined],
    ["output", undefined],
    ["examples", ["how far is 3 miles?"]],
    ["run", undefined],
    ["view", "text"],
  ])("is refused when its %s is %j", (key, value) => {
    expect(() => library.defineTool({ ...definition, [key]: value })).toThrow(new RegExp(`needs .*${key}`));
  });

  it("is refused with a name that is taken, or an input that servers misread", () => {
    expect(() => openWinnow({ tools: [{ ...tool, name: "search_messages" }] })).toThrow(/already a tool/);
    expect(() => library.defineTool({ ...definition, input: z.object({ name: z.string() }) })).toThrow(
      /Rename it/,
    );
  });
});

it.each([
  { filter: "x" },
  { names: ["a"], manual: 1 },
  { format: { width: 3 }, title: 7, items: "few" },
  { id: "own", rows: 5n },
])("passes over a user's own meta %o", (meta) => {
  const input = z4.object({ miles: z4.number().meta(meta) }).meta(meta);
  const tool = library.defineTool({
    name: "own",
    description: "Own.",
    input,
    output: z4.null(),
    run: () => null,
  });
  expect(parametersOf(tool)).toMatchObject([{ key: "miles", type: "number" }]);
});

it("lets the documented tool ask the model", async () => {
  const path = packageFile("examples/ask-model.js");
  const { rateUrgency } = await import(path);
  const server = await modelServer(calls("record_urgency", { urgency: "urgent" }));
  const result = await openWinnow({ llmApiUrl: server.url }).run(rateUrgency, { text: "fire!" });
  expect([result, server.requests[0].messages.at(-1).content]).toEqual([{ urgency: "urgent" }, "fire!"]);
  expect(readFileSync(packageFile("docs/library.md"), "utf8")).toContain(readFileSync(path, "utf8"));
});

it("runs the documented example on the real model", { tags: "language-model" }, () => {
  const path = packageFile("examples/own-tool.js");
  const output = execFileSync(process.execPath, [path], {
    encoding: "utf8",
    env: { ...process.env, WINNOW_DATA_DIR: tempFolder() },
  });
  expect(output).toContain("Order 4471 has shipped");
  expect(readFileSync(packageFile("docs/library.md"), "utf8")).toContain(readFileSync(path, "utf8"));
});
