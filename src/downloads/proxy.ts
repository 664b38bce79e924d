import { getProxyForUrl } from "proxy-from-env";
import type { Dispatcher } from "undici";

// The platforms and downloads honour HTTPS_PROXY, HTTP_PROXY and NO_PROXY. Model servers do not: their requests
// hold members' text, and are meant to stay on the operator's own network.

const dispatchers = new Map<string, Dispatcher>();

/** The dispatcher for requests to this address. Undefined if the environment names no proxy for it. */
export async function dispatcherFor(url: string | URL): Promise<Dispatcher | undefined> {
  const proxy = getProxyForUrl(String(url));
  if (!proxy) {
    return undefined;
  }
  const { ProxyAgent } = await import("undici");
  const dispatcher = dispatchers.get(proxy) ?? new ProxyAgent(proxy);
  dispatchers.set(proxy, dispatcher);
  return dispatcher;
}

/** `fetch`, through the proxy that the environment names for the address. */
export async function fetchOutside(url: string | URL, init: RequestInit = {}): Promise<Response> {
  return fetch(url, Object.assign({ dispatcher: await dispatcherFor(url) }, init));
}
