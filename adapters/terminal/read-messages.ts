import type { Interface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

/** Lines that arrive closer together than this were pasted, not typed. */
const PASTE_MS = 30;

/** What the member sends: a line at a time, except that lines pasted into a terminal are one message. */
export async function* readMessages(terminal: Interface): AsyncGenerator<string> {
  const lines: string[] = [];
  let isOpen = true;
  let wake = (): void => {};
  terminal.on("line", (line) => {
    lines.push(line);
    wake();
  });
  terminal.on("close", () => {
    isOpen = false;
    wake();
  });

  const nextEvent = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve;
    });

  while (isOpen || lines.length > 0) {
    if (lines.length === 0) {
      if (terminal.terminal) {
        terminal.prompt(true);
      }
      await nextEvent();
      if (terminal.terminal) {
        await sleep(PASTE_MS);
      }
      // A paste that ends without a new line is not finished until the member presses Enter.
      if (terminal.terminal && isOpen && terminal.line !== "") {
        await nextEvent();
      }
    }
    const message = lines
      .splice(0, terminal.terminal ? lines.length : 1)
      .join("\n")
      .trim();
    if (message !== "") {
      yield message;
    }
  }
}
