// @module-tag slow
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { winnow } from "../cli/winnow.ts";
import { tempFile, tempFolder } from "../fixtures.ts";
import { asFolder, asZip, discordExport, discordMessage, SLACK } from "./samples.ts";

function importer() {
  const cwd = tempFolder();
  return async (...args) => {
    const { rows, ...rest } = await winnow(["import", "--json", ...args], { cwd });
    const archive = new Archive(join(cwd, "data/communities/default.sqlite"));
    const [messages, channels] = [
      archive.messages.get(archive.messages.passing({})),
      archive.channels.imported(),
    ];
    archive.close();
    return {
      ...rest,
      result: rows[0],
      channels,
      messages: messages.sort((a, b) => a.ts - b.ts || a.seq - b.seq),
    };
  };
}

const jsonFile = (content) => tempFile("channel.json", JSON.stringify(content));

it("takes the author's id and the time from rows, whatever usual name the time has", async () => {
  const rows = tempFile("rows.csv", "text,author_id,date,timestamp\nhello,U1,2025-03-04,soon\n");
  expect((await importer()(rows)).messages).toMatchObject([{ member: "U1", ts: Date.parse("2025-03-04") }]);
});

describe("importing a Slack export", () => {
  it("keeps threads, names and times, skips notices, and adds nothing again in any packing", async () => {
    const run = importer();
    const { result, messages, channels } = await run(asZip(SLACK));
    expect(result).toEqual({ imported: 6, skipped: 2 });
    expect(
      messages.map(({ channelName, author, member, thread, text }) => [
        channelName,
        author,
        member,
        thread,
        text,
      ]),
    ).toEqual([
      ["café", "bo", "U2", null, "coffee is ready"],
      ["help", "ana", "U1", null, "@bo is 1 < 2 in #café?"],
      ["help", "builds", null, null, "Build 7\nfailed"],
      ["staff", "bo", "U2", null, "staff only"],
      ["D01DIRECT0", "ana", "U1", null, "between us"],
      ["help", "Cy", "U9", "1741080100.000200", "see https://files.example/a"],
    ]);
    expect(messages[1]).toMatchObject({ id: "1741080100.000200", channel: "C01HELP000", ts: 1741080100000 });
    expect(channels.map(({ origin }) => origin)).toEqual(["direct", "imported", "imported", "private"]);
    const wrapped = asZip({ ...SLACK, "__MACOSX/help/._2025-03-04.json": "\0" }, "My export/");
    expect((await run(asFolder(SLACK), wrapped)).result).toEqual({ imported: 0, skipped: 16 });
  });

  it("reports a damaged day and a bad message, and imports the rest", async () => {
    const files = {
      ...SLACK,
      "users.json": "[{",
      "help/2025-03-06.json": '[{"ts": "17',
      "help/2025-03-07.json": [{ text: "no time" }],
    };
    const { result, status, stderr } = await importer()(asFolder(files), "--no-bots");
    expect([status, result.imported]).toEqual([1, 5]);
    expect(stderr).toMatch(/2025-03-06\.json is damaged.*2025-03-07\.json, message 1/s);
  });

  it.each([
    [() => asZip({ "notes.txt": "hello" }), /holds no chat export/],
    [
      () => tempFile("2025-03-04.json", '[{"ts": "1741079700.000100", "text": "hi"}]'),
      /Give the whole export/,
    ],
    [() => tempFolder(), /holds no chat export/],
    [() => tempFile("export.zip", "PK\x03\x04 and no more"), /damaged or incomplete ZIP/],
  ])("says what is wrong with something that is no export (%#)", async (make, problem) => {
    expect(await winnow(["import", make()])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(problem),
    });
  });
});

