import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { tempFile, tempFolder } from "../fixtures.ts";

// Everything here is model-written.

const bytesOf = (content) =>
  Buffer.from(
    typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
  );

export function asFolder(files) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytesOf(content));
  }
  return folder;
}

export const asZip = (files, wrapper = "") =>
  tempFile(
    "export.zip",
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, content]) => [wrapper + name, bytesOf(content)])),
    ),
  );

export const SLACK = {
  "channels.json": [
    { id: "C01HELP000", name: "help" },
    { id: "C02CAFE000", name: "café" },
    { id: "C03EMPTY00", name: "empty" },
  ],
  "groups.json": [{ id: "G01STAFF00", name: "staff" }],
  "dms.json": [{ id: "D01DIRECT0", members: ["U1", "U2"] }],
  "users.json": [
    { id: "U1", name: "ana.r", profile: { display_name: "ana" } },
    { id: "U2", name: "bo", profile: {} },
  ],
  "integration_logs.json": [{ change_type: "added" }],
  "help/2025-03-04.json": [
    { ts: "1741080000.000100", subtype: "channel_join", user: "U1", text: "<@U1> has joined the channel" },
    {
      ts: "1741080100.000200",
      thread_ts: "1741080100.000200",
      user: "U1",
      text: "<@U2> is 1 &lt; 2 in <#C02CAFE000>?",
    },
    {
      ts: "1741080200.000300",
      subtype: "bot_message",
      username: "builds",
      text: "",
      attachments: [{ title: "Build 7", text: "failed" }],
    },
    { ts: "1741080300.000400", subtype: "file_share", user: "U2", text: "", files: [{ mode: "tombstone" }] },
  ],
  "help/2025-03-05.json": [
    {
      ts: "1741170000.000500",
      thread_ts: "1741080100.000200",
      user: "U9",
      user_profile: { real_name: "Cy" },
      text: "see <https://files.example/a?t=xoxe-1-secret>",
    },
  ],
  "help/canvas_in_the_conversation.json": [{ ts: "1741170001.000000", text: "not a message" }],
  "café/2025-03-04.json": [{ ts: "1741080100.000200", user: "U2", text: "coffee is ready" }],
  "staff/2025-03-04.json": [{ ts: "1741080400.000100", user: "U2", text: "staff only" }],
  "D01DIRECT0/2025-03-04.json": [{ ts: "1741080500.000100", user: "U1", text: "between us" }],
};

const AUTHOR = { id: "41", name: "ana.r", nickname: "Ana", isBot: false };

export const discordMessage = (id, content, rest = {}) => ({
  id: String(id),
  type: "Default",
  timestamp: `2025-03-04T09:15:${String(id % 60).padStart(2, "0")}.123+01:00`,
  timestampEdited: null,
  content,
  author: AUTHOR,
  ...rest,
});

export const discordExport = (channel, messages) => ({
  guild: { id: "1", name: "Makers" },
  channel: {
    id: "500",
    type: "GuildTextChat",
    categoryId: "400",
    category: "Support",
    name: "help",
    ...channel,
  },
  dateRange: { after: null, before: null },
  messages,
  messageCount: 0,
});
