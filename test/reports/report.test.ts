// @module-tag slow
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { gistOf } from "../../src/text/gist.ts";
import { winnow } from "../cli/winnow.ts";
import { tempFile, tempFolder } from "../fixtures.ts";
import { hasBrowser, openPage } from "../servers/browser.ts";
import { SUBJECTS } from "../subjects.ts";

const MARKUP = `</title></li></style><img src="http://127.0.0.1:9/x" onerror="alert(1)"><script>alert(2)</script>{{summary}}`;
const ODD_NAME = `Parcels <b>"&"</b>`;
const cwd = tempFolder();

beforeAll(async () => {
  const topics = [
    { topic: "Billing", examples: SUBJECTS.refund },
    { topic: ODD_NAME, description: MARKUP, examples: [...SUBJECTS.parcel, `my parcel is late ${MARKUP}`] },
  ];
  const day = (number) => new Date(Date.UTC(2025, 0, 1 + number, 12));
  const rows = [
    ...Array.from({ length: 56 }, (_, n) => ({
      text: `zofia77: ${SUBJECTS.refund[n % 8]}`,
      author: "Quentin",
      ts: day(n),
    })),
    ...Array.from({ length: 12 }, (_, n) => ({
      text: SUBJECTS.parcel[n % 8],
      author: "zofia77",
      ts: day(52 + (n % 4)),
      id: n,
    })),
    { text: `my parcel is late ${MARKUP}`, ts: day(55) },
    { text: "my guitar will not stay in tune" },
  ];
  await winnow(["topics", "set", tempFile("topics.json", JSON.stringify({ topics }))], { cwd });
  await winnow(
    [
      "import",
      tempFile("rows.json", JSON.stringify(rows.map((row, thread) => ({ ...row, thread: `t${thread}` })))),
    ],
    { cwd },
  );
  await winnow(["report"], { cwd });
});

describe.skipIf(!hasBrowser)("the report in a browser", () => {
  const events = [];
  let page = null;
  beforeAll(async () => {
    page = await openPage();
    page.on("request", (request) => events.push(request.url()));
    page.on("dialog", (dialog) => events.push(dialog.message()));
    page.on("console", (message) => events.push(message.text()));
    await page.goto(pathToFileURL(join(cwd, "report.html")).href);
  });

  it("shows each topic's size, bars, keywords and examples, and what is rising", async () => {
    expect(await page.locator("header").innerText()).toMatch(
      /70 conversations, \d+ Jan 2025 to \d+ Feb 2025/,
    );
    expect(await page.locator("#rising li").allInnerTexts()).toEqual([
      `${ODD_NAME}: 13 conversations in the last week, up from none.`,
    ]);
    const card = page.locator("article").first();
    expect(await card.innerText()).toMatch(/^Billing\s+56 conversations, 80%/);
    expect(await card.locator("rect title").allTextContents()).toEqual(Array(8).fill("7"));
    expect(await card.locator(".keywords li").allInnerTexts()).toContain("refund");
    expect(SUBJECTS.refund).toEqual(
      expect.arrayContaining(await card.locator(".examples li").allInnerTexts()),
    );
  });

  it("maps every conversation, and picks a topic out when it is pointed at", async () => {
    expect(await page.locator(".map circle").count()).toBe(70);
    await page.locator(".legend a").first().hover();
    const opacities = await page
      .locator(".map g")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).opacity));
    expect(opacities).toEqual(["0.12", "1", "0.12"]);
  });

  it("keeps members' text as text, and loads nothing", async () => {
    expect(await page.locator("script, img, b").count()).toBe(0);
    expect(await page.locator(".map title").allTextContents()).toContain(
      gistOf(`my parcel is late ${MARKUP}`),
    );
    expect(await page.locator("article").nth(1).innerText()).toContain(MARKUP);
    expect(events).toEqual([expect.stringMatching(/^file:.*report\.html$/)]);
  });

  it("fits a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

describe("winnow report", () => {
  it("names nobody", () => {
    expect(readFileSync(join(cwd, "report.html"), "utf8")).not.toMatch(/zofia|quentin/i);
  });

  it("takes a period, and prints to standard output", async () => {
    const { stdout } = await winnow(["report", "--output", "-", "--until", "2025-01-04"], {
      cwd,
      env: { TZ: "UTC" },
    });
    expect(stdout).toMatch(/^<!doctype html>.*4 conversations, 1 Jan 2025 to 4 Jan 2025/s);
    expect(stdout).not.toMatch(/Rising<|<svg class="map"/);
  });

  it("says so when there is nothing to report on", async () => {
    expect((await winnow(["report"])).stderr).toMatch(/no messages to report on yet.*winnow import/);
    expect((await winnow(["report", "--period", "1999"], { cwd })).stderr).toMatch(/no messages there/);
  });
});
