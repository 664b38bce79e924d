// https://docs.discord.com/developers/events/gateway
import { randomUUID } from "node:crypto";
import { WebSocketServer } from "ws";
import { dispatch, INTENT, isOnShard } from "./events.ts";
import { applicationFlags, guildCreatePayload, userPayload } from "./payloads.ts";

const OP = {
  heartbeat: 1,
  identify: 2,
  presence: 3,
  resume: 6,
  reconnect: 7,
  invalidSession: 9,
  hello: 10,
  heartbeatAck: 11,
};
const KNOWN_INTENTS = ((1 << 17) - 1) | (1 << 20) | (1 << 21) | (1 << 24) | (1 << 25);
const MAX_FRAME_BYTES = 4096;
const MAX_SENDS_A_MINUTE = 120;

export const gatewayUrl = (state) => state.origin.replace("http", "ws");

const send = (socket, op, d = null) => socket.send(JSON.stringify({ op, d, s: null, t: null }));
const sessionOn = (state, socket) =>
  [...state.sessions.values()].find((session) => session.socket === socket);

function closeForFault(state, socket, code, reason) {
  state.violations.push(`gateway: ${reason}`);
  socket.close(code, reason);
}

function identify(state, socket, { token, intents, shard = [0, 1], properties }) {
  if (token?.replace(/^Bot /, "") !== state.token) {
    return socket.close(4004, "Authentication failed.");
  }
  if (!properties) {
    return closeForFault(state, socket, 4002, "Error while decoding payload.");
  }
  if (!Number.isInteger(intents) || intents & ~KNOWN_INTENTS) {
    return closeForFault(state, socket, 4013, "Invalid intent(s).");
  }
  if (!(shard[0] >= 0 && shard[0] < shard[1])) {
    return closeForFault(state, socket, 4010, "Invalid shard.");
  }
  if (Object.entries(state.intents).some(([name, isOn]) => !isOn && intents & INTENT[name])) {
    return socket.close(4014, "Disallowed intent(s).");
  }

  const session = { id: randomUUID(), socket, intents, shard, frames: [] };
  state.sessions.set(session.id, session);
  state.identifies += 1;
  const guilds = [...state.guilds.values()].filter(
    (guild) => guild.members.has(state.bot.id) && isOnShard(session, guild),
  );
  dispatch(session, "READY", {
    v: 10,
    user: userPayload(state.bot),
    application: { id: state.bot.id, flags: applicationFlags(state) },
    guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
    session_id: session.id,
    resume_gateway_url: gatewayUrl(state),
    shard,
  });
  if (!(intents & INTENT.guilds)) {
    return;
  }
  for (const guild of guilds) {
    dispatch(session, "GUILD_CREATE", guildCreatePayload(state, guild));
  }
}

function resume(state, socket, { token, session_id, seq }) {
  if (token?.replace(/^Bot /, "") !== state.token) {
    return socket.close(4004, "Authentication failed.");
  }
  const session = state.sessions.get(session_id);
  if (!session) {
    return send(socket, OP.invalidSession, false);
  }
  if (!(seq <= session.frames.length)) {
    return closeForFault(state, socket, 4007, "Invalid seq.");
  }
  session.socket = socket;
  for (const frame of session.frames.slice(seq)) {
    socket.send(frame);
  }
  dispatch(session, "RESUMED", {});
}

function parseFrame(bytes) {
  try {
    return bytes.length <= MAX_FRAME_BYTES ? JSON.parse(bytes) : null;
  } catch {
    return null;
  }
}

function receive(state, socket, frame) {
  if (!frame) {
    return closeForFault(state, socket, 4002, "Error while decoding payload.");
  }
  if (frame.op === OP.heartbeat) {
    return send(socket, OP.heartbeatAck);
  }
  const session = sessionOn(state, socket);
  if (frame.op === OP.identify || frame.op === OP.resume) {
    if (session) {
      return closeForFault(state, socket, 4005, "Already authenticated.");
    }
    return (frame.op === OP.identify ? identify : resume)(state, socket, frame.d ?? {});
  }
  if (!session) {
    return closeForFault(state, socket, 4003, "Not authenticated.");
  }
  if (frame.op !== OP.presence) {
    closeForFault(state, socket, 4001, `Opcode ${frame.op} is not served.`);
  }
}

function accept(state, socket, request) {
  socket.on("error", () => socket.terminate());
  if (new URL(request.url, state.origin).searchParams.get("v") !== "10") {
    return closeForFault(state, socket, 4012, "Invalid API version.");
  }
  let sendTimes = [];
  socket.on("message", (bytes) => {
    if (socket.readyState !== socket.OPEN) {
      return;
    }
    sendTimes = [...sendTimes.filter((time) => time > Date.now() - 60_000), Date.now()];
    if (sendTimes.length > MAX_SENDS_A_MINUTE) {
      closeForFault(state, socket, 4008, "Rate limited.");
    } else {
      receive(state, socket, parseFrame(bytes));
    }
  });
  socket.on("close", (code) => {
    const session = sessionOn(state, socket);
    if (!session) {
      return;
    }
    session.socket = null;
    // Only a normal closure ends the session. After any other it waits to be resumed.
    if (code === 1000 || code === 1001) {
      state.sessions.delete(session.id);
    }
  });
  send(socket, OP.hello, { heartbeat_interval: 41_250 });
}

export function openGateway(state, server) {
  const sockets = new WebSocketServer({ server });
  sockets.on("connection", (socket, request) => accept(state, socket, request));
  const connected = () =>
    [...state.sessions.values()].filter(({ socket }) => socket && socket.readyState === 1);

  return {
    isConnected: () => connected().length > 0,

    dropConnection({ resumable = true } = {}) {
      for (const session of connected()) {
        session.socket.close(resumable ? 4000 : 4009, resumable ? "Unknown error." : "Session timed out.");
        session.socket = null;
      }
      if (!resumable) {
        state.sessions.clear();
      }
    },

    /** Sends op 7, upon which a client closes the socket itself and resumes. */
    requestReconnect() {
      for (const { socket } of connected()) {
        send(socket, OP.reconnect);
      }
    },

    close() {
      for (const socket of sockets.clients) {
        socket.terminate();
      }
      sockets.close();
    },
  };
}
