import type { Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { HTTPReceiver, type Receiver } from "@slack/bolt";
import { SocketModeClient, type SocketModeOptions } from "@slack/socket-mode";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { retrying } from "../../src/base/retrying.ts";
import { dispatcherFor } from "../../src/downloads/proxy.ts";
import { type Logger, logFailure } from "../../src/log/logger.ts";
import { API_URL, clientOptions, explain, type SlackSettings, slackLogger } from "./api.ts";
import { EVENTS_PATH } from "./manifest.ts";

/** Keeps a socket that closes as soon as it opens from being tried in a tight loop. */
const LEAST_MS_BETWEEN_SOCKETS = 1000;

/** The way in which Slack's deliveries arrive. */
export interface Transport {
  receiver: Receiver;
  description: string;
  start(): Promise<void>;
  isUp(): boolean;
  /** Stays connected until stopped. Resolves with the reason if it cannot. */
  keepUp(onReconnect: () => void): Promise<Error>;
  stop(): Promise<void>;
}

/**
 * Uses the client's own reconnecting for Slack's routine refresh, where it opens the new socket before it closes
 * the old one, and no event is missed. After a real loss it would wait five seconds, and end the process if the
 * network were still down. So on any failure this one disconnects, and leaves reconnecting to its owner.
 */
class RefreshingClient extends SocketModeClient {
  constructor(options: SocketModeOptions) {
    super(options);
    this.removeAllListeners("close").on(
      "close",
      (socket) => socket === this.websocket && this.emit("disconnected"),
    );
  }

  protected override async onWebSocketMessage(
    ...message: Parameters<SocketModeClient["onWebSocketMessage"]>
  ): Promise<void> {
    await super.onWebSocketMessage(...message).catch(() => this.disconnect());
  }
}

async function socketTransport(
  appToken: string,
  settings: SlackSettings,
  logger: Logger,
): Promise<Transport> {
  const client = new RefreshingClient({
    appToken,
    clientOptions: clientOptions(settings, logger),
    logger: slackLogger(logger),
    dispatcher: await dispatcherFor(settings.apiUrl ?? API_URL),
  });
  const receiver: Receiver = {
    init: (app) => client.on("slack_event", ({ body, ack }) => app.processEvent({ body, ack })),
    start: () => client.start(),
    stop: () => client.disconnect(),
  };
  const stopping = new AbortController();
  let closed: Promise<unknown> = Promise.resolve();

  const start = async (): Promise<void> => {
    await client.start().catch((error: unknown) => Promise.reject(explain(error, "app")));
    const disconnected = new Promise((resolve) => client.once("disconnected", resolve));
    closed = Promise.all([disconnected, sleep(LEAST_MS_BETWEEN_SOCKETS)]);
  };
  const restart = (): Promise<unknown> =>
    start().catch((error: unknown) => (codeOf(error) === "invalid_settings" ? error : Promise.reject(error)));
  const report = (error: unknown): void => logFailure(logger, error, "connecting to Slack");

  return {
    receiver,
    description: "by Socket Mode",
    start,
    isUp: () => client.websocket?.isActive() ?? false,
    async keepUp(onReconnect) {
      for (;;) {
        await closed;
        const refusal = await retrying(restart, stopping.signal, report).catch((error: unknown) => error);
        if (refusal instanceof Error) {
          return refusal;
        }
        onReconnect();
      }
    },
    async stop() {
      stopping.abort();
      await Promise.race([client.disconnect(), sleep(LEAST_MS_BETWEEN_SOCKETS)]);
    },
  };
}

function httpTransport({ signingSecret = "", host, port }: SlackSettings, logger: Logger): Transport {
  const receiver = new HTTPReceiver({ signingSecret, endpoints: EVENTS_PATH, logger: slackLogger(logger) });
  let server: Server | undefined;
  return {
    receiver,
    description: `and listening at http://${host}:${port}${EVENTS_PATH}`,
    async start() {
      server = await receiver.start({ host, port }).catch((error: unknown) => {
        const problem = `Cannot listen on ${host}:${port} (${codeOf(error)}).`;
        throw new WinnowError(
          "invalid_settings",
          `${problem} Set SLACK_HOST and SLACK_PORT to a free address.`,
        );
      });
    },
    isUp: () => server?.listening ?? false,
    keepUp: () => new Promise(() => {}),
    async stop() {
      if (!server) {
        return;
      }
      const stopped = receiver.stop();
      server.closeAllConnections();
      await stopped;
    },
  };
}

export async function transportFor(settings: SlackSettings, logger: Logger): Promise<Transport> {
  return settings.appToken
    ? socketTransport(settings.appToken, settings, logger)
    : httpTransport(settings, logger);
}
