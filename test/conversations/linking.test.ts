import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { shuffled } from "../../src/math/random.ts";
import { normalize } from "../../src/math/vector.ts";
import { winnow as command } from "../cli/winnow.ts";
import { asFolder, discordExport, discordMessage } from "../exports/samples.ts";
import { openRuntime, openWinnow } from "../fixtures.ts";
import { SUBJECTS } from "../subjects.ts";
import { EXPORTING, grouping, INTERLEAVED, rowsOf, SYNCING, UNKNOWN } from "./chat.ts";

async function groupsOf(rows) {
  const winnow = openWinnow();
  await winnow.import(rows);
  return grouping(winnow);
}

describe("the linker", () => {
  it("tells apart conversations that run through each other", async () => {
    expect(await groupsOf(INTERLEAVED)).toEqual(["1,3,6", "2,4,5,7"]);
  });

  it("links a quiet channel in which nobody is named", async () => {
    const rows = rowsOf([
      [0, "ana", EXPORTING.question],
      [190, "bo", EXPORTING.answer],
      [260, "ana", "that worked, thank you"],
      [900, "cy", SYNCING.question],
      [1010, "bo", SYNCING.answer],
      [1900, "di", UNKNOWN],
      [1903, "ed", "Does anyone know when the next community call is?"],
    ]);
    expect(await groupsOf(rows)).toEqual(["1,2,3", "4,5", "6", "7"]);
  });

  it("leaves rows without a time or an author alone", async () => {
    expect(await groupsOf(INTERLEAVED.map((row) => ({ ...row, ts: null })))).toHaveLength(7);
    expect(
      await groupsOf(INTERLEAVED.map((row) => ({ ...row, author: null, author_id: null }))),
    ).toHaveLength(7);
  });
});

describe("what the platform says comes first", () => {
  const rows = rowsOf([
    [0, "ana", EXPORTING.question],
    [1, "cy", SYNCING.question],
    [2, "bo", `ana: ${EXPORTING.answer}`, { reply_to: "2" }],
    [3, "di", UNKNOWN, { thread: "1" }],
    [9000, "ed", "lovely weather today", { reply_to: "3" }],
    [9001, "fu", "it is", { reply_to: "1", channel: "other" }],
  ]);

  it.each([
    ["in order", rows],
    ["newest first", rows.toReversed()],
    ["without times", rows.map((row) => ({ ...row, ts: null }))],
  ])("threads and chains of replies, %s, and never across channels", async (_, given) => {
    expect(await groupsOf(given)).toEqual(["1,4", "2,3,5", "6"]);
  });

  it("a second import adds the replies that the first one lacked", async () => {
    const winnow = openWinnow();
    await winnow.import(rows.map(({ reply_to: _, ...row }) => row));
    expect(await winnow.import(rows)).toEqual({ imported: 0, skipped: 6 });
    expect(await grouping(winnow)).toEqual(["1,4", "2,3,5", "6"]);
  });

  it('a table may head the column "Reply To"', async () => {
    const cwd = asFolder({ "chat.csv": "ID,Text,Reply To\n1,first,\n2,second,\n3,third,1\n" });
    await command(["import", "chat.csv"], { cwd });
    const { rows } = await command(["conversations", "--json"], { cwd });
    expect(rows[0].conversations.map(({ messages }) => messages.join()).sort()).toEqual(["1,3", "2"]);
  });

  it("replies in a circle end", async () => {
    const circle = ["2", "3", "1"].map((reply_to, index) => ({ id: index + 1, text: "round", reply_to }));
    expect((await groupsOf(circle)).join().split(",").sort()).toEqual(["1", "2", "3"]);
  });

  it("a Discord export's replies and check marks count, and a forward is no reply", async () => {
    const by = (id) => ({ author: { id, name: id, isBot: false } });
    const reactions = [{ emoji: { id: "", name: "✅" }, users: [{ id: "ana" }] }];
    const messages = [
      discordMessage("11", EXPORTING.question, by("ana")),
      discordMessage("12", SYNCING.question, { ...by("cy"), reference: { messageId: "11" } }),
      discordMessage("13", "the arrow", {
        ...by("bo"),
        type: "Reply",
        reference: { messageId: "11" },
        reactions,
      }),
    ];
    const cwd = asFolder({
      "help.json": discordExport({ id: "5", type: "GuildTextChat", name: "help" }, messages),
    });
    await command(["import", "help.json", "--community", "discord-4"], { cwd });
    const { rows } = await command(
      ["conversations", "--status", "solved", "--community", "discord-4", "--json"],
      { cwd },
    );
    expect(rows[0].conversations).toMatchObject([
      {
        id: "11",
        messages: ["11", "13"],
        answer: "13",
        reply: { link: "https://discord.com/channels/4/5/13" },
      },
    ]);
  });
});

it("any order of arrival, with deletions between, ends as the remaining messages alone would", async () => {
  const runtime = openRuntime();
  const texts = [...Object.values(SUBJECTS).flat(), "thanks", "same here", "which version?"];
  const vectors = texts.map((_, index) =>
    normalize(Float32Array.from({ length: 384 }, (_, at) => Math.sin((index % 9) * at + 1))),
  );
  const label = { primary_topic: "A", unsure: true, confidence: 0, classifier: "" };
  const line = fc.record({
    text: fc.nat(texts.length - 1),
    author: fc.nat(7),
    to: fc.nat(20),
    minutes: fc.constantFrom(0, 0, 0, 1, 2, 300),
    kind: fc.nat(24),
    back: fc.nat(200),
  });

  async function outcome(batches, erased = []) {
    const community = runtime.openCommunity("any", { inMemory: true });
    const { archive } = community;
    for (const batch of batches) {
      archive.transaction(() =>
        batch.map(({ vector, ...row }) => archive.messages.put(checkMessage(row), vector, label)),
      );
      await runtime.organiserOf(community).catchUp();
    }
    await archive.erase.messages("help", erased);
    await runtime.organiserOf(community).catchUp();
    const idsOf = (seqs) =>
      archive.messages
        .get(seqs)
        .map(({ id }) => id)
        .sort();
    return archive.conversations
      .list({}, "oldest", -1)
      .map((each) =>
        [
          archive.conversations.members(each).map(({ id }) => id),
          each.status,
          idsOf(each.question),
          idsOf(each.answer),
        ].join("/"),
      )
      .sort();
  }

  const check = async (lines, seed) => {
    let minute = 0;
    const rows = lines.map(({ text, author, to, minutes, kind, back }, index) => {
      minute += minutes;
      const earlier = `m-${Math.max(0, index - 1 - back)}`;
      const pointer = [{ thread: earlier }, { reply_to: earlier }, { reply_to: earlier }][kind];
      const said = `${to < 8 ? `p${to}: ` : ""}${texts[text]}`;
      return {
        id: `m-${index}`,
        channel: "help",
        author: `p${author}`,
        ts: 1.7e12 + minute * 60_000,
        text: said,
        vector: vectors[text],
        ...pointer,
      };
    });
    const erased = shuffled(rows, seed).slice(0, 12);
    const pages = Array.from({ length: 6 }, (_, page) => rows.slice(100 * page, 100 * page + 100).reverse());
    const expected = await outcome([rows.filter((row) => !erased.includes(row))]);
    expect(
      await outcome(
        seed % 2 ? pages.toReversed() : shuffled(pages, seed),
        erased.map(({ id }) => id),
      ),
    ).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(fc.array(line, { minLength: 550, maxLength: 600 }), fc.nat(99), check), {
    seed: 1,
    numRuns: 4,
    endOnFailure: true,
  });
});
