import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import Sqlite from "libsql";
import { checkMessage } from "../../../dist/src/archive/message.js";
import { ARCHIVE_MIGRATIONS } from "../../../dist/src/archive/migrations.js";
import { entryFor, Inbox } from "../../../dist/src/bot/inbox.js";
import { Runtime } from "../../../dist/src/runtime/runtime.js";
import { readSettings } from "../../../dist/src/settings.js";

const dataDir = mkdtempSync(join(tmpdir(), "winnow-stored-"));
const runtime = new Runtime(readSettings({}, { dataDir }), []);
const community = runtime.openCommunity("default");
const { archive } = community;
const messages = [
  {
    id: "1",
    channel: "help",
    author: "ana",
    ts: "2025-03-04T09:15:00Z",
    text: "the courier lost my package",
  },
  { id: "2", channel: "help", author: "fu", ts: "2025-03-05", thread: "1", text: "パスワードを忘れました" },
  { text: "a note without a date" },
];
community.topics.save([
  { topic: "Login", examples: ["I forgot my password"] },
  { topic: "Shipping", description: "Parcels" },
]);
await community.ingester.add(messages.map((message) => checkMessage(message)));
archive.filings.correct(3, "Shipping");
archive.channels.watch({ id: "help", name: "help", parent: null });
archive.schemas.save("mine", { fields: { price: "What it costs" } });
await archive.erase.member("gone", { forGood: true });
await runtime.state.append("kept", "value", { most: 1, ttlMs: 1e13, tags: [] });
await runtime.close();
const inbox = new Inbox(join(dataDir, "discord-inbox.sqlite"), {});
inbox.add(entryFor({ kind: "removal", community: "1" }));
inbox.close();

const files = ["communities/default.sqlite", "state.sqlite", "discord-inbox.sqlite"].map((name) => {
  new Sqlite(join(dataDir, name)).exec("PRAGMA wal_checkpoint(TRUNCATE)");
  return [name, readFileSync(join(dataDir, name))];
});
writeFileSync(
  new URL(`${ARCHIVE_MIGRATIONS.length}.zip`, import.meta.url),
  zipSync(Object.fromEntries(files)),
  { flag: "wx" },
);
