import { once } from "node:events";
import { createServer } from "node:http";
import { later } from "../../cleanups.ts";
import { deadAddress } from "../loopback.ts";
import { BotPosts } from "./bot-posts.ts";
import { Events } from "./delivery/events.ts";
import { SignedHttp } from "./delivery/signed-http.ts";
import { SocketMode } from "./delivery/socket-mode.ts";
import { Screen } from "./display/screen.ts";
import { interactionDriver } from "./driver/interactions.ts";
import { messageDriver } from "./driver/messages.ts";
import { setUpDriver } from "./driver/set-up.ts";
import { installApp } from "./manifest.ts";
import { STANDARD_EMOJI } from "./methods/reactions.ts";
import { Responses } from "./responses.ts";
import { handleRequest } from "./router.ts";
import { Timeline } from "./timeline.ts";
import { Workspace } from "./workspace.ts";

async function assemble(app, server) {
  const slack = {
    app,
    origin: `http://127.0.0.1:${server.address().port}`,
    workspace: new Workspace(app),
    emoji: new Set(STANDARD_EMOJI),
    requests: [],
    violations: [],
    failures: [],
  };
  if (app.mode === "socket") {
    slack.transport = new SocketMode(slack, server);
    slack.transport.onConnect = () => slack.events.retryNow();
  } else {
    slack.transport = new SignedHttp(slack, Number(new URL(await deadAddress()).port));
  }
  slack.events = new Events(slack);
  slack.screen = new Screen(slack);
  slack.timeline = new Timeline(slack);
  slack.posts = new BotPosts(slack);
  slack.responses = new Responses(slack);
  return slack;
}

/** A Slack workspace on a loopback port with the manifest's app installed, and the driver that acts in it. */
export async function slackServer({ mode = "socket", manifest }) {
  const app = installApp(manifest, mode);
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const slack = await assemble(app, server);
  const { workspace, transport, events, screen } = slack;
  server.on("request", (incoming, outgoing) => handleRequest(incoming, outgoing, slack));

  function close() {
    events.close();
    transport.close();
    server.close();
    server.closeAllConnections();
  }
  later(close);

  return {
    env: { SLACK_BOT_TOKEN: app.botToken, SLACK_API_URL: `${slack.origin}/api/`, ...transport.env },
    community: workspace.id,
    botId: workspace.bot.id,
    scopes: app.scopes,
    emoji: slack.emoji,
    shown: screen.shown,
    reactions: screen.reactions,
    typing: [],
    requests: slack.requests,
    violations: slack.violations,
    ...setUpDriver(slack),
    ...messageDriver(slack),
    ...interactionDriver(slack),
    get pageSize() {
      return slack.pageSize;
    },
    set pageSize(size) {
      slack.pageSize = size;
    },
    /** With `error`, the answer is Slack's usual 200 with that code. */
    failNext(pattern, { times = 1, ...failure } = {}) {
      slack.failures.push({ pattern, times, ...failure });
    },
    send: (event, options) => events.send(event, options),
    onAck(callback) {
      events.ackListeners.push(callback);
    },
    postUnsigned: (body) => transport.postUnsigned(body),
    isConnected: () => transport.isConnected(),
    dropConnection: ({ resumable = true } = {}) => transport.drop({ resumable }),
    close,
  };
}
