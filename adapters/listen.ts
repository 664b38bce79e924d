import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { codeOf, WinnowError } from "../src/base/errors.ts";

type Options = Parameters<typeof getRequestListener>;

export interface Listening {
  host: string;
  port: number;
  /** What to tell the operator if the address cannot be had. */
  remedy: string;
  /** The answer to a request that is too malformed to reach the app. */
  onMalformed?: () => Response;
}

export async function listen(
  answer: Options[0],
  { host, port, remedy, onMalformed }: Listening,
): Promise<Server> {
  // Hono would otherwise put its own Request and Response in place of those that the model clients use.
  const server = createServer(
    getRequestListener(answer, { overrideGlobalObjects: false, errorHandler: onMalformed }),
  );
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw new WinnowError(
      "invalid_settings",
      `Cannot listen on ${host}:${port} (${codeOf(error)}). ${remedy}`,
    );
  });
  return server;
}
