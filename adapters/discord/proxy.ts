import https, { type RequestOptions } from "node:https";
import { DefaultRestOptions, type RESTOptions } from "discord.js";
import { once } from "es-toolkit/function";
import { HttpsProxyAgent } from "https-proxy-agent";
import { getProxyForUrl } from "proxy-from-env";
import { dispatcherFor } from "../../src/downloads/proxy.ts";
import type { DiscordSettings } from "./api.ts";

export async function restOptions({ apiUrl }: DiscordSettings): Promise<Partial<RESTOptions>> {
  const api = apiUrl ?? DefaultRestOptions.api;
  const agent = await dispatcherFor(api);
  // discord.js declares the dispatcher of an older undici, which takes the same requests.
  return Object.assign<Partial<RESTOptions>, object>({ api }, { agent });
}

/**
 * Sends the gateway's WebSocket through the proxy. discord.js has no option for that, so this wraps the function
 * with which the `ws` package connects. Requests that are not WebSocket handshakes pass unchanged.
 */
export const proxyGateway = once(() => {
  https.request = new Proxy(https.request, {
    apply(request, self, parameters) {
      const { host, port, headers = {}, agent }: RequestOptions = parameters[0];
      const proxy = "Sec-WebSocket-Key" in headers && !agent && getProxyForUrl(`https://${host}:${port}`);
      const [options, ...rest] = parameters;
      return Reflect.apply(request, self, [
        proxy ? { ...options, agent: new HttpsProxyAgent(proxy) } : options,
        ...rest,
      ]);
    },
  });
});
