import type { Server } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { HTTPReceiver, type Receiver, SocketModeReceiver } from "@slack/bolt";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { retrying } from "../../src/base/retrying.ts";
import { type Logger, logFailure } from "../../src/log/logger.ts";
import { clientOptions, explain, type SlackSettings, slackLogger } from "./api.ts";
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

/** Bolt's own reconnecting waits five seconds, and ends the process if the network is down when it tries. */
function socketTransport(appToken: string, settings: SlackSettings, logger: Logger): Transport {
  const installerOptions = { clientOptions: clientOptions(settings, logger) };
  const receiver = new SocketModeReceiver({
    appToken,
    installerOptions,
    logger: slackLogger(logger),
    autoReconnectEnabled: false,
  });
  const stopping = new AbortController();
  let closed: Promise<unknown> = Promise.resolve();

  const start = async (): Promise<void> => {
    await receiver.start().catch((error: unknown) => Promise.reject(explain(error, "app")));
    const disconnected = new Promise((resolve) => receiver.client.once("disconnected", resolve));
    closed = Promise.all([disconnected, sleep(LEAST_MS_BETWEEN_SOCKETS)]);
  };
  const restart = (): Promise<unknown> =>
    start().catch((error: unknown) => (codeOf(error) === "invalid_settings" ? error : Promise.reject(error)));
  const report = (error: unknown): void => logFailure(logger, error, "connecting to Slack");

  return {
    receiver,
    description: "by Socket Mode",
    start,
    isUp: () => receiver.client.websocket?.isActive() ?? false,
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
      await Promise.race([receiver.client.disconnect(), sleep(LEAST_MS_BETWEEN_SOCKETS)]);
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

export function transportFor(settings: SlackSettings, logger: Logger): Transport {
  return settings.appToken
    ? socketTransport(settings.appToken, settings, logger)
    : httpTransport(settings, logger);
}
