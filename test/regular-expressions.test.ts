import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { parseSync } from "@swc/core";
import { analyse } from "scslre";
import { expect, it } from "vitest";
import { packageFile } from "../src/base/package-file.ts";

// A member's text goes through these expressions on the event loop, so none may take more than linear time.

const filesIn = (folders) =>
  folders.flatMap((folder) =>
    readdirSync(packageFile(folder), { recursive: true })
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .map((name) => `${folder}/${name}`),
  );

const backtracks = ({ source, flags }) => analyse({ source, flags }).reports.length > 0;

function literalsIn(file) {
  const found = [];
  JSON.stringify(parseSync(readFileSync(packageFile(file), "utf8"), { syntax: "typescript" }), (_, node) => {
    if (node?.type === "RegExpLiteral") {
      found.push({ file, source: node.pattern, flags: node.flags });
    }
    return node;
  });
  return found;
}

it("the check finds backtracking", () => {
  expect([/\s+$/, /^(a+)+$/, /(?<!\s)\s+$/].map(backtracks)).toEqual([true, true, false]);
});

it("no regular expression in the source backtracks", () => {
  const literals = filesIn(["adapters", "cli", "prompts", "src", "tools"]).flatMap(literalsIn);
  expect(literals.length).toBeGreaterThan(100);
  expect(literals.filter(backtracks)).toEqual([]);
});

it("nor does one that a module builds as it loads", () => {
  const modules = filesIn(["src", "tools"])
    .filter((file) => /^const \w+ = new RegExp/m.test(readFileSync(packageFile(file), "utf8")))
    .map((file) => packageFile(`dist/${file.replace(/ts$/, "js")}`));
  const script = `const built = [];
    globalThis.RegExp = new Proxy(RegExp, { construct(target, given) {
      const made = new target(...given);
      if (!new Error().stack.split("\\n")[2].includes("node_modules")) built.push({ source: made.source, flags: made.flags });
      return made;
    } });
    for (const path of process.argv.slice(1)) await import(path);
    console.log(JSON.stringify(built));`;
  const built = JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script, ...modules]));
  expect(built.length).toBeGreaterThanOrEqual(modules.length);
  expect(built.filter(backtracks)).toEqual([]);
});
