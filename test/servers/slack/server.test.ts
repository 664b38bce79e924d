import { App, LogLevel } from "@slack/bolt";
import { WebClient } from "@slack/web-api";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { slackServer } from "./index.ts";

const manifest = {
  display_information: { name: "Winnow" },
  features: {
    bot_user: { display_name: "winnow" },
    app_home: { messages_tab_enabled: true },
    slash_commands: [{ command: "/winnow", description: "Ask", should_escape: true }],
    shortcuts: [{ name: "Classify", type: "message", callback_id: "classify", description: "Classify" }],
  },
  oauth_config: {
    scopes: {
      bot: `app_mentions:read channels:history channels:read chat:write commands files:read files:write
        im:history reactions:write`.split(/\s+/),
    },
  },
  settings: {
    socket_mode_enabled: true,
    interactivity: { is_enabled: true },
    event_subscriptions: { bot_events: ["app_mention", "message.channels", "message.im", "app_uninstalled"] },
  },
};
const plain = (text) => ({ type: "plain_text", text });
const section = (text) => ({ type: "section", text });
const button = { type: "button", action_id: "more", text: plain("More") };
const refusal = (call) => call.then(() => "ok").catch((error) => error.data.error);

async function open(mode = "socket") {
  const server = await slackServer({ mode, manifest });
  const options = { slackApiUrl: server.env.SLACK_API_URL, retryConfig: { retries: 0 } };
  const client = new WebClient(server.env.SLACK_BOT_TOKEN, { ...options, logLevel: LogLevel.ERROR });
  return { server, options, client, ana: server.addMember("ana"), channel: server.addChannel("help") };
}

async function connect({ server: { env }, options }) {
  const app = new App({
    token: env.SLACK_BOT_TOKEN,
    appToken: env.SLACK_APP_TOKEN,
    socketMode: Boolean(env.SLACK_APP_TOKEN),
    signingSecret: env.SLACK_SIGNING_SECRET,
    clientOptions: { ...options },
    logLevel: LogLevel.ERROR,
  });
  const heard = [];
  app.event(/./, async ({ body, context }) => heard.push({ ...body.event, retry: context.retryNum }));
  await app.start({ port: Number(env.SLACK_PORT), host: env.SLACK_HOST });
  onTestFinished(() => app.stop().catch(() => {}));
  return { app, heard };
}

describe.each(["socket", "http"])("delivery by %s", (mode) => {
  it("loses what is said before the bot connects, and sends a mention twice", async () => {
    const slack = await open(mode);
    const { server, ana, channel } = slack;
    server.say(ana, channel, "unheard");
    expect(server.isConnected()).toBe(false);
    const { heard } = await connect(slack);
    expect(server.isConnected()).toBe(true);
    const id = server.say(ana, channel, "hello", { mention: true });
    server.say(ana, channel, "a reply", { thread: id });
    server.remove(channel, id);
    await vi.waitFor(() => expect(heard).toHaveLength(4));
    server.removeBot();
    await vi.waitFor(() => expect(heard).toHaveLength(5));
    const kinds = heard.map((event) => event.message?.subtype ?? event.type);
    expect(kinds.sort()).toEqual(["app_mention", "app_uninstalled", "message", "message", "tombstone"]);
    expect(await refusal(slack.client.auth.test())).toBe("account_inactive");
    expect(server.violations).toEqual([]);
  });

  it("sends an unacknowledged event again after a restart", async () => {
    const slack = await open(mode);
    const { app } = await connect(slack);
    app.processEvent = vi.fn();
    slack.server.dm(slack.ana, "are you there?");
    await vi.waitFor(() => expect(app.processEvent).toHaveBeenCalled());
    const stopped = app.stop();
    slack.server.dropConnection({ resumable: false });
    await stopped;
    const { heard } = await connect(slack);
    await vi.waitFor(() => expect(heard).toMatchObject([{ text: "are you there?", retry: 1 }]));
  });

  it("carries commands, presses and shortcuts, and allows five responses", async () => {
    const slack = await open(mode);
    const { server, ana, channel } = slack;
    const { app } = await connect(slack);
    app.command("/winnow", ({ ack, command }) =>
      ack({ blocks: [section(plain(command.text)), { type: "actions", elements: [button] }] }),
    );
    app.action("more", ({ ack, respond }) => ack().then(() => respond("replaced")));
    app.shortcut("classify", async ({ ack, respond }) => {
      await ack();
      for (let count = 0; count < 6; count++) {
        await respond("again").catch(() => {});
      }
    });
    const command = await server.command(ana, channel, "search", { query: "a<b #help" });
    expect(await command.acknowledged).toBeLessThan(3000);
    const text = `search query:"a<b <#${channel}|help>"`;
    expect(command.shown).toMatchObject([{ text, onlyFor: ana, controls: ["More"] }]);
    await server.press(ana, command.shown[0], "More");
    await vi.waitFor(() => expect(server.shown).toMatchObject([{ text: "replaced", controls: [] }]));
    const action = await server.action(ana, channel, server.say(ana, channel, "hello"), "Classify");
    await vi.waitFor(() => expect(server.violations).toEqual([expect.stringContaining("used_url")]));
    expect(action.shown).toHaveLength(5);
  });
});

