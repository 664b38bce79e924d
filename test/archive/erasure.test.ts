// @module-tag slow
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { archivePath } from "../../src/archive/data-folder.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { openSqlite } from "../../src/sqlite/open-sqlite.ts";
import { closedFilesReleased } from "../../src/sqlite/release.ts";
import { winnow } from "../cli/winnow.ts";
import { bytesIn, tempFolder } from "../fixtures.ts";

const LABEL = { primary_topic: "A", unsure: false, confidence: 1, classifier: "a" };

/** Ana's messages are in #help and speak of a zebrafish. Bo's one is in #chat. */
function writeArchive(path, count = 1) {
  const archive = new Archive(path);
  const put = (row) => archive.messages.put(checkMessage(row), Float32Array.of(1, 0), LABEL);
  archive.transaction(() => {
    put({ id: "bo", channel: "chat", author_id: "bo", text: "a walrus" });
    for (let id = 0; id < count; id++) {
      put({ id, channel: "help", author_id: "ana", text: `my zebrafish number ${id}` });
    }
  });
  return archive;
}

/** A data folder with the communities `a` and `b`, and a backup of it. */
async function backedUp() {
  const [dataDir, backup] = [tempFolder(), tempFolder()];
  for (const id of ["a", "b"]) {
    writeArchive(archivePath(dataDir, id)).close();
  }
  await closedFilesReleased();
  const run = (...args) => winnow(args, { env: { WINNOW_DATA_DIR: dataDir } });
  await run("backup", backup);
  return { dataDir, backup, run, path: archivePath(dataDir, "a") };
}

describe("erasing many messages", () => {
  it("lets other work run meanwhile, leaves no word behind, and keeps the rest searchable", async () => {
    const folder = tempFolder();
    const archive = writeArchive(join(folder, "a.sqlite"), 3500);
    onTestFinished(() => archive.close());
    const erasing = archive.erase.place("help", { isGone: true });
    await nextTurn();
    expect(archive.messages.count()).toBeGreaterThan(1);
    expect(await erasing).toBe(3500);
    archive.flush();
    archive.check();
    expect(bytesIn(folder)).not.toContain("ebrafish");
    expect(archive.words.frequency("walrus", {})).toBe(1);
    await archive.erase.messages("chat", ["bo"]);
    archive.flush();
    expect(bytesIn(folder)).not.toContain("alrus");
  });

  it("is completed after it was cut short", async () => {
    const folder = tempFolder();
    const first = writeArchive(join(folder, "a.sqlite"), 1500);
    const erasing = first.erase.place("help", { isGone: true });
    first.close();
    await expect(erasing).rejects.toThrow();
    const archive = new Archive(join(folder, "a.sqlite"));
    onTestFinished(() => archive.close());
    await archive.erase.place("help", { isGone: true });
    await archive.erase.finishInterrupted();
    archive.flush();
    archive.check();
    expect([bytesIn(folder).includes("ebrafish"), archive.words.frequency("walrus", {})]).toEqual([false, 1]);
  });
});

it("text that a killed process left in the write-ahead log goes when the archive is next opened", async () => {
  const folder = tempFolder();
  const path = join(folder, "a.sqlite");
  writeArchive(path).close();
  await closedFilesReleased();
  const script = `const { Archive } = await import(process.argv[1]);
    await new Archive(process.argv[2]).erase.messages("help", ["0"]);
    process.kill(process.pid, "SIGKILL");`;
  spawnSync(process.execPath, [
    "--input-type=module",
    "-e",
    script,
    packageFile("dist/src/archive/archive.js"),
    path,
  ]);
  expect(bytesIn(folder)).toContain("zebrafish");
  const archive = new Archive(path);
  onTestFinished(() => archive.close());
  await expect.poll(() => bytesIn(folder).includes("zebrafish")).toBe(false);
});

describe("a restore", () => {
  it("does not undo forget --everything, and restores the other communities", async () => {
    const { backup, run, path } = await backedUp();
    await run("forget", "--community", "a", "--everything");
    expect(await run("restore", backup, "--replace")).toMatchObject({
      status: 1,
      stdout: "Restored b, with 2 messages.\n",
      stderr: expect.stringMatching(/was erased on .* from before that/),
    });
    expect(readFileSync(path).includes("zebrafish")).toBe(false);
  });

  it("keeps an opt-out when the archive has been lost, which doctor reports", async () => {
    const { backup, run, path } = await backedUp();
    await run("forget", "--community", "a", "--member", "ana", "--opt-out");
    writeFileSync(path, "");
    const doctor = await winnow(["doctor"], {
      env: { WINNOW_DATA_DIR: join(path, "../.."), LLM_API_URL: "http://127.0.0.1:1/v1" },
    });
    expect(doctor.stdout).toMatch(/FIX {2}Archive a: .* is empty.*ok {3}Archive b: .*2 messages/s);
    const { stdout } = await run("restore", backup, "--replace", "--community", "a");
    expect(stdout).toMatch(/^Restored a, with 1 message.*deleted since the backup are back/);
    expect(readFileSync(path).includes("zebrafish")).toBe(false);
  });

  it("says what an interrupted backup lacks", async () => {
    const { backup, run } = await backedUp();
    rmSync(archivePath(backup, "b"));
    expect(await run("restore", backup, "--replace")).toMatchObject({
      status: 1,
      stdout: "Restored a, with 2 messages.\n",
      stderr: expect.stringContaining("interrupted, and lacks b"),
    });
  });

  it.each([[["forget", "--community", "b", "--member", "ana"]], [["encrypt"]]])(
    "that was interrupted leaves no copy after %j",
    async (args) => {
      const dataDir = tempFolder();
      writeArchive(archivePath(dataDir, "b")).close();
      await closedFilesReleased();
      const draft = `${archivePath(dataDir, "a")}.restoring`;
      cpSync(archivePath(dataDir, "b"), draft);
      await winnow(args, { env: { WINNOW_DATA_DIR: dataDir, WINNOW_DATA_KEY: "k".repeat(32) } });
      expect([existsSync(draft), bytesIn(dataDir).includes("zebrafish")]).toEqual([false, false]);
    },
  );
});

it("doctor finds a damaged archive", async () => {
  const dataDir = tempFolder();
  const path = archivePath(dataDir, "a");
  writeArchive(path, 500).close();
  await closedFilesReleased();
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.fill(7, bytes.length - 20_000));
  const env = { WINNOW_DATA_DIR: dataDir, LLM_API_URL: "http://127.0.0.1:1/v1" };
  expect((await winnow(["doctor"], { env })).stdout).toMatch(/FIX {2}Archive a: .*Restore it/);
});

// Windows cannot rename a file that is open.
describe.runIf(process.platform === "linux")("no file stays open", () => {
  const openIn = (folder) =>
    readdirSync("/proc/self/fd")
      .filter((fd) => existsSync(`/proc/self/fd/${fd}`))
      .map((fd) => readlinkSync(`/proc/self/fd/${fd}`))
      .filter((path) => path.startsWith(folder));

  it("once a closed archive has been released, or its key changed", async () => {
    const folder = tempFolder();
    writeArchive(join(folder, "a.sqlite")).close();
    await closedFilesReleased();
    expect(openIn(folder)).toEqual([]);
    openSqlite(join(folder, "a.sqlite"), Infinity, { dataKey: "k".repeat(32) }).close();
    expect(openIn(folder)).toEqual([]);
  });
});
