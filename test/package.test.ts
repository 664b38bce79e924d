// @module-tag slow
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { packageFile } from "../src/base/package-file.ts";
import { tempFolder } from "./fixtures.ts";

const { dependencies, bin } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));

const PROGRAM = `
import { createWinnow, defineTool, type Topic, type View, WinnowError } from "winnow";
import { z } from "zod";

const schema = z.object({ count: z.number().default(1) });
const request = { instructions: "", input: "", tool: { name: "", description: "", schema }, maxTokens: 9 };
defineTool({
  name: "own",
  description: "Count.",
  input: schema,
  output: z.string(),
  examples: [{ request: "", input: {} }],
  run: async ({ count }, { model }) => (await model.call(request)).count.toFixed(count),
});
// @ts-expect-error Only Winnow's own tools send files.
const view: View = { file: { name: "", text: "" } };

const topics: Topic[] = [{ topic: "Billing" }, { topic: "Login" }];
const winnow = createWinnow({ topics });
const { primary_topic } = await winnow.run("classify_message", { text: "I forgot my password" });
// @ts-expect-error A query is a text.
const error = await winnow.run("expand_query", { query: 7 }).catch((error: unknown) => error);
console.log(primary_topic.toUpperCase(), error instanceof WinnowError && error.code);
await winnow.close();
`;

function runIn(cwd, program, ...args) {
  const env = { ...process.env, WINNOW_DATA_DIR: join(cwd, "data") };
  return execFileSync(program, args, { cwd, env, encoding: "utf8" }).trim();
}

function link(project, name) {
  const target = join(project, "node_modules", name);
  mkdirSync(dirname(target), { recursive: true });
  symlinkSync(packageFile(`node_modules/${name}`), target);
}

/** npm prints the archive's name last. */
const pack = (folder, ...args) =>
  join(
    folder,
    runIn(folder, "npm", "pack", "--loglevel=error", ...args)
      .split("\n")
      .at(-1),
  );

/** Without a registry: the archive is unpacked, and given only the packages that it declares. */
function unpack(project) {
  runIn(project, "tar", "xzf", pack(project, "--ignore-scripts", packageFile(".")));
  for (const name of Object.keys(dependencies)) {
    link(project, name);
  }
  renameSync(join(project, "package"), join(project, "node_modules/winnow"));
}

const install = (project, what) => runIn(project, "npm", "install", "--no-audit", "--no-fund", what);

const WAYS = {
  unpacked: unpack,
  // These take minutes, and need a registry.
  ...(process.env.TEST_INSTALL && {
    "installed from npm pack in a fresh clone": (project) => {
      const clone = tempFolder();
      runIn(clone, "git", "clone", "--quiet", packageFile("."), ".");
      install(project, pack(clone));
    },
    "installed from git": (project) => install(project, `git+${pathToFileURL(packageFile("."))}`),
  }),
};

describe.each(Object.entries(WAYS))("the package, %s", (_, put) => {
  const project = tempFolder();
  beforeAll(() => {
    writeFileSync(join(project, "package.json"), '{"type": "module"}');
    put(project);
  }, 1_200_000);

  it("answers a request with the tuned model", { tags: "language-model" }, () => {
    const request = "get the city from: we fly to Lima on Friday";
    const answer = runIn(project, "node", join("node_modules/winnow", bin.winnow), "ask", "--json", request);
    expect(JSON.parse(answer)).toMatchObject({
      tool: "extract_fields",
      result: { fields: { city: "Lima" } },
    });
  });

  it("holds nothing that only a clone runs", () => {
    const isPacked = (folder) => existsSync(join(project, "node_modules/winnow/dist", folder));
    expect(["cli", "bench", "scripts", "training"].filter(isPacked)).toEqual(["cli"]);
  });

  it("is imported with its types", () => {
    writeFileSync(join(project, "main.ts"), PROGRAM);
    const types = ["--typeRoots", packageFile("node_modules/@types"), "--types", "node"];
    runIn(
      project,
      packageFile("node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      ...types,
      "main.ts",
    );
    expect(runIn(project, "node", "main.js")).toBe("LOGIN invalid_input");
  });
});

it("names the way around npm's broken global install from git", () => {
  const env = { ...process.env, _PACOTE_NO_PREPARE_: "git+file:///winnow", npm_config_global: "true" };
  const { status, stderr } = spawnSync("node", [packageFile("scripts/prepare.js")], {
    env,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("npm pack")]);
});