it("loses nothing while a socket is refreshed", async () => {
  const slack = await open();
  const { heard } = await connect(slack);
  slack.server.dropConnection({ resumable: true });
  slack.server.say(slack.ana, slack.channel, "meanwhile");
  await vi.waitFor(() => expect([slack.server.isConnected(), heard.length]).toEqual([true, 1]));
});

it("signs so that Bolt tells a forged delivery apart", async () => {
  const slack = await open("http");
  await connect(slack);
  expect(await slack.server.postUnsigned({ type: "event_callback" })).toBe(401);
});

it("rejects a manifest with a built-in command", async () => {
  const features = { ...manifest.features, slash_commands: [{ command: "/search", description: "Find" }] };
  await expect(slackServer({ manifest: { ...manifest, features } })).rejects.toThrow("built into Slack");
});

it("counts malformed calls as violations, but not ordinary refusals", async () => {
  const { server, client, ana, channel } = await open();
  const post = (fields) => refusal(client.chat.postMessage({ channel, text: "hi", ...fields }));
  const { ts } = await client.chat.postMessage({ channel, text: "hi" });
  const react = (name) => refusal(client.reactions.add({ channel, timestamp: ts, name }));
  expect(await post({ channel: server.addChannel("far", { withoutBot: true }) })).toBe("not_in_channel");
  expect(await post({ channel: server.addChannel("own", { only: [ana], withoutBot: true }) })).toBe(
    "channel_not_found",
  );
  expect(await post({ token: "xoxb-wrong" })).toBe("invalid_auth");
  expect([await react("eyes"), await react("eyes")]).toEqual(["ok", "already_reacted"]);
  expect(server.violations).toEqual([]);

  expect(await post({ blocks: [section(plain(""))] })).toBe("invalid_blocks");
  expect(await post({ blocks: [section(plain("x".repeat(3001)))] })).toBe("invalid_blocks");
  expect(await post({ blocks: [{ type: "actions", elements: [button, button] }] })).toBe("invalid_blocks");
  expect(await post({ channel: undefined })).toBe("invalid_arguments");
  expect(await refusal(client.chat.update({ channel, ts, text: "x".repeat(4001) }))).toBe("msg_too_long");
  expect(await refusal(client.users.info({ user: ana }))).toBe("missing_scope");
  expect(await react("👀")).toBe("invalid_name");
  expect(server.violations).toHaveLength(7);
});

it("pages history newest first, without replies", async () => {
  const { server, client, ana, channel } = await open();
  const ids = ["a", "b", "c", "d"].map((text) => server.say(ana, channel, text));
  const reply = server.say(ana, channel, "reply", { thread: ids[1] });
  server.pageSize = 2;
  const pages = [];
  for await (const { messages } of client.paginate("conversations.history", { channel, oldest: ids[0] })) {
    pages.push(messages);
  }
  expect(pages).toMatchObject([[{ text: "d" }, { text: "c" }], [{ reply_count: 1, latest_reply: reply }]]);
  const { messages } = await client.conversations.replies({ channel, ts: ids[1] });
  expect(messages.map(({ text }) => text)).toEqual(["b", "reply"]);
});

it("takes an upload, and answers a download without the token with a sign-in page", async () => {
  const { server, client, channel } = await open();
  const bytes = Buffer.from("a,b");
  const { files } = await client.filesUploadV2({ channel_id: channel, filename: "rows.csv", file: bytes });
  expect(server.shown).toMatchObject([{ files: [{ name: "rows.csv", bytes }] }]);
  const url = files[0].files[0].url_private_download;
  const headers = { authorization: `Bearer ${server.env.SLACK_BOT_TOKEN}` };
  expect(await (await fetch(url, { headers })).text()).toBe("a,b");
  expect(server.violations).toEqual([]);
  const refused = await fetch(url);
  expect([refused.status, await refused.text()]).toEqual([200, expect.stringContaining("Sign in")]);
});

it("renders each kind of text as Slack does", async () => {
  const { server, client, channel } = await open();
  const text = "*hi* @here https://a.test/x_y_z &lt;3 <https://b.test|b>";
  const rich = {
    type: "rich_text",
    elements: [{ type: "rich_text_section", elements: [{ type: "text", text }] }],
  };
  const mrkdwn = (verbatim) => section({ type: "mrkdwn", text, verbatim });
  for (const block of [mrkdwn(false), mrkdwn(true), section(plain(text))]) {
    await client.chat.postMessage({ channel, text: "unseen", blocks: [block] });
  }
  await client.chat.postMessage({ channel, text: "<!channel>", blocks: [rich] });
  expect(server.shown).toMatchObject([
    { text: "hi @here https://a.test/x_y_z <3 b", pings: ["here"], markup: ["mention", "bold"] },
    { links: ["https://b.test"], pings: [], markup: ["bold"] },
    { text: text.replace("&lt;", "<"), links: [], pings: [], markup: [] },
    { text, links: [], pings: ["everyone"], markup: [] },
  ]);
  expect(server.shown[0].links).toContain("https://a.test/x_y_z");
});
