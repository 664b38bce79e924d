import { beforeAll, expect, it } from "vitest";
import { readJsonLines } from "../../bench/data.ts";
import { clockFor } from "../../bench/fetch/irc/clock.ts";
import { DEV, OTHER_CHANNELS, TEST, TRAIN } from "../../bench/fetch/irc/corpus.ts";
import { replaceNicknames } from "../../bench/fetch/irc/nicknames.ts";
import { redact } from "../../bench/fetch/irc/redact.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { openSources } from "./sources.ts";

// The logs are model-written, in the formats of the corpus.

const NOTICE = "=== quill [n=q@example.net]  has joined #ubuntu";
const logOf = (lines) => `${Array.from({ length: 1006 }, (_, line) => lines[line] ?? NOTICE).join("\n")}\n`;

const SAMPLES = {
  "data/test/2016-06-08_07.raw.txt": logOf({
    0: "[23:10] <Marrow> morning",
    999: "[23:58] <[tern] > my disk is full, see /home/tern/log",
    1000: "[23:59] <printer> [tern]: ask marrow, my printer is broken",
    1002: "[00:01]  * Marrow waves",
    1003: "[00:01] <ubottu> printer: Please be patient",
    1004: "=== Marrow yawns",
    1005: "[00:02] <printer> ghostly: bored?",
  }),
  "data/test/2016-06-08_07.annotation.txt":
    "999 1000 -\n1001 1001 -\n1002 1002 -\n1002 1003 -\n1000 1003 -\n1004 1004 -\n1004 1005 -\n",
  "data/new-domains/mediawiki.0.ascii.txt": logOf({
    1000: "mediawiki 2013-01-27 [15:42:32] <wikibugs>\t 03(NEW) Tables lose their borders  ",
    1001: "mediawiki 2013-01-27 [15:43:07] <Marrow>\t that one is mine  ",
  }),
  "data/new-domains/mediawiki.0.annotation.txt": "1000 1000 - \n1000 1001 - \n",
};

function fileAt(path) {
  const stamp = path.includes("new-domains") ? "rust 2018-05-30 [10:00:00]" : "[10:00]";
  const other = path.endsWith("annotation.txt") ? "1000 1000 -\n" : `${stamp} <heron> my printer works\n`;
  return SAMPLES[path] ?? other;
}

let sources: Awaited<ReturnType<typeof openSources>>;
beforeAll(async () => {
  sources = await openSources(fileAt);
  await sources.fetch("irc");
  await sources.fetch("irc-chat");
});

it("numbers messages by their line, and keeps the replies among them", () => {
  const id = (line) => `2016-06-08_07-${line}`;
  const row = (line, author, ts, text, parents) => ({
    id: id(line),
    channel: "ubuntu-2016-06-08_07",
    author,
    ts: `2016-06-${ts}:00Z`,
    text,
    parents: parents?.map(id),
  });
  expect(sources.rows("conversations/irc.test.jsonl")).toEqual([
    row(999, "user002", "08T23:58", "my disk is full, see /home/someone/log"),
    row(1000, "user003", "08T23:59", "user002: ask user001, my printer is broken", [999]),
    row(1002, "user001", "09T00:01", "/me waves", []),
    row(1003, "bot", "09T00:01", "user003: Please be patient", [1002, 1000]),
    row(1005, "user003", "09T00:02", "ghostly: bored?", []),
  ]);
});

it("takes the dates of the other channels from their lines", () => {
  expect(sources.rows("conversations/irc.other-channels.test.jsonl")[1]).toEqual({
    id: "mediawiki.0-1001",
    channel: "mediawiki.0",
    author: "user002",
    ts: "2013-01-27T15:43:07Z",
    text: "that one is mine",
    parents: ["mediawiki.0-1000"],
  });
});

it("sorts whole logs by time for the chat set, with threads, without feeds, and with one name a person", () => {
  const all = sources.rows("chat/irc.test.jsonl");
  const rows = all.filter(({ text }) => text !== "my printer works");
  expect(all.map(({ ts }) => ts)).toEqual(all.map(({ ts }) => ts).sort());
  expect(rows.map(({ id, channel, author, thread }) => [id, channel, author, thread])).toEqual([
    ["cfa8-1001", "mediawiki", "user0002", "cfa8-1001"],
    ["353a-0", "ubuntu", "user0002", undefined],
    ["353a-999", "ubuntu", "user0003", "353a-999"],
    ["353a-1000", "ubuntu", "user0004", "353a-999"],
    ["353a-1002", "ubuntu", "user0002", "353a-999"],
    ["353a-1003", "ubuntu", "bot01", "353a-999"],
    ["353a-1005", "ubuntu", "user0004", "353a-1005"],
  ]);
  expect(rows.at(-1).text).toBe("user0000: bored?");
});

it.each([
  ["bench/labelled/irc.test.jsonl", [...TEST, ...OTHER_CHANNELS]],
  ["training/labelled/irc.dev.jsonl", DEV],
  ["training/labelled/irc.train.jsonl", TRAIN],
])("fetches every log that %s refers to", (file, logs) => {
  const labelled = new Set(
    readJsonLines(packageFile(file)).map(({ opening }) => opening.replace(/-\d+$/, "")),
  );
  expect(logs.map(({ name }) => name)).toEqual(expect.arrayContaining([...labelled]));
});

it("moves a twelve-hour clock on to the afternoon", () => {
  const timeOf = clockFor("2005-08-08_01");
  expect(["12:59:00", "01:00:00", "01:00:00"].map((time) => timeOf({ time }))).toEqual([
    "2005-08-08T12:59:00Z",
    "2005-08-08T13:00:00Z",
    "2005-08-08T13:00:00Z",
  ]);
});

it.each([
  ["!grub | help", "!grub | user001"],
  ["help, I need help", "user001, I need help"],
  ["Tern: see https://example.org/tern or ask tern_", "user002: see https://example.org/tern or ask tern_"],
])("replaces the nicknames in %j", (text, expected) => {
  const pseudonyms = new Map(Object.entries({ help: "user001", tern: "user002" }));
  expect(replaceNicknames(text, { pseudonyms, ordinary: new Set(["help"]) })).toBe(expected);
});

it.each([
  ["write to a.b@example.org.", "write to [email]."],
  ["192.0.2.7 is 00:1A:2b:3c:4d:5e", "[ip] is [mac]"],
  ["cus_A1b2C3d4E5f6G7 has sub_total", "cus_[id] has sub_total"],
  [
    "example.org/~tern/x and example.org/wiki/User:Tern",
    "example.org/~someone/x and example.org/wiki/User:someone",
  ],
])("redacts %j", (text, expected) => {
  expect(redact(text)).toBe(expected);
});
