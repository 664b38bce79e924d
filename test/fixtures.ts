import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createWinnow } from "../index.ts";
import { Runtime } from "../src/runtime/runtime.ts";
import { readSettings } from "../src/settings.ts";
import { later } from "./cleanups.ts";

// Everything here is model-written.

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "winnow-test-"));
  later(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export function tempFile(name, content) {
  const path = join(tempFolder(), name);
  writeFileSync(path, content);
  return path;
}

export function openWinnow(options = {}) {
  const winnow = createWinnow({ dataDir: tempFolder(), ...options });
  later(() => winnow.close());
  return winnow;
}

/** Every byte in a folder and below it, as one text. Another process reads them, as closing a file drops its locks. */
export const bytesIn = (folder) =>
  execFileSync("find", [folder, "-type", "f", "-exec", "cat", "{}", "+"], {
    encoding: "latin1",
    maxBuffer: Infinity,
  });

export function openRuntime(settings = {}, tools = []) {
  const runtime = new Runtime(readSettings(process.env, { dataDir: tempFolder(), ...settings }), tools);
  later(() => runtime.close());
  return runtime;
}

export const TOPICS = [
  {
    topic: "Billing",
    description: "Charges, invoices and refunds",
    examples: ["I was charged twice", "where is my invoice?", "my card was declined at checkout"],
  },
  {
    topic: "Login",
    description: "Passwords and signing in",
    examples: ["I forgot my password", "my account is locked", "the sign-in code never arrives"],
  },
  {
    topic: "Shipping",
    description: "Delivery of orders",
    examples: [
      "my parcel has not arrived",
      "can you deliver to Norway?",
      "the tracking number does not work",
    ],
  },
];

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);

export const MESSAGES = [
  {
    id: "1",
    channel: "help",
    author: "ana",
    ts: daysAgo(40),
    text: "I can't remember my password and I'm locked out",
  },
  { id: "2", channel: "help", author: "bo", ts: daysAgo(2), text: "the password reset link has expired" },
  {
    id: "3",
    channel: "sales",
    author: "cy",
    ts: daysAgo(3),
    text: "you billed my card twice, I want a refund",
  },
  { id: "4", channel: "sales", author: "di", ts: daysAgo(30), text: "the courier lost my package" },
  {
    id: "5",
    channel: "help",
    author: "ed",
    ts: daysAgo(1),
    text: "sync fails with error QX-7731 on startup",
  },
  {
    id: "6",
    channel: "help",
    author: "fu",
    ts: daysAgo(5),
    text: "パスワードを忘れました。東京から接続しています",
  },
  { id: "7", channel: "chat", author: "gil", ts: daysAgo(4), text: "lovely weather in the mountains today" },
];
