import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { STATUSES } from "../adapters/http/failure.ts";
import { routesOf } from "../adapters/http/routes.ts";
import { allChatCommands } from "../cli/connect.ts";
import { createProgram } from "../cli/program.ts";
import * as library from "../index.ts";
import { packageFile } from "../src/base/package-file.ts";
import { Toolbox } from "../src/runtime/toolbox.ts";
import { publishedInput, publishedOutput } from "../src/schema/published-schema.ts";
import { readSettings } from "../src/settings.ts";
import { parametersOf } from "../src/tool/parameters.ts";
import { coreTools } from "../tools/index.ts";
import { openRuntime, openWinnow } from "./fixtures.ts";

const read = (path) => readFileSync(packageFile(path), "utf8");
const matches = (path, pattern) => Array.from(read(path).matchAll(pattern), ([, name]) => name);
const line = (label, names) => `${label}: ${names.join(" ")}`.trimEnd();

function keysOf({ properties = {}, items, anyOf = [] }, path = "") {
  return [
    ...Object.entries(properties).flatMap(([key, inner]) => [path + key, ...keysOf(inner, `${path}${key}.`)]),
    ...[items ?? [], anyOf].flat().flatMap((inner) => keysOf(inner, path)),
  ];
}

function commandLines(command, path = []) {
  const names = [...path, [command.name(), ...command.aliases()].join("|")];
  const flags = command.options.map(({ long }) => long);
  return [line(names.join(" "), flags), ...command.commands.flatMap((inner) => commandLines(inner, names))];
}

const VARIABLES = [
  "src/settings.ts",
  "cli/chat-settings.ts",
  "cli/service.ts",
  "cli/commands/serve.ts",
].flatMap((path) => matches(path, /: "([A-Z]+_[A-Z_]+)"/g));

// Programs rely on every word of surface.txt. One may be added, with `vitest --update`, and none taken away.
it("keeps what it has promised to programs", async () => {
  const runtime = openRuntime({}, Object.values(coreTools));
  const routes = routesOf(new Toolbox(runtime, runtime.openCommunity("default")));
  const lines = [
    line("exports", Object.keys(library).sort()),
    line(
      "types",
      matches(
        "dist/index.d.ts",
        /(?:export type \{ |export interface |(?<=export \{.*)type )(?:\w+ as )?(\w+)/g,
      ).sort(),
    ),
    line("methods", Object.keys(openWinnow())),
    line("options", Object.keys(readSettings({}))),
    line("variables", VARIABLES),
    line("error codes", Object.keys(STATUSES)),
    ...routes.flatMap(({ path, name, input, output }) => [
      line(`${path} ${name} takes`, keysOf(publishedInput(input))),
      line(`${path} ${name} gives`, keysOf(publishedOutput(output))),
    ]),
    ...commandLines(await createProgram()),
    ...allChatCommands()
      .filter(({ kind }) => kind !== "step")
      .map((command) =>
        line(
          `${command.kind} ${command.name}`,
          parametersOf(command).map(({ key }) => key),
        ),
      ),
  ];
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("surface.txt");
});

it("documents every setting", () => {
  expect(VARIABLES.filter((name) => !read("docs/settings.md").includes(`\`${name}\``))).toEqual([]);
});
