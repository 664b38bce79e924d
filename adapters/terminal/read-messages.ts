import type { Interface } from "node:readline";

/** Lines that arrive closer together than this were pasted, not typed. */
const PASTE_MS = 30;

/** What the member sends: a line at a time, except that lines pasted into a terminal are one message. */
export async function* readMessages(terminal: Interface): AsyncGenerator<string> {
  const messages: string[] = [];
  const lines: string[] = [];
  let isOpen = true;
  let pause: NodeJS.Timeout | undefined;
  let wake = (): void => {};
  const endMessage = (): void => {
    messages.push(lines.splice(0).join("\n").trim());
    wake();
  };
  terminal.on("line", (line) => {
    lines.push(line);
    if (!terminal.terminal) {
      return endMessage();
    }
    clearTimeout(pause);
    // A paste that ends without a new line is not finished until the member presses Enter.
    pause = setTimeout(() => terminal.line === "" && endMessage(), PASTE_MS);
  });
  terminal.on("close", () => {
    isOpen = false;
    clearTimeout(pause);
    endMessage();
  });

  while (isOpen || messages.length > 0) {
    const message = messages.shift();
    if (message) {
      yield message;
    } else if (message === undefined) {
      if (terminal.terminal) {
        terminal.prompt(true);
      }
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }
}
