import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { Dispatcher } from "../../src/bot/dispatcher.ts";
import { entryFor, Inbox } from "../../src/bot/inbox.ts";
import { allSetAside } from "../../src/bot/ownership.ts";
import { eventually, liveBot } from "../bot/live-bot.ts";
import { later } from "../cleanups.ts";
import { tempFolder } from "../fixtures.ts";

it("sets aside a message that always fails, live or in the history, without its text, and keeps the rest", async () => {
  const { ana, help, server, errors, runtime, ...bot } = await liveBot("discord");
  const encode = runtime.encoder.encode.bind(runtime.encoder);
  vi.spyOn(runtime.encoder, "encode").mockImplementation(async (texts) => {
    const bad = texts.find((text) => text.includes("walrus"));
    return bad ? Promise.reject(new RangeError(`Cannot read ${bad}`)) : encode(texts);
  });
  const sayAll = (...texts) => texts.map((text) => server.say(ana, help, text));
  const [, old] = sayAll("one", "an old walrus", "two");
  await bot.watch(help);
  const [, fresh] = sayAll("three", "a new walrus", "four");
  await bot.holds("one", "two", "three", "four");

  await eventually(() => expect(allSetAside(runtime.settings)).toHaveLength(2));
  expect(allSetAside(runtime.settings)).toMatchObject(
    [old, fresh].map((id) => ({
      key: expect.stringContaining(id),
      reason: expect.stringMatching(/^RangeError at (?!.*walrus)/),
    })),
  );
  expect(errors.splice(0)).toHaveLength(2);
});

function openInbox(...communities) {
  const inbox = new Inbox(join(tempFolder(), "inbox.sqlite"), {});
  later(() => inbox.close());
  for (const community of communities) {
    inbox.add(entryFor({ kind: "removal", community }));
  }
  return inbox;
}

it("gives up on the one event that takes the process down with it each time, and on no other", async () => {
  const inbox = openInbox("before", "fatal", "after");
  const [done, givenUp] = [[], []];
  for (let start = 0; start < 5; start++) {
    const death = new AbortController();
    const work = async ({ event: { community } }) => {
      if (community === "fatal" && !death.signal.aborted) {
        death.abort();
      }
      await new Promise((resolve) => setImmediate(() => death.signal.aborted || resolve()));
      done.push(community);
    };
    const giveUp = async ({ event }) => void givenUp.push(event.community);
    new Dispatcher(inbox, { work, giveUp, onFailure: expect.unreachable }, death.signal).start();
    await eventually(() => expect(death.signal.aborted || inbox.size === 0).toBe(true));
  }
  expect([done, givenUp]).toEqual([["before", "after"], ["fatal"]]);
});

it("takes a finished suspect out of the inbox before the next one can crash the process", async () => {
  const inbox = openInbox("first", "second");
  inbox.countCrash(inbox.waiting("changes"));
  const waiting = [];
  const work = async () => void waiting.push(inbox.size);
  new Dispatcher(inbox, { work, onFailure: expect.unreachable }, new AbortController().signal).start();
  await eventually(() => expect(waiting).toHaveLength(2));
  expect(waiting).toEqual([2, 1]);
});

it("takes up no further suspect once it is stopped", async () => {
  const inbox = openInbox("first", "second");
  inbox.countCrash(inbox.waiting("changes"));
  const stop = new AbortController();
  const work = vi.fn(async () => stop.abort());
  const dispatcher = new Dispatcher(inbox, { work, onFailure: expect.unreachable }, stop.signal);
  dispatcher.start();
  await dispatcher.drain();
  expect(work).toHaveBeenCalledOnce();
  expect(inbox.waiting("changes").map(({ crashes }) => crashes)).toEqual([2, 1]);
});

it("leaves a flood on the disk, and works through all of it once", async () => {
  const inbox = openInbox();
  const gate = {};
  gate.promise = new Promise((resolve) => Object.assign(gate, { resolve }));
  const work = vi.fn(() => gate.promise);
  const dispatcher = new Dispatcher(
    inbox,
    { work, onFailure: expect.unreachable },
    new AbortController().signal,
  );
  dispatcher.start();
  for (let count = 0; count < 3000; count++) {
    const place = { community: "1", channel: "1", parent: null, thread: null, isDirect: false };
    const message = {
      id: String(count),
      place,
      channelName: "",
      member: { id: "", name: "" },
      text: "",
      ts: 0,
    };
    const rest = { edited: 0, isRequest: false, files: [], quotes: [], repliesTo: null };
    dispatcher.offer(inbox.add(entryFor({ kind: "message", message: { ...message, ...rest } })));
  }
  expect(work).toHaveBeenCalledTimes(1024);
  gate.resolve();
  await eventually(() => expect(inbox.size).toBe(0));
  expect(work.mock.calls.map(([{ event }]) => Number(event.message.id))).toEqual([...Array(3000).keys()]);
});
