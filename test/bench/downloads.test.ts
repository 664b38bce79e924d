import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { fetchSet, SETS } from "../../bench/fetch/sets.ts";
import { tempFolder } from "../fixtures.ts";
import { deadAddress } from "../servers/loopback.ts";
import { openSources } from "./sources.ts";

const CSV = "text,category\nWhere is my card?,card_arrival\n";
const { repository, revision } = SETS.banking77.source;
const TEST_CSV = `${repository}/${revision}/banking_data/test.csv`;

it("asks for the pinned revision, and for nothing in a second run", async () => {
  const { fetch, requests } = await openSources(() => CSV);
  const first = await fetch("banking77");
  expect(requests).toEqual(expect.arrayContaining([`/${TEST_CSV}`]));
  expect(await fetch("banking77")).toEqual(first);
  expect(requests).toHaveLength(2);
});

it("says when the rows are not those that were measured", async () => {
  const { fetch } = await openSources(() => CSV);
  expect((await fetch("banking77"))[1]).toMatch(/banking77.test.jsonl: 1 rows, NOT the same as the 3080/);
});

function breakOff(response) {
  response.writeHead(200, { "content-length": CSV.length * 2 });
  response.write(CSV, () => response.destroy());
}

it.each([
  ["a missing file", undefined, /status 404.\nCheck --base-url/],
  ["a rate limit", (response) => response.writeHead(429).end(), /status 429.\nRun the command again later/],
  ["a download that breaks off", breakOff, /\nCheck the connection/],
  [
    "a page in place of the file",
    "<html>\nSign in\n</html>",
    /not in the expected format.*\nCheck --base-url/,
  ],
])("names the address and the remedy after %s, and keeps none of it", async (_, failure, message) => {
  let isMended = false;
  const { fetch, baseUrl, folder, rows } = await openSources((path) =>
    isMended || path.endsWith("train.csv") ? CSV : failure,
  );
  const error = await fetch("banking77").catch((thrown) => thrown);
  expect(error.message).toContain(`${baseUrl}/${TEST_CSV}`);
  expect(error.message).toMatch(message);
  expect([join("downloads", TEST_CSV), "classify"].filter((path) => existsSync(join(folder, path)))).toEqual(
    [],
  );
  isMended = true;
  await expect
    .poll(() => existsSync(join(folder, "downloads", TEST_CSV.replace("test.csv", "train.csv"))))
    .toBe(true);
  await fetch("banking77");
  expect(rows("classify/banking77.test.jsonl")).toHaveLength(1);
});

it("names a server that cannot be reached", async () => {
  const baseUrl = await deadAddress();
  await expect(fetchSet(SETS.stackoverflow, { folder: tempFolder(), baseUrl })).rejects.toThrow(
    new RegExp(`${baseUrl}/jacoxu/.*ECONNREFUSED.\nCheck the connection`),
  );
});

it("stops asking for a set's files once one has failed", async () => {
  const { fetch, requests } = await openSources(() => undefined);
  await expect(fetch("irc-train")).rejects.toThrow(/404/);
  await fetch("stackoverflow").catch(() => {});
  expect(requests.length).toBeLessThanOrEqual(5);
});

it("removes a kept copy that was damaged, and fetches it at the next run", async () => {
  const { fetch, folder, requests } = await openSources(() => CSV);
  await fetch("banking77");
  writeFileSync(join(folder, "downloads", TEST_CSV), "");
  await expect(fetch("banking77")).rejects.toThrow(/kept copy was removed/);
  await fetch("banking77");
  expect(requests).toHaveLength(3);
});

it("leaves no draft of a file that it cannot write", async () => {
  const { fetch, folder } = await openSources(() => CSV);
  mkdirSync(join(folder, "classify/banking77.pool.jsonl"), { recursive: true });
  await expect(fetch("banking77")).rejects.toThrow(/Cannot write .*banking77.pool.jsonl.*Name a folder/);
  expect(readdirSync(join(folder, "classify"))).toEqual(["banking77.pool.jsonl"]);
});
