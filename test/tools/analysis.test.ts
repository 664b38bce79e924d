import { describe, expect, it } from "vitest";
import { openWinnow, TOPICS } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const NEWS = "👋 Ana Ruiz joined Siemens in Porto on 3 May 2026 for €4,000 a month.";
const CHAT = `Mia: the backup job failed again last night
Tom: the disk on the backup server is full
Mia: can you clear the old snapshots?
Tom: yes, I will delete them today and run the backup again`;

const named = ({ entities }) => entities.map(({ text, type }) => `${text}/${type}`);

describe("with the real model", { tags: "language-model" }, () => {
  const winnow = openWinnow();

  it("finds entities, with their offsets and values", async () => {
    const result = await winnow.run("find_entities", { text: NEWS });
    expect(named(result)).toEqual([
      "Ana Ruiz/person",
      "Siemens/organisation",
      "Porto/place",
      "3 May 2026/date",
      "€4,000/money",
    ]);
    expect(result.entities.filter(({ text, start, end }) => NEWS.slice(start, end) !== text)).toEqual([]);
    expect(result.entities.flatMap(({ value }) => value ?? [])).toEqual(["2026-05-03", "4000 EUR"]);
  });

  it("gives a drug its own dose", async () => {
    const text = "She takes ibuprofen 400 mg twice a day and omeprazole 20 mg in the morning.";
    const { entities } = await winnow.run("find_entities", { text, pack: "medical" });
    expect(entities[0]).toMatchObject({ text: "ibuprofen", type: "drug", attributes: { dose: "400 mg" } });
  });

  it("finds a relation", async () => {
    const { relations } = await winnow.run("find_relations", { text: "Ana Ruiz manages the Porto office." });
    expect(relations[0]).toMatchObject({
      subject: "Ana Ruiz",
      predicate: "manages",
      object: expect.stringContaining("Porto"),
    });
  });

  it("summarises a chat in its own words", async () => {
    const { summary, extractive } = await winnow.run("summarize_text", {
      text: CHAT,
      style: "TL;DR",
    });
    expect([summary, extractive]).toEqual([expect.stringMatching(/backup/i), false]);
    expect(summary.length).toBeLessThan(CHAT.length);
  });
});

