import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { describe, expect, it } from "vitest";
import { ARCHIVE_MIGRATIONS } from "../../src/archive/migrations.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { Inbox } from "../../src/bot/inbox.ts";
import { dot } from "../../src/math/vector.ts";
import { later } from "../cleanups.ts";
import { openRuntime, openWinnow } from "../fixtures.ts";
import { storedFolder } from "./stored-folder.ts";

const versions = readdirSync(packageFile("test/archive/stored")).flatMap(
  (name) => name.match(/^\d+(?=\.zip)/) ?? [],
);

it("there is a stored data folder of every version of the archive", () => {
  expect(versions).toEqual(ARCHIVE_MIGRATIONS.map((_, index) => String(index + 1)));
});

describe.each(versions)("the data folder of version %s", (version) => {
  it("opens whole", async () => {
    const dataDir = storedFolder(version);
    const runtime = openRuntime({ dataDir });
    const { topics, archive, schemas } = runtime.openCommunity("default");
    expect(topics.list()).toEqual([
      { topic: "Login", examples: ["I forgot my password"] },
      { topic: "Shipping", description: "Parcels", examples: [] },
    ]);
    expect(archive.messages.get(archive.messages.passing({}).sort())).toMatchObject([
      { id: "1", channel: "help", author: "ana", ts: Date.parse("2025-03-04T09:15:00Z"), topic: "Shipping" },
      { id: "2", thread: "1", text: "パスワードを忘れました" },
      { ts: null, text: "a note without a date" },
    ]);
    expect(archive.messages.corrected()).toEqual([{ seq: 3, topic: "Shipping" }]);
    expect([
      archive.channels.watches()[0].id,
      archive.erase.hasOptedOut("gone"),
      schemas.all().has("mine"),
    ]).toEqual(["help", true, true]);
    expect(await runtime.state.read("kept")).toEqual(["value"]);
    const inbox = new Inbox(join(dataDir, "discord-inbox.sqlite"), {});
    later(() => inbox.close());
    expect(inbox.waiting("changes")).toMatchObject([{ event: { kind: "removal", community: "1" } }]);

    const { conversations } = await openWinnow({ dataDir }).run("list_conversations", {});
    expect(conversations.map(({ messages }) => messages.length)).toEqual([2, 1]);

    const { hits } = await openWinnow({ dataDir }).run("search_messages", {
      query: "missing parcel",
      expand: false,
    });
    expect(hits[0].text).toBe("the courier lost my package");
  });
});

it("a file from a newer Winnow is refused, and not a byte of it changes, even with a key to put on it", () => {
  const dataDir = storedFolder("1");
  const path = join(dataDir, "communities/default.sqlite");
  const sqlite = new Sqlite(path);
  sqlite.exec("PRAGMA user_version = 99");
  sqlite.close();
  const before = readFileSync(path);
  expect(() =>
    openRuntime({ dataDir, dataKey: "k".repeat(32) })
      .openCommunity("default")
      .topics.list(),
  ).toThrow(/newer Winnow/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it("renews the vectors that an earlier version made of whole texts", async () => {
  const dataDir = storedFolder("2");
  const sqlite = new Sqlite(join(dataDir, "communities/default.sqlite"));
  sqlite.exec("UPDATE messages SET text = 'hi all, my cat is ill :cry:' WHERE seq = 1");
  sqlite.close();
  const runtime = openRuntime({ dataDir });
  const community = runtime.openCommunity("default");
  await runtime.organiserOf(community).catchUp();
  const [{ vector }] = await runtime.encoder.encode(["my cat is ill"]);
  expect(await community.archive.vectors.nearest(vector, 1, {})).toEqual([1]);
  expect(dot(community.archive.messages.get([1])[0].vector, vector)).toBeGreaterThan(0.97);
});
