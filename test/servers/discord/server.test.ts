import { once } from "node:events";
import { Client, GatewayIntentBits, MessageFlags, Partials } from "discord.js";
import { afterEach, expect, test, vi } from "vitest";
import { later } from "../../cleanups.ts";
import { BOT_PERMISSIONS, discordServer, PERMISSION } from "./index.ts";

const { Guilds, GuildMessages, DirectMessages, MessageContent } = GatewayIntentBits;
const option = (type, name, more) => ({ type, name, description: name, ...more });
const search = option(1, "search", {
  options: [option(3, "query", { required: true, autocomplete: true }), option(7, "in"), option(11, "file")],
});
const COMMANDS = [option(1, "winnow", { options: [search] }), { type: 3, name: "Classify" }];

afterEach(() => vi.useRealTimers());

async function connect(server, intents = [Guilds, GuildMessages, DirectMessages, MessageContent]) {
  const rest = { api: server.env.DISCORD_API_URL };
  const client = new Client({ intents, partials: [Partials.Channel, Partials.Message], rest });
  later(() => client.destroy());
  await Promise.all([once(client, "clientReady"), client.login(server.env.DISCORD_TOKEN)]);
  return client;
}

async function start(intents) {
  const server = await discordServer();
  const [ana, help] = [server.addMember("ana"), server.addChannel("help")];
  const client = await connect(server, intents);
  await client.application.commands.set(COMMANDS);
  const next = async (event, act) => (await Promise.all([once(client, event), act()]))[0][0];
  return { server, client, ana, help, next, channel: client.channels.cache.get(help) };
}

const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

test("refuses a privileged intent that is switched off", async () => {
  const server = await discordServer({ intents: { messageContent: false } });
  await expect(connect(server)).rejects.toThrow("disallowed intents");
});

test("withholds hidden channels, and content without the intent", async () => {
  const { server, ana, help, next } = await start([Guilds, GuildMessages]);
  server.say(ana, server.addChannel("staff", { withoutBot: true }), "secret", { mention: true });
  expect(await next("messageCreate", () => server.say(ana, help, "hi"))).toMatchObject({ content: "" });
  const mention = await next("messageCreate", () => server.say(ana, help, "hi", { mention: true }));
  expect(mention.content).toBe(`<@${server.botId}> hi`);
});

test("replays on a resume what a dropped connection missed", async () => {
  const { server, ana, next } = await start();
  server.dropConnection({ resumable: true });
  expect((await next("messageCreate", () => server.dm(ana, "missed"))).content).toBe("missed");
  await vi.waitFor(() => expect(server.isConnected()).toBe(true));
  await next("shardResume", () => server.requestReconnect());
  expect(server.identifies).toBe(1);
});

test("shows a message as a reader sees it", async () => {
  const { server, ana, channel } = await start();
  const embed = {
    description: "[docs](https://a.test) https\\://b.test \\*x\\*",
    footer: { text: "**plain**" },
  };
  const files = [{ name: "a.csv", attachment: Buffer.from("a,b") }];
  await channel.send({ content: `# Hi <@${ana}>`, embeds: [embed], files });
  expect(server.shown).toMatchObject([
    {
      text: "Hi @ana\ndocs https://b.test *x*\n**plain**",
      links: ["https://a.test"],
      markup: ["heading", "mention"],
      pings: [ana],
      files: [{ name: "a.csv", bytes: Buffer.from("a,b") }],
    },
  ]);
});

test("rejects what is off the spec or over a limit, as a violation", async () => {
  const { server, client, channel } = await start();
  const long = { description: "x".repeat(4000) };
  await refused(channel.send("x".repeat(2001)), 50035);
  await refused(channel.send({ embeds: [long, long] }), 50035);
  await refused(channel.send({ embeds: [{ title: "x".repeat(257) }] }), 50035);
  await refused(client.application.commands.set([option(1, "Upper")]), 50035);
  expect(server.violations).toHaveLength(4);
  expect(server.violations[2]).toContain("/embeds/0/title");
});

