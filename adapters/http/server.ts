import { once } from "node:events";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { drain } from "../../src/base/drain.ts";
import { Explained } from "../../src/base/errors.ts";
import type { Toolbox } from "../../src/runtime/toolbox.ts";
import { listen } from "../listen.ts";
import { failure } from "./failure.ts";
import { limitBodies, limitRate, noWebPages, onlyLoopbackNames, requireKey } from "./guards.ts";
import { openApiDocument } from "./openapi.ts";
import { routesOf } from "./routes.ts";

export interface ApiSettings {
  host: string;
  port: number;
  key?: string;
  requestsPerMinute: number;
}

export interface Api {
  url: string;
  stop(): Promise<void>;
}

function createApp(toolbox: Toolbox, { key, requestsPerMinute }: ApiSettings): Hono {
  const routes = routesOf(toolbox);
  const document = openApiDocument(routes, key !== undefined);
  const app = new Hono({ strict: false }).use(noWebPages);
  if (!key) {
    app.use(onlyLoopbackNames);
  }
  app.get("/health", (context) => context.json({ alive: true }));
  // The limit comes first, so that it also holds for whoever is guessing at the key.
  app.use(limitRate(toolbox.runtime.state, requestsPerMinute));
  if (key) {
    app.use(requireKey(key));
  }
  app.use(limitBodies());
  app.get("/openapi.json", (context) => context.json(document));
  for (const { path, answer } of routes) {
    app.post(path, async ({ req }) => Response.json((await answer(req)) ?? null));
  }

  app.notFound(({ req }) => {
    const allow = app.routes.find(({ path }) => path === req.path)?.method;
    return allow && allow !== "ALL"
      ? failure({ code: "usage", message: `Call it with ${allow}.` }, { status: 405, headers: { allow } })
      : failure({ code: "not_found", message: "There is no such route. /openapi.json lists them." });
  });
  return app.onError((error, { req }) => {
    if (error instanceof HTTPException && error.res) {
      return error.res;
    }
    // A tool that declines has not failed, and a 5xx would make its caller retry in vain.
    const init = error instanceof Explained ? { status: 409 } : undefined;
    return failure(toolbox.problemOf(error, req.raw.signal), init);
  });
}

export async function startApi(toolbox: Toolbox, settings: ApiSettings): Promise<Api> {
  const server = await listen(createApp(toolbox, settings).fetch, {
    ...settings,
    remedy: "Choose a free address with --host and --port.",
    onMalformed: () => failure({ code: "usage", message: "The address or the Host header is malformed." }),
  });
  const { host } = settings;
  const address = server.address();
  const port = address && typeof address === "object" ? address.port : settings.port;
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${port}`,
    async stop() {
      const idle = setInterval(() => server.closeIdleConnections(), 100);
      await drain(once(server.close(), "close"));
      clearInterval(idle);
      server.closeAllConnections();
    },
  };
}
