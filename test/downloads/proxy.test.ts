import { once } from "node:events";
import { afterEach, describe, expect, it, vi } from "vitest";
import { WebSocket } from "ws";
import { proxyGateway } from "../../adapters/discord/proxy.ts";
import { liveBot, PLATFORMS, textFile } from "../bot/live-bot.ts";
import { winnow } from "../cli/winnow.ts";
import { tempFolder } from "../fixtures.ts";
import { deadAddress } from "../servers/loopback.ts";
import { proxyServer } from "../servers/proxy.ts";

afterEach(() => vi.unstubAllEnvs());

describe.each(PLATFORMS)("on %s", (platform) => {
  it("the bot works through the proxy, and the model server is reached without it", async () => {
    const proxy = await proxyServer();
    vi.stubEnv("HTTP_PROXY", proxy.url);
    const { ana, help, model, environment, ...bot } = await liveBot(platform);
    model.decides = ["classify_message", { text: "this" }];
    const files = [textFile("a.txt", "I was charged twice")];
    expect((await bot.mention(ana, help, "classify this", { files })).text).toMatch(/^Billing/);
    expect(proxy.targets).toContain(new URL(environment[`${platform.toUpperCase()}_API_URL`]).host);
    expect(proxy.targets).not.toContain(new URL(model.url).host);
  });
});

it("Discord's gateway is reached through HTTPS_PROXY", async () => {
  const proxy = await proxyServer();
  vi.stubEnv("HTTPS_PROXY", proxy.url);
  proxyGateway();
  await once(new WebSocket("wss://localhost:1/"), "error");
  expect(proxy.targets).toEqual(["localhost:1"]);
});

it.each([
  ["", true],
  ["localhost", false],
])(
  "with NO_PROXY=%j, whether a model is downloaded through HTTPS_PROXY is %s",
  async (NO_PROXY, isProxied) => {
    const proxy = await proxyServer();
    const host = `localhost:${new URL(await deadAddress()).port}`;
    const hub = { HF_HUB_OFFLINE: "0", HF_ENDPOINT: `https://${host}`, WINNOW_MODEL_DIR: tempFolder() };
    await winnow(["classify", "hello"], { env: { ...hub, HTTPS_PROXY: proxy.url, NO_PROXY } });
    expect(proxy.targets.includes(host)).toBe(isProxied);
  },
);
