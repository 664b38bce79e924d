// @module-tag slow
import { describe, expect, it } from "vitest";
import { checkMessage } from "../../src/archive/message.ts";
import { WEEK_MS } from "../../src/base/durations.ts";
import { importMessages } from "../../src/community/import.ts";
import { SUBJECTS, textsOn } from "../subjects.ts";
import { daysAgo, eventually, liveBot, PLATFORMS } from "./live-bot.ts";

const LEARNING = { env: { WINNOW_LEARN_FROM_MESSAGES: "true" } };

/** Tomatoes and guitars are talked about in #help, and refunds in #staff, which Ana cannot read. */
async function chatting(platform, { hasThreads = true, ...options } = {}) {
  const bot = await liveBot(platform, options);
  const { server, mod, ana, bo, help } = bot;
  const staff = server.addChannel("staff", { only: [mod] });
  const openers = { tomato: [ana, help], guitar: [bo, help], refund: [mod, staff] };
  for (const [order, [subject, [member, channel]]] of Object.entries(openers).entries()) {
    for (const [index, text] of SUBJECTS[subject].entries()) {
      const root = server.say(member, channel, text, { at: daysAgo(3 - order - index / 10) });
      if (hasThreads) {
        server.say(member, channel, "ok", { thread: server.startThread(channel, root) });
      }
    }
  }
  await bot.watch(help, staff);
  const filedUnder = (topic) => bot.archived().flatMap((each) => (each.topic === topic ? each.text : []));
  return { ...bot, staff, filedUnder };
}

const choiceOn = (shown, word) => shown.controls.find((label) => label.includes(word));
const filesIn = ({ shown }) => shown.flatMap(({ files }) => files);

describe.each(PLATFORMS)("discovery on %s", (platform) => {
  it("lets a moderator adopt, rename and merge clusters, and sorts the archive again", async () => {
    const { mod, help, filedUnder, ...bot } = await chatting(platform);
    const found = await bot.command(mod, help, "discover");
    expect(found.text).toMatch(/3 topics found.*8 conversations, 16 messages, in Billing/s);
    const back = await bot.press(mod, await bot.press(mod, found, choiceOn(found, "Guitar")), "Back");
    const offered = await bot.press(mod, back, choiceOn(back, "Tomato"));
    const renamed = await bot.press(mod, offered, "Rename", "Growing <things>");
    expect(renamed.text).toContain("Growing <things> is now a topic");
    await eventually(() => expect(filedUnder("Growing <things>")).toContain(SUBJECTS.tomato[0]));

    const second = await bot.press(mod, renamed, choiceOn(renamed, "Guitar"));
    expect((await bot.press(mod, second, "Shipping")).text).toMatch(/Guitar Talk is now part of Shipping/);
    await eventually(() => expect(filedUnder("Shipping")).toContain(SUBJECTS.guitar[1]), 4000);
    const again = await bot.command(mod, help, "discover");
    expect(again.text).toMatch(/\d\. Growing <things>\s+8 conversations, 16 messages, in Growing/);
    expect(again.controls).toEqual(["Share"]);
    expect(bot.community.topics.corrections()).toEqual([]);
  });

  it("shows a member only their own channels, with nothing to press, and uses up nothing new", async () => {
    const { mod, ana, help, ...bot } = await chatting(platform);
    const own = await bot.command(ana, help, "discover");
    expect([own.text.match(/\d topics found|refund/g), own.controls]).toEqual([
      ["2 topics found"],
      ["Share"],
    ]);
    const found = await bot.command(mod, help, "discover");
    expect(found.text.match(/, new/g)).toHaveLength(2);
    expect((await bot.press(mod, found, "Share")).text).not.toMatch(/refund/i);
  });

  it("learns from an adopted cluster's messages only where it may, and unlearns what is erased", async () => {
    const { mod, bo, help, community, ...bot } = await chatting(platform, LEARNING);
    const adopted = await bot.press(mod, await bot.command(mod, help, "discover"), "Adopt all 2");
    expect(adopted.text).toMatch(/adopted 2 topics/);
    const learned = async () =>
      (await community.topics.classifier.fitted())
        .crossValidate("typical")
        .map(({ text }) => text)
        .sort();
    expect(await learned()).toEqual(textsOn("tomato", "guitar").sort());
    expect((await bot.command(mod, help, "topics evaluate")).text).not.toContain("moderators filed");
    expect((await bot.command(bo, help, "topics list")).text).not.toContain("Keywords");
    await bot.command(bo, help, "forget");
    expect(await learned()).toEqual(SUBJECTS.tomato.toSorted());
    expect(JSON.stringify(community.topics.list())).not.toContain(SUBJECTS.tomato[0]);
  });
});

describe.each(PLATFORMS)("review on %s", (platform) => {
  it.each([
    ["measures", {}, 0],
    ["also teaches", LEARNING, 1],
  ])("files one doubtful message after another, which %s", async (_, options, taught) => {
    const { mod, help, community, filedUnder, ...bot } = await chatting(platform, options);
    const shownIn = ({ text }) => textsOn("tomato", "guitar").find((each) => text.includes(each));
    const first = await bot.command(mod, help, "review");
    const chosen = shownIn(first);
    const second = await bot.press(mod, first, "Login");
    expect(second.text).toContain("Filed under Login");
    const skipped = shownIn(second);
    expect(skipped).not.toBe(chosen);
    await bot.press(mod, second, "Skip");
    expect(filedUnder("Login")).toContain(chosen);
    expect((await community.topics.classifier.fitted()).crossValidate("correction")).toHaveLength(taught);
    expect((await bot.command(mod, help, "topics evaluate")).text).toMatch(
      /Login\s+precision \S+ recall \S+ of 4.*9 examples.*1 message that moderators filed/s,
    );
    expect([chosen, skipped]).not.toContain(shownIn(await bot.command(mod, help, "review")));
  });
});

