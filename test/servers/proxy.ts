import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { later } from "../cleanups.ts";

/** An HTTP proxy that tunnels to loopback addresses, refuses all others, and lists what it was asked for. */
export async function proxyServer() {
  const [targets, sockets] = [[], []];
  const server = createServer().listen(0, "127.0.0.1");
  server.on("connect", ({ url }, client) => {
    targets.push(url);
    const [host, port] = url.split(":");
    client.on("error", () => {});
    if (host !== "127.0.0.1") {
      client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
      return;
    }
    const upstream = connect(Number(port), host, () => {
      client.write("HTTP/1.1 200 Connection Established\r\n\r\n");
      client.pipe(upstream).pipe(client);
    });
    upstream.on("error", () => client.destroy());
    sockets.push(client, upstream);
  });
  await once(server, "listening");
  later(() => {
    for (const socket of sockets) {
      socket.destroy();
    }
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, targets };
}
