import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { readMessages } from "../../adapters/terminal/read-messages.ts";

it("takes a paste as one message, and lines typed during an answer as several", async () => {
  const input = new PassThrough();
  const messages = readMessages(createInterface({ input, output: new PassThrough(), terminal: true }));
  const first = messages.next();
  for (const keys of ["pasted\rlines", "\r", "a question\r", "/quit\r"]) {
    input.write(keys);
    await sleep(200);
  }
  input.end();
  const all = [(await first).value];
  for await (const message of messages) {
    all.push(message);
  }
  expect(all).toEqual(["pasted\nlines", "a question", "/quit"]);
});