describe.each(PLATFORMS)("trends on %s", (platform) => {
  it("come with a chart and a report, of what the member could open", async () => {
    const { mod, ana, help, server, ...bot } = await chatting(platform);
    server.say(ana, help, "I forgot my password");
    await eventually(() => expect(bot.archived()).toHaveLength(49));
    const own = await bot.command(ana, help, "trends");
    expect([own.text.match(/Billing|Login|\d+ conversations, of/g), own.onlyFor]).toEqual([
      ["Login", "17 conversations, of"],
      ana,
    ]);
    await bot.press(ana, own, "Full report");
    const [picture, report] = ["picture.png", "report.html"].map(
      (name) => filesIn(server).find((file) => file.name === name).bytes,
    );
    expect(picture.subarray(1, 4).toString()).toBe("PNG");
    expect(report.toString()).toContain("I forgot my password");
    expect(report.toString()).not.toMatch(/refund/i);

    const whole = await bot.command(mod, help, "trends");
    expect(whole.text).toContain("Billing");
    expect((await bot.press(mod, whole, "Share")).text).not.toContain("Billing");
    expect(
      filesIn({ shown: server.shown.filter(({ channel, onlyFor }) => channel === help && !onlyFor) }),
    ).toMatchObject([{ name: "picture.png" }]);
  });

  it("are posted weekly where a moderator asks, once after downtime, of what all there can read", async () => {
    // Reading every thread again after each downtime would run into Slack's rate limit.
    const bot = await chatting(platform, { hasThreads: false });
    const { mod, help, staff, server } = bot;
    const digests = (channel) =>
      server.shown.filter((each) => each.channel === channel && !each.onlyFor && /^Topics, /.test(each.text));
    for (const channel of [help, staff]) {
      await bot.command(mod, channel, "topics digest");
      bot.community.archive.digests.postpone(channel, Date.now() - 2.5 * WEEK_MS);
    }
    await bot.downtime(() => {});
    await eventually(() =>
      expect(
        [help, staff].map((channel) => digests(channel).map(({ text }) => text.includes("Billing"))),
      ).toEqual([[false], [true]]),
    );
    await bot.downtime(() => {});
    expect((await bot.command(mod, help, "topics digest", { stop: true })).text).toMatch(/no more digests/);
    expect([digests(help).length, digests(staff).length]).toEqual([1, 1]);
  });
});

describe.each(PLATFORMS)("an imported channel on %s", (platform) => {
  const row = (channel, text, rest) => ({ ...checkMessage({ channel, text, ts: daysAgo(400) }), ...rest });
  const places = ({ text }) => [...text.matchAll(/password said in (\w+)/g)].map(([, place]) => place).sort();

  it("is hidden until a moderator opens it, to its own readers or to another channel's", async () => {
    const { mod, ana, bo, help, server, community, ...bot } = await liveBot(platform);
    const staff = server.addChannel("staff", { only: [mod, ana] });
    community.archive.channels.rememberImported({ id: "D1", name: "secret", parent: null, origin: "direct" });
    await importMessages(
      [
        row(help, "password said in help"),
        row("old) [x](y", "password said in old"),
        row("D1", "password said in private"),
      ],
      community,
    );
    expect((await bot.search(mod, "password")).text).toMatch(/no messages to search/);
    expect((await bot.command(ana, help, "status")).text).not.toMatch(/old|Imported/);

    const status = () => bot.command(mod, staff, "status");
    expect((await status()).text).not.toContain("secret");
    await bot.press(mod, await status(), "Open those that still exist");
    expect(places(await bot.search(bo, "password"))).toEqual(["help"]);
    const question = await bot.press(mod, await status(), "#old) [x](y");
    expect(places(await bot.search(ana, "password"))).toEqual(["help"]);
    await bot.press(mod, question, "Yes, open it to them");
    community.archive.channels.rememberImported({
      id: "G1",
      name: "layoffs",
      parent: null,
      origin: "private",
    });
    expect(await bot.press(mod, await status(), "#layoffs")).toMatchObject({
      text: expect.stringContaining("was private"),
      controls: [],
    });
    const found = await bot.search(ana, "password");
    expect([places(found), found.links]).toEqual([["help", "old"], []]);
    expect(places(await bot.search(bo, "password"))).toEqual(["help"]);
    expect((await bot.press(mod, await status(), "#old) [x](y")).text).toMatch(/hidden again/);
    expect(places(await bot.search(ana, "password"))).toEqual(["help"]);
  });

  it("stays hidden when one of its messages is edited", async () => {
    const { ana, help, server, community, ...bot } = await liveBot(platform);
    const id = server.say(ana, help, "password said in help");
    await bot.command(ana, help, "status");
    await importMessages([row(help, "password said in help", { id })], community);
    server.edit(help, id, "password said in edit");
    await bot.holds("password said in edit");
    expect((await bot.search(ana, "password")).text).toMatch(/no messages to search/);
  });

  it("keeps, once watched, what is older than the platform's history, but not what was deleted since", async () => {
    const { ana, help, server, community, ...bot } = await liveBot(platform);
    server.say(ana, help, "still there", { at: daysAgo(20) });
    await importMessages(
      [
        row(help, "from long ago", { member: ana }),
        row(help, "deleted since", { member: ana, ts: daysAgo(10).getTime() }),
      ],
      community,
    );
    await bot.watch(help);
    await bot.holds("from long ago", "still there");
    expect((await bot.search(ana, "long ago")).text).toContain("from long ago");
  });
});
