import { join } from "node:path";
import { Command } from "commander";
import { expect, it } from "vitest";
import { addFlags } from "../../cli/tool-options.ts";
import { checkWritable } from "../../cli/write-file.ts";
import { parametersOf } from "../../src/bot/parameters.ts";
import { openExport } from "../../src/exports/read-export.ts";
import { coreTools } from "../../tools/index.ts";
import { tempFolder } from "../fixtures.ts";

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
