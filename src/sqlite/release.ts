import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/**
 * libsql keeps a closed file open until its prepared statements have been garbage-collected, and has no way to
 * finalise them. Windows cannot rename or delete an open file, so await this first.
 */
export async function closedFilesReleased(): Promise<void> {
  setFlagsFromString("--expose-gc");
  const collectGarbage: () => void = runInNewContext("gc");
  // Finalisers run on the next turn, and may drop the last reference to something else.
  for (let round = 0; round < 2; round++) {
    collectGarbage();
    await nextTurn();
  }
}