describe("importing DiscordChatExporter's files", () => {
  const channel = discordExport({}, [
    discordMessage(1, "is <@42> in **here**?", { mentions: [{ id: "42", name: "bo" }] }),
    discordMessage(2, "Pinned a message.", { type: "ChannelPinnedMessage" }),
    discordMessage(3, 'the "new" build\nfails', { type: "Reply" }),
    discordMessage(3, 'the "new" build\nfails', { type: "Reply" }),
    discordMessage(4, ""),
  ]);
  const CSV = `\uFEFFAuthorID,Author,Date,Content,Attachments,Reactions
"41","ana.r#0001","2025-03-04T09:15:03.1230000+01:00","the ""new"" build\nfails","",""
"41","ana.r#0001","2025-03-04T09:15:08.0000000+01:00","Pinned a message.","",""
"41","ana.r#0001","2025-03-04T09:15:09.0000000+01:00","only in the table","",""
`;

  it("files a thread under its channel, and a private one by itself", async () => {
    const thread = (id, type) =>
      discordExport({ id, type, categoryId: "500", category: "help", name: "No sound" }, [
        discordMessage(id, "since the update"),
      ]);
    const { result, messages, channels } = await importer()(
      asFolder({
        "a.json": channel,
        "b.json": thread("610", 11),
        "c.json": thread("620", "GuildPrivateThread"),
        "a.json_Files/x.json": channel,
      }),
    );
    expect(result).toEqual({ imported: 4, skipped: 3 });
    expect(messages.map(({ channel, thread, text }) => [channel, thread, text])).toEqual([
      ["500", null, "is @bo in here?"],
      ["500", null, 'the "new" build\nfails'],
      ["500", "610", "No sound\nsince the update"],
      ["620", "620", "No sound\nsince the update"],
    ]);
    expect(messages[0]).toMatchObject({
      author: "Ana",
      member: "41",
      ts: Date.parse("2025-03-04T08:15:01.123Z"),
    });
    expect(channels).toMatchObject([
      { id: "620", parent: "500" },
      { id: "500", name: "help" },
    ]);
  });

  it("knows a row of the CSV for the message that the JSON has, in either order", async () => {
    const files = [jsonFile(channel), tempFile("Makers - Support - help [500] [part 2].csv", CSV)];
    for (const order of [files, files.toReversed()]) {
      const { messages } = await importer()(...order, ...order);
      expect(messages.map(({ channelName, text }) => `${channelName}: ${text}`)).toEqual([
        "help: is @bo in here?",
        'help: the "new" build\nfails',
        "help: only in the table",
      ]);
      expect(messages[1].id).toBe(channel.messages[2].id);
    }
  });

  it("names a file in a folder that it cannot take, and does not double an edited row", async () => {
    const name = "Makers - Support - help [500].csv";
    const folder = asFolder({
      "users.json": [],
      "cut.json": '{"guild": {',
      [name]: CSV,
      [`later/${name}`]: CSV.replace("only in", "edited in"),
    });
    const { result, status, stderr } = await importer()(folder);
    expect([status, result.imported]).toEqual([1, 2]);
    expect(stderr).toMatch(/cut\.json is no chat export/);
  });

  it("takes a later edit, and never an earlier wording", async () => {
    const [old, edited] = [
      discordMessage(1, "first"),
      discordMessage(1, "second", { timestampEdited: "2025-03-05T00:00:00Z" }),
    ].map((message) => jsonFile(discordExport({}, [message])));
    expect(await importer()(old, edited, old)).toMatchObject({ status: 0, messages: [{ text: "second" }] });
  });

  it("keeps what comes before the end of a file that was cut short, in UTF-16 too", async () => {
    const whole = JSON.stringify(
      discordExport(
        {},
        Array.from({ length: 1200 }, (_, id) => discordMessage(id, `née ${id}`)),
      ),
    );
    const { status, stderr, messages } = await importer()(
      tempFile("cut.json", Buffer.from(`\uFEFF${whole.slice(0, -100)}`, "utf16le")),
    );
    expect([status, messages.length > 1190, messages[0].text]).toEqual([1, true, "née 0"]);
    expect(stderr).toContain(`cut short after ${messages.length} messages`);
  });
});
