import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { later } from "../cleanups.ts";

const program = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);

export const hasBrowser = program !== undefined;

if (!hasBrowser) {
  if (process.env.REQUIRE_BROWSER) {
    throw new Error("REQUIRE_BROWSER is set, and there is no chromium.");
  }
  process.stderr.write("There is no chromium on the PATH, so the tests in a browser are skipped.\n");
}

/** A page in headless Chromium until the test file is done. It can reach loopback at most. */
export async function openPage({ offline = true } = {}) {
  const browser = await chromium.launch({
    executablePath: program,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  later(() => browser.close());
  return browser.newPage({ offline });
}
