// @module-tag slow
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { readJsonLines } from "../../bench/data.ts";
import { residentMegabytes } from "../../bench/processes.ts";
import { Archive } from "../../src/archive/archive.ts";
import { eventually, liveBot } from "../bot/live-bot.ts";
import { runBot } from "../cli/processes.ts";

const { REPLAY_CHAT, REPLAY_FIGURES } = process.env;
const PER_SECOND = 200;
const MESSAGES_PER_COMMAND = 100;
const COMMANDS = [
  (text) => ["search", { query: text }],
  (text) => ["classify", { text }],
  (text) => ["ask", { request: text }],
  () => ["status"],
];

// This is the benchmark `replay`. It asserts what was lost or doubled, and only reports times and memory.
it.runIf(REPLAY_CHAT)(
  "a flood of real chat, with commands among it, is archived and answered once",
  { timeout: 900_000 },
  async () => {
    const rows = readJsonLines(REPLAY_CHAT);
    const { server, environment, mod, ...live } = await liveBot("discord", { isStarted: false });
    const made = (keys, make) => new Map([...new Set(keys)].map((key) => [key, make(key)]));
    const channels = made(
      rows.map(({ channel }) => channel),
      (name) => server.addChannel(name),
    );
    const members = made(
      rows.map(({ author }) => author),
      (name) => server.addMember(name),
    );
    const bot = await runBot(environment);
    for (const channel of channels.values()) {
      await live.command(mod, channel, "watch");
    }
    const archive = new Archive(
      join(environment.WINNOW_DATA_DIR, "communities", `discord-${server.community}.sqlite`),
    );
    onTestFinished(() => archive.close());

    const [ids, commands, megabytes] = [[], [], []];
    const started = performance.now();
    for (const [index, { text, channel, author }] of rows.entries()) {
      const early = started + (1000 * index) / PER_SECOND - performance.now();
      if (early > 0) {
        await sleep(early);
      }
      const [member, place] = [members.get(author), channels.get(channel)];
      ids.push(server.say(member, place, text));
      if (index % MESSAGES_PER_COMMAND === 0) {
        const sent = performance.now();
        const { acknowledged, shown } = await server.command(
          member,
          place,
          ...COMMANDS[commands.length % COMMANDS.length](text),
        );
        commands.push({ shown, wait: acknowledged.then(() => performance.now() - sent) });
      }
      if ((index + 1) % Math.floor(rows.length / 10) === 0) {
        megabytes.push(Math.round(residentMegabytes(bot.child.pid)));
      }
    }
    const sending = performance.now() - started;
    await eventually(() => expect(archive.messages.count()).toBe(ids.length), 300_000);
    const lag = performance.now() - started - sending;
    expect(
      archive.messages
        .get(archive.messages.passing({}))
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ids.sort());
    await eventually(() => expect(commands.map(({ shown }) => shown.length)).toEqual(commands.map(() => 1)));
    expect([await bot.end("SIGTERM"), bot.log.match(/"level":50.*/g)]).toEqual([0, null]);

    const waits = (await Promise.all(commands.map(({ wait }) => wait))).sort((a, b) => a - b);
    const figures = [
      [
        "Replay: messages, each archived once, and how many a second",
        `${ids.length}, ${((1000 * ids.length) / sending).toFixed(0)}`,
      ],
      ["Replay: ms from the last message until all were archived", lag.toFixed(0)],
      [
        `Replay, ${waits.length} commands: ms until acknowledged, median and worst`,
        `${waits[waits.length >> 1].toFixed(0)}, ${waits.at(-1).toFixed(0)}`,
      ],
      ["Replay: MB after each tenth", megabytes.join(", ")],
    ];
    appendFileSync(REPLAY_FIGURES, figures.map((figure) => `${JSON.stringify(figure)}\n`).join(""));
  },
);
