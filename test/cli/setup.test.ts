// @module-tag slow
import { describe, expect, it } from "vitest";
import { SERVERS } from "../bot/live-bot.ts";
import { BOT_PERMISSIONS, discordServer, PERMISSION } from "../servers/discord/index.ts";
import { echoModel } from "../servers/echo-model.ts";
import { deadAddress } from "../servers/loopback.ts";
import { slackServer } from "../servers/slack/index.ts";
import { winnow } from "./winnow.ts";

describe("winnow setup", () => {
  it.each([
    [[], "socket", undefined],
    [["--url", "https://winnow.example.org/"], "http", "https://winnow.example.org/slack/events"],
  ])("slack %j prints a manifest that Slack takes", async (args, mode, url) => {
    const manifest = JSON.parse((await winnow(["setup", "slack", ...args])).stdout);
    const server = await slackServer({ mode, manifest });
    expect(server.scopes).toContain("commands");
    expect([manifest.settings.socket_mode_enabled, manifest.features.slash_commands[0].url]).toEqual([
      !url,
      url,
    ]);
  });

  it("discord prints a link with the permissions that the tests run on, and no more", async () => {
    const { env } = await discordServer();
    const asked = async (...args) =>
      BigInt(
        new URL((await winnow(["setup", "discord", ...args], { env })).stdout).searchParams.get(
          "permissions",
        ),
      );
    expect(await asked()).toBe(BOT_PERMISSIONS);
    expect(await asked("--forum-tags")).toBe(BOT_PERMISSIONS | PERMISSION.manageThreads);
  });

  it("discord says how to get a token when there is none", async () => {
    expect(await winnow(["setup", "discord"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Message Content.*DISCORD_TOKEN/s),
    });
  });
});

describe("winnow doctor", () => {
  it("passes a sound set-up, and opens no connection that would take a running bot's events", async () => {
    const [discord, slack] = [await SERVERS.discord(), await SERVERS.slack()];
    const env = { ...discord.env, ...slack.env, LLM_API_URL: (await echoModel()).url };
    const { status, stdout } = await winnow(["doctor"], { env });
    expect(stdout).toMatch(
      /ok +Discord: .*intent is on.*ok +Slack: .*scopes.*ok +Model: .*a valid tool call/s,
    );
    expect([status, discord.identifies, discord.violations, slack.violations]).toEqual([0, 0, [], []]);
  });

  it("names every fault, with its remedy", async () => {
    const [discord, slack] = [
      await SERVERS.discord({ intents: { messageContent: false } }),
      await SERVERS.slack(),
    ];
    slack.scopes.delete("files:read");
    const dead = await deadAddress();
    const env = {
      ...discord.env,
      ...slack.env,
      SLACK_APP_TOKEN: "xapp-wrong",
      LLM_API_URL: dead,
      REDIS_URL: dead.replace("http", "redis"),
    };
    const { status, stdout } = await winnow(["doctor"], { env });
    expect(status).toBe(1);
    expect(stdout.split("\n").filter((line) => line.startsWith("FIX"))).toEqual([
      expect.stringMatching(/Message Content intent\. Turn it on/),
      expect.stringMatching(/lacks files:read.*install the app again/),
      expect.stringMatching(/SLACK_APP_TOKEN.*connections:write/),
      expect.stringMatching(/Cannot use Redis.*REDIS_URL/),
      expect.stringContaining(dead),
    ]);
  });
});
