// @module-tag slow
import { appendFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { readJsonLines } from "../../bench/data.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { Suggester } from "../../src/bot/questions/suggester.ts";
import { importMessages } from "../../src/community/import.ts";
import { liveBot } from "../bot/live-bot.ts";

const { REPLAY_CHAT, REPLAY_HISTORY, REPLAY_FIGURES, REPLAY_CHANNELS = "stripe,ubuntu" } = process.env;

// This is the benchmark `suggestions`. It prints each suggestion under its question, for somebody to read.
it.runIf(REPLAY_CHAT).each(REPLAY_CHANNELS.split(","))(
  "the %s logs get suggestions, each under a question",
  { timeout: 3_600_000 },
  async (name) => {
    const rows = readJsonLines(REPLAY_CHAT).filter(({ channel }) => channel === name);
    const { server, mod, help, community, ...bot } = await liveBot("discord");
    const members = new Map(
      [...new Set(rows.map(({ author }) => author))].map((each) => [each, server.addMember(each)]),
    );
    await bot.watch(help);
    await bot.command(mod, help, "suggest");
    // The other Ubuntu logs stand for the channel's past.
    const history = name === "ubuntu" ? readJsonLines(REPLAY_HISTORY) : [];
    await importMessages(
      history.map(({ id, author, ts, text }) => checkMessage({ id, channel: help, author, ts, text })),
      community,
    );
    await bot.runtime.organiserOf(community).catchUp();
    const considered = vi.spyOn(Suggester.prototype, "consider");
    onTestFinished(() => considered.mockRestore());

    // The clock follows the log, so that every message is new when it arrives.
    const shift = Date.now() + 60_000 - Date.parse(rows[0].ts);
    vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });
    onTestFinished(() => vi.useRealTimers());
    const texts = new Map();
    for (const { text, author, ts } of rows) {
      vi.setSystemTime(Math.max(Date.now() + 1, Date.parse(ts) + shift));
      const id = server.say(members.get(author), help, text);
      texts.set(id, text);
      while (considered.mock.results.length === 0 && text.trim()) {
        await sleep(1);
      }
      await considered.mock.results[0]?.value;
      considered.mockClear();
    }

    const suggestions = server.shown.filter(({ onlyFor }) => !onlyFor);
    const asked = suggestions.map(({ raw }) => texts.get(raw.message_reference.message_id));
    expect(asked).not.toContain(undefined);
    console.log(suggestions.map(({ text }, index) => `> ${asked[index]}\n${text}`).join("\n\n"));
    const questions = community.archive.conversations.count({
      statuses: ["unanswered", "answered", "solved"],
      since: Date.parse(rows[0].ts) + shift,
    });
    const figure = [
      `${name}: messages, questions, suggestions`,
      `${rows.length}, ${questions}, ${suggestions.length}`,
    ];
    appendFileSync(REPLAY_FIGURES, `${JSON.stringify(figure)}\n`);
  },
);
