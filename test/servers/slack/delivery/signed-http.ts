import { spawnSync } from "node:child_process";
import { createHmac } from "node:crypto";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { ACK_DEADLINE } from "./events.ts";

const HOST = "127.0.0.1";
const FORM = "application/x-www-form-urlencoded";
const ENCODINGS = {
  events_api: (payload) => ["application/json", JSON.stringify(payload)],
  interactive: (payload) => [FORM, String(new URLSearchParams({ payload: JSON.stringify(payload) }))],
  slash_commands: (payload) => [FORM, String(new URLSearchParams(payload))],
};

/** An ack's body is a message in JSON, or plain text to show. */
function readAck(body) {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

export class SignedHttp {
  #inFlight = new Set();

  constructor({ app }, port) {
    Object.assign(this, { app, port });
    this.env = { SLACK_SIGNING_SECRET: app.signingSecret, SLACK_HOST: HOST, SLACK_PORT: String(port) };
  }

  /** Whether the bot listens. Only another process can find that out synchronously. */
  isConnected() {
    const probe = `net.connect(${this.port}, "${HOST}", () => process.exit(0))`;
    return spawnSync(process.execPath, ["-e", probe], { stdio: "ignore", timeout: 5000 }).status === 0;
  }

  deliver(type, payload, { attempt, reason, onAck }) {
    const retry = attempt > 0 && {
      "x-slack-retry-num": attempt,
      "x-slack-retry-reason": reason === "timeout" ? "http_timeout" : reason,
    };
    const sent = Date.now();
    return new Promise((resolve) => {
      setTimeout(resolve, ACK_DEADLINE, { outcome: "timeout" }).unref();
      this.#post(ENCODINGS[type](payload), this.app.signingSecret, retry).then(
        ({ status, body }) => {
          if (status >= 300) {
            return resolve({ outcome: "http_error" });
          }
          const elapsed = Date.now() - sent;
          onAck?.(elapsed, readAck(body));
          resolve({ outcome: elapsed > ACK_DEADLINE ? "timeout" : "acked", elapsed });
        },
        (error) => resolve({ outcome: error.code === "ECONNREFUSED" ? "absent" : "connection_failed" }),
      );
    });
  }

  async postUnsigned(body) {
    const json = typeof body === "string" ? body : JSON.stringify(body);
    return (await this.#post(["application/json", json], "another-secret")).status;
  }

  drop() {
    for (const outgoing of this.#inFlight) {
      outgoing.destroy();
    }
  }

  close() {
    this.drop();
  }

  // https://docs.slack.dev/authentication/verifying-requests-from-slack
  #post([contentType, body], secret, extraHeaders) {
    const timestamp = Math.floor(Date.now() / 1000);
    const headers = {
      "content-type": contentType,
      "x-slack-request-timestamp": timestamp,
      "x-slack-signature": `v0=${createHmac("sha256", secret).update(`v0:${timestamp}:${body}`).digest("hex")}`,
      ...extraHeaders,
    };
    // No connection is kept alive, as it would hold up the bot's shutdown.
    const options = {
      host: HOST,
      port: this.port,
      path: "/slack/events",
      method: "POST",
      agent: false,
      headers,
    };
    return new Promise((resolve, reject) => {
      const outgoing = request(options, (response) => {
        text(response).then((answer) => resolve({ status: response.statusCode, body: answer }), reject);
      });
      this.#inFlight.add(outgoing);
      outgoing.on("close", () => this.#inFlight.delete(outgoing));
      outgoing.on("error", reject).end(body);
    });
  }
}
