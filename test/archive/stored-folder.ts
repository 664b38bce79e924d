import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { packageFile } from "../../src/base/package-file.ts";
import { tempFolder } from "../fixtures.ts";

/** A copy of the data folder that a version of Winnow wrote. See stored/README.md. */
export function storedFolder(version) {
  const folder = tempFolder();
  for (const [name, bytes] of Object.entries(
    unzipSync(readFileSync(packageFile(`test/archive/stored/${version}.zip`))),
  )) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return folder;
}
