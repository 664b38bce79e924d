// @module-tag slow
import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { chunk } from "es-toolkit/array";
import { expect, it, onTestFinished } from "vitest";
import { readJsonLines } from "../../bench/data.ts";
import { Archive } from "../../src/archive/archive.ts";
import { archivePath } from "../../src/archive/data-folder.ts";
import { answerIn, eventually, liveBot, textFile } from "../bot/live-bot.ts";
import { runBot } from "../cli/processes.ts";
import { winnow } from "../cli/winnow.ts";
import { xlsx } from "../files/documents.ts";
import { tempFile } from "../fixtures.ts";

const { REPLAY_CHAT, REPLAY_FIGURES } = process.env;
const [CHARACTERS, MESSAGES, PATIENCE_MS] = [190_000, 100_000, 300_000];

const filled = (piece) => piece.repeat(CHARACTERS / piece.length);
const CHINESE = filled("我们今天去商店买东西");
const ORDER_LOG = Array.from(
  { length: 3300 },
  (_, at) => `2025-03-${10 + (at % 18)} 10:15  order ${1000 + at}  widget  total $${at % 500}.50`,
).join("\n");
const BILL = `Item  Amount\n${"Drive belt  1.50\n".repeat(280)}Total  420.00`;
const NESTED_TEMPLATE = `{{#items}}{{#items}}${"x".repeat(5900)}{{/items}}{{/items}}`;
const FAR_CELL = xlsx([["a"]], '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');

/** Stores real texts without encoding them, under the vector and the label of the archive's first message. */
function fill(archive, channel) {
  const texts = readJsonLines(REPLAY_CHAT).map(({ text }) => text);
  const [first] = archive.messages.get(archive.messages.passing({}));
  const label = { unsure: true, confidence: 0, classifier: archive.messages.stored(first).classifier };
  for (const batch of chunk([...Array(MESSAGES).keys()], 5000)) {
    archive.transaction(() => {
      for (const at of batch) {
        const message = {
          id: String(at),
          channel,
          author: "a",
          ts: at,
          thread: null,
          text: texts[at % texts.length],
        };
        archive.messages.put(message, first.vector, label);
      }
    });
  }
}

// This is a part of the benchmark `replay`. It only reports times.
it.runIf(REPLAY_CHAT)("other members are answered beside heavy work", { timeout: 900_000 }, async () => {
  const {
    server,
    environment: env,
    mod,
    ana,
    bo,
    help,
    ...live
  } = await liveBot("discord", { isStarted: false });
  const doomed = server.addChannel("doomed");
  const bot = await runBot({ ...env, WINNOW_RATE_LIMIT: "10000" });
  server.say(ana, help, "hello");
  await live.command(mod, help, "watch");
  await live.command(mod, doomed, "watch");
  const community = `discord-${server.community}`;
  const archive = new Archive(archivePath(env.WINNOW_DATA_DIR, community));
  onTestFinished(() => archive.close());
  await eventually(() =>
    expect(archive.channels.watches().filter(({ readUntil }) => readUntil)).toHaveLength(2),
  );

  /** Another member writes and gives a command ten times a second, for as long as the work takes. */
  async function beside(what, work) {
    const [started, waits] = [performance.now(), []];
    let isDone = false;
    const working = work().finally(() => {
      isDone = true;
    });
    while (!isDone) {
      server.say(bo, help, "is anyone there?");
      const sent = performance.now();
      await (await server.command(bo, help, "help")).acknowledged;
      waits.push(performance.now() - sent);
      await sleep(100);
    }
    await working;
    const figure = `${Math.max(...waits).toFixed(0)}, ${((performance.now() - started) / 1000).toFixed(1)}`;
    appendFileSync(
      REPLAY_FIGURES,
      `${JSON.stringify([`${what}: longest ms until another command is acknowledged, and its own seconds`, figure])}\n`,
    );
  }
  const command = (name, file, options) => async () => {
    const { shown } = await server.command(ana, help, name, { file, ...options });
    await answerIn(() => shown, PATIENCE_MS);
  };
  const cli =
    (...args) =>
    async () =>
      expect((await winnow([...args, "--community", community], { env })).status).toBe(0);

  await beside("Sentiment of unbroken Chinese", command("sentiment", textFile("a.txt", CHINESE)));
  await beside("A name for one long word", command("name", textFile("a.txt", filled("a"))));
  await beside(
    "An order log as an invoice",
    command("extract", textFile("a.txt", ORDER_LOG), { schema: "invoice" }),
  );
  await beside(
    "A nested template",
    command("extract", textFile("a.txt", BILL), { schema: "invoice", template: NESTED_TEMPLATE }),
  );
  await beside("A cell in the far corner", command("sentiment", { name: "a.xlsx", bytes: FAR_CELL }));
  await beside(
    "Importing a long Chinese cell",
    cli("import", tempFile("a.csv", `text\n${CHINESE.slice(0, 100_000)}`)),
  );
  fill(archive, doomed);
  await beside(`Deleting a channel of ${MESSAGES}`, async () => {
    server.removeChannel(doomed);
    await eventually(() => expect(archive.messages.has({ channels: [doomed] })).toBe(false), PATIENCE_MS);
  });
  fill(archive, help);
  await beside(`Forgetting all of ${MESSAGES}`, cli("forget", "--everything"));
  expect([await bot.end("SIGTERM"), bot.log.match(/"level":50.*/g)]).toEqual([0, null]);
});
