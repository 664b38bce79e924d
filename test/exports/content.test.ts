import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { openExport } from "../../src/exports/read-export.ts";
import { tempFile } from "../fixtures.ts";

async function messagesOf(path) {
  const messages = [];
  for await (const { message, problem } of (await openExport(path)).entries(() => {})) {
    messages.push(message ?? problem);
  }
  return messages;
}

const json = (value) => Buffer.from(JSON.stringify(value));
const mrkdwn = (text) => ({ type: "mrkdwn", text });
const table = {
  type: "table",
  rows: [
    ["part", "count"],
    ["impeller", "2"],
  ].map((row) => row.map((text) => ({ text }))),
};

it.each([
  [
    "a share",
    { attachments: [{ is_share: true, from_url: "https://a.example", text: "ask <@U1>" }] },
    "ask @ana",
  ],
  [
    "a card",
    { attachments: [{ title: "Alert", fields: [{ title: "Host", value: "db1" }] }] },
    "Alert\nHost: db1",
  ],
  ["blocks", { blocks: [{ type: "section", text: mrkdwn("*Down*"), fields: [mrkdwn("db1")] }] }, "Down\ndb1"],
  ["a table", { attachments: [{ fallback: "[no preview]", blocks: [table] }] }, "part,count\nimpeller,2"],
  ["no preview of a link", { attachments: [{ from_url: "https://a.example", text: "A page" }] }, undefined],
])("a Slack message is imported with %s", async (_, more, text) => {
  const zip = zipSync({
    "channels.json": json([{ id: "C1", name: "help" }]),
    "users.json": json([{ id: "U1", name: "ana" }]),
    "help/2025-03-04.json": json([{ ts: "1741079700.000100", user: "U1", text: "look", ...more }]),
  });
  expect(await messagesOf(tempFile("a.zip", zip))).toMatchObject([{ text: text ? `look\n${text}` : "look" }]);
});

it("a Discord message is imported with what it forwards, and an app's with its card", async () => {
  const message = { type: "Default", timestamp: "2025-03-04T09:15:00Z", content: "" };
  const embeds = [{ title: "Alert", fields: [{ name: "Host", value: "db1" }] }];
  const messages = [
    { ...message, id: "1", author: { id: "7", name: "ana" }, forwardedMessage: { content: "the **kiln**" } },
    { ...message, id: "2", author: { id: "8", name: "app", isBot: true }, content: "FYI", embeds },
  ];
  const file = json({ guild: {}, channel: { id: "5", type: "GuildTextChat", name: "help" }, messages });
  expect(await messagesOf(tempFile("a.json", file))).toMatchObject([
    { text: "the kiln" },
    { text: "FYI\nAlert\nHost: db1" },
  ]);
});

it("a localised Discord CSV keeps every row of a minute, under the right date", async () => {
  const rows = ["1,ana,11/02/2023 9:41 PM,a", "2,bo,11/02/2023 9:41 PM,b", "1,ana,11/02/2023 9:41 PM,c"];
  const csv = ["AuthorID,Author,Date,Content", ...rows, "1,ana,11/24/2023 8:05 AM,d"].join("\n");
  const messages = await messagesOf(tempFile("help.csv", csv));
  expect(messages[0].ts).toBe(Date.parse("2023-11-02T21:41Z"));
  expect(new Set(messages.map(({ id }) => id)).size).toBe(4);
});

it("a Discord CSV that has been through a spreadsheet keeps every row", async () => {
  const csv = 'author; authorid; date; content\r\nana; 1; 2025-03-04; "a; b"\n;;;\n  \nbo;2;2025-03-05;c\r\n';
  expect(await messagesOf(tempFile("help.csv", csv))).toMatchObject([{ text: "a; b" }, { text: "c" }]);
});