describe("whatever the model says", async () => {
  const server = await modelServer();
  const winnow = openWinnow({ topics: TOPICS, llmApiUrl: server.url, llmTaskModels: "summarize=writer" });
  function run(tool, input, answer) {
    server.script = [({ tools }) => calls(tools[0].function.name, answer)];
    return winnow.run(tool, input);
  }
  const found = (...pairs) => ({ found: pairs.map(([value, field]) => ({ value, field })) });

  it("marks an entity of the user's own type wherever it occurs, and drops one that the text lacks", async () => {
    const input = { text: "Rex bit Tib, so Rex stays in", types: ["pet: the name of an animal"] };
    const result = await run("find_entities", input, found(["Rex", "pet"], ["Fido", "pet"], ["Tib", "pet"]));
    expect(named(result)).toEqual(["Rex/pet", "Tib/pet", "Rex/pet"]);
    expect(JSON.stringify(server.requests.at(-1))).toContain("pet: the name of an animal");
  });

  it("takes organization for organisation, and keeps the user's spelling", async () => {
    const input = { text: "Ana joined Acme", types: ["organization"] };
    expect(named(await run("find_entities", input, found(["Acme", "organization"])))).toEqual([
      "Acme/organization",
    ]);
    expect(JSON.stringify(server.requests.at(-1))).toContain("Name of a company, team or institution");
  });

  it("takes no part of a link for an entity", async () => {
    const text = "[Ana de Vries](https://example.org/Porto/Lima) is in Lima";
    const said = found(["Ana de Vries", "person"], ["Porto", "place"], ["Lima", "place"]);
    expect(named(await run("find_entities", { text }, said))).toEqual(["Ana de Vries/person", "Lima/place"]);
  });

  it.each(["software", "medical", "legal", "financial", "shopping"])("has a pack for %s", async (pack) => {
    expect(await run("find_entities", { text: "see you there", pack }, found())).toEqual({ entities: [] });
  });

  it("keeps only the relations whose two ends are in the text", async () => {
    const relations = [
      { subject: "ana", predicate: "owns", object: "Bolt" },
      { subject: "Ana", predicate: "owns", object: "Acme" },
      { subject: "Ana", predicate: "is", object: "Ana" },
    ];
    expect((await run("find_relations", { text: "Ana owns Bolt" }, { relations })).relations).toEqual([
      {
        subject: "Ana",
        predicate: "owns",
        object: "Bolt",
        spans: { subject: { start: 0, end: 3 }, object: { start: 9, end: 13 } },
      },
    ]);
  });

  it.each([
    "Priya will clear the disk.",
    "Tom will ask Priya.",
    "Tom deletes 40 snapshots.",
    "Tom needs three days.",
    "It ends at 10:30.",
  ])("lets no new name or number into a summary: %s", async (invented) => {
    const sentences = ["The backup failed.", invented];
    expect((await run("summarize_text", { text: CHAT, style: "bullets" }, { sentences })).summary).toBe(
      "- The backup failed.",
    );
  });

  it("falls back on the source's own sentences", async () => {
    const { summary, extractive } = await run(
      "summarize_text",
      { text: CHAT },
      { sentences: ["Priya did it."] },
    );
    expect([extractive, summary.split("\n").filter((line) => !CHAT.includes(line))]).toEqual([true, []]);
    expect(summary).toMatch(/backup/);
  });

  it("leaves one short sentence as it is", async () => {
    const text = "The build has failed on Windows since yesterday";
    const answer = { sentences: ["The build fails because of a bug."] };
    expect(await run("summarize_text", { text }, answer)).toEqual({ summary: text, extractive: true });
  });

  it("summarises a text far past the model's context from all of it", async () => {
    const days = Array.from(
      { length: 600 },
      (_, day) => `Al: day ${day}, the rain went on and the garden stayed wet.`,
    );
    const text = [...days, "Bo: the rain has flooded the garden shed, so the mower is ruined."].join("\n");
    const { summary } = await run(
      "summarize_text",
      { text, style: "headline" },
      { sentences: ["The rain ruins the mower"] },
    );
    expect(summary).toBe("The rain ruins the mower");
    expect(JSON.stringify(server.requests.at(-1))).toContain("the mower is ruined");
  });

  it("gives an intent with its slots", async () => {
    const intents = {
      intents: [
        {
          intent: "book_table",
          examples: ["reserve a table for two"],
          slots: { guests: { type: "integer" } },
        },
        { intent: "opening_hours", examples: ["when do you close?"] },
      ],
    };
    expect(
      await run("detect_intent", { text: "book me a table for six", intents }, found(["six", "guests"])),
    ).toMatchObject({
      intent: "book_table",
      slots: { guests: 6 },
    });
  });

  it("runs the chosen analyses in one call, each on its own model", async () => {
    const before = server.requests.length;
    const input = {
      text: "Ana was charged twice. That is awful",
      tasks: ["classify", "sentiment", "entities", "summarize"],
    };
    const result = await run("analyze", input, {
      ...found(["Ana", "person"]),
      sentences: ["Ana was charged twice."],
    });
    expect(Object.keys(result)).toEqual(input.tasks);
    expect(result).toMatchObject({
      classify: { primary_topic: "Billing" },
      sentiment: { sentiment: "negative" },
      entities: { entities: [{ text: "Ana" }] },
      summarize: { summary: "Ana was charged twice." },
    });
    expect(server.requests.slice(before).map(({ model }) => model)).toEqual(["scripted", "writer"]);
  });

  it.each([
    [{}, []],
    [{ style: "extractive" }, ["summarize"]],
    [{ intents: "refund, greeting" }, ["intent"]],
    [{ predicates: ["owns"] }, ["relations"]],
    [{ schema: { fields: ["email"] } }, ["extract"]],
  ])("adds to the analyses the task of each option in %j", async (options, added) => {
    const input = { text: "Ana owns Bolt", tasks: ["language"], ...options };
    const result = await run("analyze", input, { ...found(), relations: [] });
    expect(Object.keys(result)).toEqual(["language", ...added]);
  });
});

describe("without the language model", async () => {
  const winnow = openWinnow({
    topics: TOPICS,
    llmApiUrl: (await modelServer({ status: 500, body: {} })).url,
  });

  it.each([
    ["this release is wonderful, thank you all", "positive"],
    ["what a useless update, I hate it", "negative"],
    ["the meeting is in room 4 on Tuesday", "neutral"],
    ["thanks, that fixed it", "positive"],
    ["this is not good", "negative"],
    ["not bad at all", "positive"],
  ])("finds that '%s' is %s", async (text, sentiment) => {
    expect(await winnow.run("detect_sentiment", { text })).toMatchObject({ sentiment, unsure: false });
  });

  it.each([
    ["¿dónde está la estación de tren?", "es"],
    ["パスワードを忘れました", "ja"],
    ["das geht leider nicht, siehe https://example.org/this-is-the-english-page", "de"],
    ["12:30 👍", null],
  ])("finds the language of '%s'", async (text, language) => {
    expect((await winnow.run("detect_language", { text })).language).toBe(language);
  });

  it("gives several labels to one message", async () => {
    const text = "I forgot my password. I was charged twice on my card. And my parcel has not arrived.";
    const { labels } = await winnow.run("classify_message", { text, multi: true });
    expect(labels.map(({ topic }) => topic).sort()).toEqual(["Billing", "Login", "Shipping"]);
  });

  it("says why, where asked", async () => {
    const result = await winnow.run("classify_message", {
      text: "hello, I think I lost my password",
      explain: true,
    });
    expect(JSON.stringify(result.nearest_examples[0])).toContain("I forgot my password");
    expect(result.deciding_words[0]).toBe("password");
  });

  it("picks out a text's key sentences", async () => {
    const { summary } = await winnow.run("summarize_text", {
      text: `${CHAT}\nMia: ok\nMia: lol`,
      style: "extractive",
    });
    expect(summary).toMatch(/backup/);
    expect(summary).not.toMatch(/lol|: ok/);
  });
});
