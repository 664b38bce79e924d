import { join } from "node:path";
import { Command } from "commander";
import { expect, it, onTestFinished, vi } from "vitest";
import { loadEnvFile } from "../../cli/environment.ts";
import { importTools } from "../../cli/own-tools.ts";
import { noteMissingArchive } from "../../cli/session.ts";
import { addFlags } from "../../cli/tool-options.ts";
import { checkWritable } from "../../cli/write-file.ts";
import { openExport } from "../../src/exports/read-export.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { coreTools } from "../../tools/index.ts";
import { openRuntime, TOPICS, tempFile, tempFolder } from "../fixtures.ts";

function readFlags(options) {
  const tool = coreTools.analyze;
  return addFlags(new Command(), tool.input, parametersOf(tool).slice(1))(options);
}

it("takes a value that is too long to be a file's name", async () => {
  const intents = `refund: ${"money back ".repeat(30)}; other`;
  expect(readFlags({ intents })).toMatchObject({ intents });
  const path = join(tempFolder(), "a".repeat(300));
  expect(() => checkWritable(path)).toThrow(/^Cannot write/);
  expect(await openExport(path)).toBeUndefined();
});

it("takes a schema that is written in place, even one that looks like a path", () => {
  const schema = { fields: { city: "town/village" } };
  expect(readFlags({ schema: JSON.stringify(schema) })).toMatchObject({ schema });
  expect(() => readFlags({ schema: '{"fields":' })).toThrow(expect.objectContaining({ code: "usage" }));
});

it("lists the communities that have an archive, when the chosen one has none", () => {
  const runtime = openRuntime();
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  const note = (id, options = {}) =>
    noteMissingArchive(options, { runtime, community: runtime.openCommunity(id) });
  note("default");
  runtime.openCommunity("discord-1").topics.save(TOPICS);
  note("discord-1");
  note("default", { topics: "topics.yaml" });
  note("discord1");
  expect(said.mock.calls).toEqual([[expect.stringMatching(/"discord1" has no archive.*: discord-1\.$/)]]);
});

it("says where a module of tools must sit, when it cannot find what it imports", async () => {
  await expect(importTools(tempFile("tools.cjs", 'require("./absent.cjs");'))).rejects.toThrow(
    /a project that has "winnow", "zod"/,
  );
});

it("loads .env into the environment, under what is set and without what would load code", () => {
  const environment = { SET: "" };
  loadEnvFile(
    tempFile(".env", "SET=file\n  # a note\nSHOP_KEY=abc\nNODE_OPTIONS=--no-warnings"),
    environment,
  );
  expect(environment).toEqual({ SET: "", SHOP_KEY: "abc" });
});
