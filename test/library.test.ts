import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { z as z3 } from "zod/v3";
import { z as z4 } from "zod/v4";
import * as library from "../index.ts";
import { packageFile } from "../src/package-file.ts";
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

it("runs the documented example on the real model", () => {
  const path = packageFile("examples/own-tool.js");
  const output = execFileSync(process.execPath, [path], {
    encoding: "utf8",
    env: { ...process.env, WINNOW_DATA_DIR: tempFolder() },
  });
  expect(output).toContain("Order 4471 has shipped");
  expect(readFileSync(packageFile("docs/library.md"), "utf8")).toContain(readFileSync(path, "utf8"));
});
