// @module-tag slow
import { describe, expect, it, vi } from "vitest";
import { pdf, RECEIPT } from "../files/documents.ts";
import { calls } from "../servers/model-server.ts";
import { eventually, liveBot, PLATFORMS, textFile } from "./live-bot.ts";

describe.each(PLATFORMS)("on %s", (platform) => {
  it("a photo of a receipt comes back as fields", async () => {
    const { ana, bo, help, server, ...bot } = await liveBot(platform);
    const id = server.say(bo, help, "lunch", { files: [{ name: "photo.png", bytes: RECEIPT }] });
    const { text } = await bot.press(ana, await bot.action(ana, help, id, "Extract fields"), "receipt");
    expect(text).toMatch(/company\s+Harbour Lane Bakery Ltd.*Rye loaf.*total\s+10\.25 GBP/s);
  });

  it("several files come back as one table, with the reason for one that is left out", async () => {
    const { ana, help, server, model, ...bot } = await liveBot(platform);
    model.decides = ["extract_fields", { text: "TEXT1", fields: ["total"] }];
    const files = [
      textFile("a.txt", "Total: $5.00"),
      { name: "b.pdf", bytes: await pdf([["Total: $7.50"]]) },
      { name: "c.pdf", bytes: await pdf([["x"]], { isLocked: true }) },
    ];
    await bot.mention(ana, help, "get the total from these", { files });
    await eventually(() =>
      expect(
        server.shown.flatMap(({ files }) => files.map(({ bytes }) => String(bytes).replace("\uFEFF", ""))),
      ).toEqual(["source,total\na.txt,5.00 USD\nb.pdf,7.50 USD\n"]),
    );
    await eventually(() =>
      expect(server.shown.map(({ text }) => text).join()).toMatch(/c\.pdf is protected/),
    );
  });

  it("a message with several files is not left out itself", async () => {
    const { ana, help, server, ...bot } = await liveBot(platform);
    const files = [textFile("a.txt", "my parcel is late"), textFile("b.txt", "I forgot my password")];
    const id = server.say(ana, help, "I was charged twice", { files });
    expect((await bot.action(ana, help, id, "Classify")).text).toMatch(/Billing.*Shipping.*Login/s);
  });

  it("entities are highlighted in a text that stays text", async () => {
    const { ana, help, model, ...bot } = await liveBot(platform);
    model.finds = { person: "Dana Ruiz" };
    const answer = await bot.command(ana, help, "entities", {
      text: "ask Dana Ruiz, @everyone at www.example.com",
    });
    expect(answer).toMatchObject({
      pings: [],
      links: [],
      text: expect.stringMatching(/ask Dana Ruiz.*person.*@everyone/s),
    });
    expect(answer.markup).not.toEqual([]);
  });

  it("the summary of a channel is a catch-up, and that of a thread quotes the marked answer", async () => {
    const { ana, bo, mod, help, server, ...bot } = await liveBot(platform);
    const root = server.say(ana, help, "how do I export my invoices?");
    const thread = server.startThread(help, root);
    server.say(bo, help, "go to Settings, click Export and choose CSV", { thread });
    const marked = server.say(mod, help, "the walrus knows", { thread });
    await bot.watch(help);
    const { marks, channels } = bot.community.archive;
    marks.add({ channel: channels.withMessages()[0].id, id: marked, kind: "answer" });
    expect((await bot.command(ana, help, "summarize", { text: "this channel" })).text).toMatch(
      /^Catching up.*export my invoices/s,
    );
    expect((await bot.action(ana, help, root, "Summarise")).text).toMatch(
      /mod answered: “the walrus knows”\nIt counts as solved/,
    );
  });

  it("a thread is summarised without those who have opted out", async () => {
    const { ana, bo, mod, help, server, model, ...bot } = await liveBot(platform);
    await bot.command(mod, help, "forget", { "opt-out": true });
    const root = server.say(bo, help, "the backup failed");
    const thread = server.startThread(help, root);
    server.say(bo, help, "the disk is full", { thread });
    server.say(mod, help, "my walrus ate it", { thread });
    model.script = [calls("summarize_text", { text: "this thread" })];
    const shown = [
      await bot.mention(ana, help, "summarise this thread", { thread }),
      await bot.action(ana, help, root, "Summarise"),
    ];
    for (const { text } of shown) {
      expect(text).toMatch(/^bo.*the backup failed/);
      expect(text).not.toContain("walrus");
    }
  });
});

it("a member is told what to do about a model's failure, and not where the model is", async () => {
  const { ana, help, model, runtime, ...bot } = await liveBot("discord");
  const [usual] = model.script;
  const warn = vi.spyOn(runtime.logger, "warn").mockImplementation(() => {});
  const full = { status: 400, body: { error: { message: "the context length is exceeded" } } };
  model.script = [full];
  expect((await bot.command(ana, help, "entities", { text: "ask Dana" })).text).toBe(
    "That is more than I can read at once. Try a shorter text.",
  );
  expect(warn.mock.calls[0][0].problem).toContain(model.url);

  const refusal = { status: 400, body: { error: { message: "no" } } };
  const answers = { walrus: full, narwhal: refusal };
  model.finds = { person: "Dana Ruiz" };
  model.script = [
    (request) => answers[request.messages.at(-1).content.match(/walrus|narwhal/)] ?? usual(request),
  ];
  const table = textFile("rows.csv", "id,text\n1,a walrus\n2,a narwhal\n3,ask Dana Ruiz");
  const { text } = await bot.command(ana, help, "entities", { file: table });
  expect(text).toMatch(/more than I can read.*no answer that I could use.*Dana Ruiz.*person/s);
  expect(text).not.toMatch(/127\.0|LLM_/);
  expect(bot.errors.splice(0)).toHaveLength(1);
});

it("a member hears why a tool declined", async () => {
  const { ana, help, model, ...bot } = await liveBot("discord");
  const file = { name: "photo.png", bytes: RECEIPT };
  expect((await bot.command(ana, help, "describe", { file })).text).toMatch(/takes a vision model/);

  model.script = [() => calls("write_messages", { messages: ["I was charged twice"] })];
  expect((await bot.command(ana, help, "generate", { topic: "Billing", count: 1 })).text).toMatch(
    /wrote nothing new/,
  );
});
