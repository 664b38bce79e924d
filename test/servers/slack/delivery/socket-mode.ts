import { randomUUID } from "node:crypto";
import { WebSocket, WebSocketServer } from "ws";
import { Refusal } from "../refusal.ts";
import { ACK_DEADLINE } from "./events.ts";

// https://docs.slack.dev/apis/events-api/using-socket-mode
const MAX_CONNECTIONS = 10;
const REFRESH_GRACE = 10_000;

function readFrame(frame) {
  try {
    return JSON.parse(frame);
  } catch {
    return undefined;
  }
}

export class SocketMode {
  onConnect = () => {};
  #tickets = new Set();
  #retiring = new WeakSet();
  #envelopes = new Map();
  #turn = 0;

  constructor({ app, origin, violations }, server) {
    Object.assign(this, { app, origin, violations });
    this.env = { SLACK_APP_TOKEN: app.appToken };
    this.sockets = new WebSocketServer({ server, verifyClient: ({ req }) => this.#tickets.delete(req.url) });
    this.sockets.on("connection", (socket) => this.#greet(socket));
  }

  /** An address that is good for one connection. */
  newUrl() {
    if (this.#open().length >= MAX_CONNECTIONS) {
      throw new Refusal("too_many_connections");
    }
    const path = `/link/?ticket=${randomUUID()}`;
    this.#tickets.add(path);
    return this.origin.replace("http", "ws") + path;
  }

  isConnected() {
    return this.#current().length > 0;
  }

  async deliver(type, payload, { attempt, reason, onAck }) {
    const sockets = this.isConnected() ? this.#current() : this.#open();
    if (sockets.length === 0) {
      return { outcome: "absent" };
    }
    const socket = sockets[this.#turn++ % sockets.length];
    const envelope = {
      envelope_id: randomUUID(),
      type,
      payload,
      accepts_response_payload: type === "slash_commands",
      ...(type === "events_api" && { retry_attempt: attempt, retry_reason: reason }),
    };
    return new Promise((resolve) => {
      this.#envelopes.set(envelope.envelope_id, { socket, sent: Date.now(), resolve, onAck });
      setTimeout(resolve, ACK_DEADLINE, { outcome: "timeout" }).unref();
      socket.send(JSON.stringify(envelope));
    });
  }

  /** Resumable: Slack's routine refresh, where the old socket serves until a new one is open. */
  drop({ resumable }) {
    for (const socket of this.#open()) {
      if (resumable) {
        this.#retiring.add(socket);
        socket.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
        setTimeout(() => socket.close(), REFRESH_GRACE).unref();
      } else {
        socket.terminate();
      }
    }
  }

  close() {
    for (const socket of this.sockets.clients) {
      socket.terminate();
    }
    this.sockets.close();
  }

  #open() {
    return [...this.sockets.clients].filter((socket) => socket.readyState === WebSocket.OPEN);
  }

  #current() {
    return this.#open().filter((socket) => !this.#retiring.has(socket));
  }

  #greet(socket) {
    socket.on("error", () => socket.terminate());
    socket.on("message", (frame) => this.#receive(String(frame)));
    socket.on("close", () => {
      for (const envelope of this.#envelopes.values()) {
        if (envelope.socket === socket) {
          envelope.resolve({ outcome: "connection_failed" });
        }
      }
    });
    const hello = {
      type: "hello",
      num_connections: this.#open().length,
      connection_info: { app_id: this.app.id },
    };
    socket.send(JSON.stringify(hello));
    const replaced = this.#open().find((each) => this.#retiring.has(each));
    // The pause lets the acks that are still due on the old socket arrive.
    if (replaced) {
      setTimeout(() => replaced.close(), 500).unref();
    }
    this.onConnect();
  }

  #receive(frame) {
    const ack = readFrame(frame);
    const envelope = this.#envelopes.get(ack?.envelope_id);
    if (!envelope) {
      this.violations.push(`socket: a frame that acknowledges no envelope: ${frame.slice(0, 200)}`);
      return;
    }
    this.#envelopes.delete(ack.envelope_id);
    const elapsed = Date.now() - envelope.sent;
    envelope.onAck?.(elapsed, ack.payload);
    envelope.resolve({ outcome: elapsed > ACK_DEADLINE ? "timeout" : "acked", elapsed });
  }
}