test("enforces permissions and the state of threads, without a violation", async () => {
  const { server, client, ana, help, next, channel } = await start();
  const question = await next("messageCreate", () => server.say(ana, help, "why?"));
  const thread = await question.startThread({ name: "why" });
  await refused(
    client.rest.post(`/channels/${help}/messages/${thread.id}/threads`, { body: { name: "a" } }),
    160004,
  );
  const answer = await thread.send("because");
  server.archiveThread(thread.id, { locked: true });
  await refused(answer.react("👍"), 50083);
  await refused(thread.send("more"), 160005);
  expect((await channel.threads.fetchArchived()).threads.size).toBe(1);

  const forum = server.addForum("bugs", ["Login"]);
  const post = await next("threadCreate", () => server.post(ana, forum, "Stuck", "I cannot sign in"));
  const tags = [post.parent.availableTags[0].id];
  await refused(post.setAppliedTags(tags), 50013);
  server.setBotPermissions((BOT_PERMISSIONS | PERMISSION.manageThreads) & ~PERMISSION.readHistory);
  await post.setAppliedTags(tags);
  expect(server.tagsOf(post.id)).toEqual(["Login"]);
  expect((await channel.messages.fetch()).size).toBe(0);
  expect(server.violations).toEqual([]);
});

test("pages history newest first, through a rate limit, and renews expired attachments", async () => {
  const { server, ana, help, channel } = await start();
  const files = [{ name: "a b.txt", bytes: "hello" }];
  const ids = [3, 2, 1].map((days) =>
    server.say(ana, help, "", { files, at: new Date(Date.now() - days * 864e5) }),
  );
  server.pageSize = 2;
  server.failNext(/GET .*messages/, { status: 429, retryAfter: 0.05 });
  const page = await channel.messages.fetch({ after: "0" });
  expect([...page.keys()]).toEqual([ids[1], ids[0]]);
  server.expireAttachments();
  expect((await fetch(page.first().attachments.first().url)).status).toBe(404);
  const renewed = await page.first().fetch();
  expect(await (await fetch(renewed.attachments.first().url)).text()).toBe("hello");
});

test("carries commands, controls, context menus and autocomplete", async () => {
  const { server, client, ana, help, next } = await start();
  const given = { query: "refund", in: help, file: { name: "a.csv", bytes: "a" } };
  const command = await next("interactionCreate", () => server.command(ana, help, "search", given));
  expect(command.options.getAttachment("file").url).toContain("/ephemeral-attachments/");
  await command.deferReply({ flags: MessageFlags.Ephemeral });
  expect(server.shown).toEqual([]);
  const components = [{ type: 1, components: [{ type: 2, style: 1, label: "More", custom_id: "more" }] }];
  await command.followUp({ content: "page 1", components });
  const press = await next("interactionCreate", () => server.press(ana, server.shown[0], "More"));
  await press.update({ content: "page 2", withResponse: true });
  expect(server.shown).toMatchObject([{ text: "page 2", onlyFor: ana, controls: ["More"] }]);

  const id = server.say(ana, help, "my card failed");
  const action = await next("interactionCreate", () => server.action(ana, help, id, "Classify"));
  expect(action.targetMessage.content).toBe("my card failed");
  client.once("interactionCreate", (typing) => typing.respond([{ name: "refund", value: "refund" }]));
  expect(await server.autocomplete(ana, "dm", "search", "query", "re")).toMatchObject([{ value: "refund" }]);
  await expect(server.command(ana, help, "search")).rejects.toThrow('needs the option "query"');
  expect(server.violations).toEqual([]);
});

test("refuses a late ack and an old token", async () => {
  const { server, ana, help, next } = await start();
  const ask = () => next("interactionCreate", () => server.command(ana, help, "search", { query: "a" }));
  const [late, old] = [await ask(), await ask()];
  await old.deferReply();
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 16 * 60_000 });
  await refused(late.reply("late"), 10062);
  await refused(old.editReply("old"), 50027);
  expect(server.violations).toHaveLength(2);
});
