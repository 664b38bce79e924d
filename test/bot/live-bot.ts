import { expect, onTestFinished, vi } from "vitest";
import { slackManifest } from "../../adapters/slack/manifest.ts";
import { readChatSettings } from "../../cli/chat-settings.ts";
import { allChatCommands, connect } from "../../cli/connect.ts";
import { Runtime } from "../../src/runtime/runtime.ts";
import { readSettings } from "../../src/settings.ts";
import { coreTools } from "../../tools/index.ts";
import { TOPICS, tempFolder } from "../fixtures.ts";
import { discordServer } from "../servers/discord/index.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { slackServer } from "../servers/slack/index.ts";

export const SERVERS = {
  discord: (options) => discordServer(options),
  slack: (options) => slackServer({ manifest: slackManifest(allChatCommands()), ...options }),
};

/** Starting the encoder's process takes longer than most tests, so all bots share one. It ends with this process. */
const { encoder } = new Runtime(readSettings(process.env), []);

export const PLATFORMS = Object.keys(SERVERS);

export const eventually = (check, timeout = 20_000) => vi.waitFor(check, { timeout, interval: 20 });

export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);

export const textFile = (name, text) => ({ name, bytes: Buffer.from(text) });

const isAnswer = ({ text }) => !text.startsWith("Working on it");

/** The last answer in a list of what was shown, once there is one. */
export const answerIn = (shown, timeout) =>
  eventually(() => shown().findLast(isAnswer) ?? Promise.reject(new Error("There is no answer.")), timeout);

/** A model whose agent makes the call in `decides`, which extracts what is in `finds`, and which writes what is in `writes`. It names a cluster after its first keyword. */
async function scriptedModel() {
  const model = await modelServer(({ messages, tools: [first, second] }) => {
    if (second) {
      return calls(...model.decides);
    }
    const found = Object.entries(model.finds).map(([field, value]) => ({ value, field }));
    const [topic_name] = messages.at(-1).content.match(/(?<=Keywords: )[^,]*/) ?? [];
    const named = { topic_name: `${topic_name} talk`, topic_description: `Questions about ${topic_name}.` };
    return calls(first.function.name, { terms: [], found, ...named, messages: model.writes.splice(0, 4) });
  });
  return Object.assign(model, { decides: ["reply", { text: "Hello there." }], finds: {}, writes: [] });
}

/**
 * The real bot and the platform's real client, against a loopback server with a moderator, two members and a
 * channel. The test fails if the bot sends anything that the platform would reject, or logs an error.
 */
export async function liveBot(platform, { env = {}, serverOptions, commands, isStarted = true } = {}) {
  const [server, model] = [await SERVERS[platform](serverOptions), await scriptedModel()];
  const environment = {
    ...process.env,
    ...server.env,
    WINNOW_DATA_DIR: tempFolder(),
    LLM_API_URL: model.url,
    WINNOW_RATE_LIMIT: "100",
    ...env,
  };
  const people = {
    mod: server.addMember("mod", { moderator: true }),
    ana: server.addMember("ana"),
    bo: server.addMember("bo"),
  };
  const help = server.addChannel("help");
  let connections = [];

  const bot = {
    ...people,
    server,
    model,
    help,
    environment,
    errors: [],

    async start() {
      bot.runtime = new Runtime(readSettings(environment), Object.values(coreTools));
      bot.runtime.encoder.encode = (...args) => encoder.encode(...args);
      vi.spyOn(bot.runtime.logger, "error").mockImplementation(({ err }, what) =>
        bot.errors.push(`${what}: ${err.stack}`),
      );
      bot.community = bot.runtime.openCommunity(`${platform}-${server.community}`);
      if (!bot.community.existingArchive) {
        bot.community.topics.save(TOPICS);
      }
      connections = await connect(bot.runtime, readChatSettings(environment), commands);
      return connections[0];
    },

    async stop() {
      await Promise.all(connections.splice(0).map(({ stop }) => stop()));
      await bot.runtime?.close();
      await eventually(() => expect(server.isConnected()).toBe(false));
    },

    answerTo: async (interaction) => {
      const { shown } = await interaction;
      return answerIn(() => shown);
    },
    command: (...args) => bot.answerTo(server.command(...args)),
    action: (...args) => bot.answerTo(server.action(...args)),

    /** An answer may take the place of the message whose control was pressed. */
    async press(member, shown, label, typed) {
      const before = shown.text;
      const interaction = await server.press(member, shown, label, typed);
      return answerIn(() => interaction.shown.filter(({ text }) => text !== before));
    },

    /** The answer to whatever `ask` says. */
    answerAfter(ask) {
      const earlier = new Set(server.shown);
      ask();
      return answerIn(() => server.shown.filter((each) => !earlier.has(each)));
    },
    mention: (member, channel, text, options) =>
      bot.answerAfter(() => server.say(member, channel, text, { mention: true, ...options })),

    search: (member, query, channel = help) =>
      bot.command(member, channel, "search", { query, expand: false }),

    async watch(...channels) {
      for (const channel of channels) {
        expect((await bot.command(people.mod, channel, "watch")).text).toMatch(/I am watching/);
      }
      await bot.caughtUp();
    },

    caughtUp: (since = 0) =>
      eventually(() =>
        expect(
          bot.community.archive.channels.watches().filter((each) => each.cursor || !(each.readUntil > since)),
        ).toEqual([]),
      ),

    /** Stops the bot, lets `meanwhile` happen, and starts it again. */
    async downtime(meanwhile) {
      await bot.stop();
      await meanwhile();
      const since = Date.now();
      await bot.start();
      await bot.caughtUp(since);
    },

    archived() {
      const { messages } = bot.community.archive;
      return messages.get(messages.passing({ since: 1 }));
    },
    holds: (...texts) =>
      eventually(() =>
        expect(
          bot
            .archived()
            .map(({ text }) => text)
            .sort(),
        ).toEqual(texts.sort()),
      ),
  };

  onTestFinished(async () => {
    await bot.stop();
    server.close();
    expect([...server.violations, ...bot.errors]).toEqual([]);
  });
  if (isStarted) {
    await bot.start();
  }
  return bot;
}
