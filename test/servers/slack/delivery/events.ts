import { EVENT_SCOPES } from "../manifest.ts";

// https://docs.slack.dev/apis/events-api
export const ACK_DEADLINE = 3000;
const RETRY_DELAYS = [50, 60_000, 300_000];
const RECONNECT_POLL = 100;

/**
 * The Events API: subscriptions, wrappers and retries.
 * A transport's `deliver` resolves to `{ outcome }`, which is "acked", "absent" or Slack's reason to retry.
 */
export class Events {
  ackListeners = [];
  #waiting = new Map();
  #closed = false;

  constructor({ app, workspace, transport, violations }) {
    Object.assign(this, { app, workspace, transport, violations });
  }

  /** Sends an event if the app has subscribed to it and still has its scope. */
  publish(event, { subscription = event.type, ...options } = {}) {
    const { installed, events, scopes } = this.app;
    if (!installed || !events.has(subscription)) {
      return;
    }
    const needed = EVENT_SCOPES[subscription];
    if (needed.length === 0 || needed.some((scope) => scopes.has(scope))) {
      this.send(event, options);
    }
  }

  send(event, { team = this.workspace.id, times = 1, shared = false } = {}) {
    const payload = {
      type: "event_callback",
      team_id: team,
      api_app_id: this.app.id,
      event: { event_ts: this.workspace.newTs(), ...event },
      event_id: this.workspace.newId("Ev"),
      event_time: Math.floor(Date.now() / 1000),
      authorizations: [
        {
          enterprise_id: null,
          team_id: team,
          user_id: this.workspace.bot.id,
          is_bot: true,
          is_enterprise_install: false,
        },
      ],
      is_ext_shared_channel: shared,
    };
    for (let copy = 0; copy < times; copy++) {
      this.#attempt(payload, { attempt: copy, reason: copy > 0 ? "timeout" : "", failed: false });
    }
  }

  /** Brings the waiting retries forward, so that a test of a restart need not wait minutes. */
  retryNow() {
    for (const [retry, timer] of [...this.#waiting]) {
      clearTimeout(timer);
      retry();
    }
  }

  close() {
    this.#closed = true;
    for (const timer of this.#waiting.values()) {
      clearTimeout(timer);
    }
  }

  async #attempt(payload, state) {
    const { outcome } = await this.transport.deliver("events_api", payload, {
      ...state,
      onAck: (elapsed) => {
        if (elapsed > ACK_DEADLINE) {
          this.violations.push(`${payload.event.type}: ack after ${elapsed} ms`);
        }
        for (const listener of this.ackListeners) {
          listener(payload.event);
        }
      },
    });
    if (outcome === "absent") {
      if (state.failed) {
        this.#schedule(payload, state, RECONNECT_POLL);
      }
    } else if (outcome !== "acked" && state.attempt < RETRY_DELAYS.length) {
      const next = { attempt: state.attempt + 1, reason: outcome, failed: true };
      this.#schedule(payload, next, RETRY_DELAYS[state.attempt]);
    }
  }

  #schedule(payload, state, delay) {
    if (this.#closed) {
      return;
    }
    const retry = () => {
      this.#waiting.delete(retry);
      this.#attempt(payload, state);
    };
    this.#waiting.set(retry, setTimeout(retry, delay).unref());
  }
}
