import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { launch, launchAhead } from "../../src/work/launch.ts";
import { tempFolder } from "../fixtures.ts";

/** Launches a process ahead, which writes its id to a file and then waits. */
async function spare() {
  const folder = tempFolder();
  const [program, idFile] = [join(folder, "child.cjs"), join(folder, "id")];
  writeFileSync(
    program,
    `require("fs").writeFileSync(process.argv[2], String(process.pid)); process.on("message", () => process.send("up"));`,
  );
  const what = { program, args: [idFile] };
  launchAhead(what);
  const written = () => Number(readFileSync(idFile, "utf8"));
  await vi.waitFor(() => expect(written()).toBeGreaterThan(0), 30_000);
  return { what, pid: written() };
}

function launched(what) {
  const child = launch(what);
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

test("a process started ahead is taken once, and only by a like launch", async () => {
  const { what, pid } = await spare();
  expect(launched({ ...what, args: [...what.args, "other"] }).pid).not.toBe(pid);
  expect(launched(what).pid).toBe(pid);
  expect(launched(what).pid).not.toBe(pid);
});

test("one that has died meanwhile is replaced", async () => {
  const { what, pid } = await spare();
  process.kill(pid, "SIGKILL");
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
  const child = launched(what);
  child.send("ping");
  expect((await once(child, "message"))[0]).toBe("up");
});
