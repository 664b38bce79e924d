import { expect, it } from "vitest";
import { download } from "../../src/downloads/attachment-download.ts";
import { serve } from "../servers/loopback.ts";

const from = (origin, path) =>
  download({
    name: "a.txt",
    url: origin + path,
    admit: (url) => (url.origin === origin ? { authorization: "secret" } : undefined),
  });

it("keeps the token through a redirect on the platform's host, and follows none that leaves it", async () => {
  const visits = [];
  const elsewhere = await serve((request, response) => response.end(String(visits.push(request.url))));
  const origin = await serve(({ url, headers }, response) => {
    const location = { "/near": "/file", "/far": elsewhere }[url];
    response.writeHead(location ? 302 : 200, location && { location }).end(headers.authorization);
  });
  expect(String((await from(origin, "/near")).bytes)).toBe("secret");
  await expect(from(origin, "/far")).rejects.toThrow(/another site/);
  expect(visits).toEqual([]);
});

it("stops at the size cap, whatever size the file was said to have", async () => {
  const origin = await serve((_, response) => response.end(Buffer.alloc(26_000_000)));
  await expect(from(origin, "/file")).rejects.toThrow(/over 25 MB/);
});
