// @module-tag slow
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { eventually } from "../bot/live-bot.ts";
import { later } from "../cleanups.ts";
import { spawnWinnow, winnow } from "../cli/winnow.ts";
import { tempFile, tempFolder } from "../fixtures.ts";

const ROWS = 3500;

it("an import that is killed goes on where it stopped, and a backup made meanwhile is whole", async () => {
  const cwd = tempFolder();
  const file = tempFile("chat.txt", Array.from({ length: ROWS }, (_, row) => `note ${row}`).join("\n"));
  const path = join(cwd, "data/communities/default.sqlite");
  const child = spawnWinnow(["import", file], { cwd });
  await eventually(() => expect(existsSync(path)).toBe(true));
  const archive = new Archive(path);
  later(() => archive.close());
  await eventually(() => expect(archive.messages.count()).toBeGreaterThan(0));
  child.kill("SIGSTOP");
  expect(await winnow(["backup", "copy"], { cwd })).toMatchObject({ status: 0 });
  child.kill("SIGKILL");
  await once(child, "exit");

  const kept = archive.messages.count();
  const copy = new Archive(join(cwd, "copy/communities/default.sqlite"));
  later(() => copy.close());
  expect([kept < ROWS, copy.messages.count()]).toEqual([true, kept]);
  expect((await winnow(["import", file, "--json"], { cwd })).rows).toEqual([
    { imported: ROWS - kept, skipped: kept },
  ]);
  expect([archive.messages.count(), archive.words.frequency("note", {})]).toEqual([ROWS, ROWS]);
});
