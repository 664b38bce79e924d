import { createHash, randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { ModelStore } from "../../src/downloads/model-store.ts";
import { tempFile, tempFolder } from "../fixtures.ts";
import { deadAddress, serve } from "../servers/loopback.ts";

const BYTES = randomBytes(300_000);
const MODEL = {
  title: "test model",
  file: "model.bin",
  bytes: BYTES.length,
  sha256: createHash("sha256").update(BYTES).digest("hex"),
  hub: { repository: "org/model", revision: "abc", path: "onnx/model.bin" },
};

async function hub({ body = BYTES, dropAfter = Infinity, ranges = true } = {}) {
  const requests = [];
  const hubUrl = await serve((request, response) => {
    requests.push({ url: request.url, range: request.headers.range });
    const start = ranges ? Number(request.headers.range?.match(/\d+/)[0] ?? 0) : 0;
    const rest = body.subarray(start);
    response.writeHead(start > 0 ? 206 : 200, { "content-length": rest.length });
    if (rest.length <= dropAfter) {
      response.end(rest);
    } else {
      response.write(rest.subarray(0, dropAfter), () => setTimeout(() => response.destroy(), 50));
    }
  });
  const settings = { modelDir: tempFolder(), hubUrl, hubOffline: false };
  return { requests, settings, fetch: (onProgress) => new ModelStore(settings, onProgress).fetch(MODEL) };
}

function leavePart(modelDir, bytes) {
  mkdirSync(join(modelDir, "model.bin.download"));
  writeFileSync(join(modelDir, "model.bin.download", "hub.part"), bytes);
}

it("downloads from the hub once, and shows progress", async () => {
  const { requests, fetch } = await hub();
  const reports = [];
  expect(readFileSync(await fetch((report) => reports.push(report))).equals(BYTES)).toBe(true);
  await fetch();
  expect(requests).toEqual([{ url: "/org/model/resolve/abc/onnx/model.bin" }]);
  expect(reports.length).toBeGreaterThan(1);
  expect(reports.at(-1)).toMatchObject({ done: BYTES.length, total: BYTES.length });
});

it("takes up a dropped connection where it stopped", async () => {
  const { requests, fetch } = await hub({ dropAfter: 120_000 });
  expect(readFileSync(await fetch()).equals(BYTES)).toBe(true);
  expect(requests.map(({ range }) => range)).toEqual([undefined, "bytes=120000-", "bytes=240000-"]);
});

it.each([true, false])(
  "finishes what an earlier run left (the server honours ranges: %s)",
  async (ranges) => {
    const { requests, settings, fetch } = await hub({ ranges });
    leavePart(settings.modelDir, BYTES.subarray(0, 1000));
    expect(readFileSync(await fetch()).equals(BYTES)).toBe(true);
    expect(requests[0].range).toBe("bytes=1000-");
  },
);

describe("the hub's conventions", () => {
  async function fetchFrom(answer, onProgress) {
    const settings = { modelDir: tempFolder(), hubUrl: await serve(answer), hubToken: "hf_secret" };
    return new ModelStore(settings, onProgress).fetch(MODEL);
  }

  it("gives HF_TOKEN to the hub, and not to the host that it redirects to", async () => {
    const tokens = [];
    const storage = await serve((request, response) => {
      tokens.push(request.headers.authorization);
      response.end(BYTES);
    });
    await fetchFrom((request, response) => {
      tokens.push(request.headers.authorization);
      response.writeHead(302, { location: storage }).end();
    });
    expect(tokens).toEqual(["Bearer hf_secret", undefined]);
  });

  it.each([{ ratelimit: '"resolvers";r=0;t=1' }, { "retry-after": "1" }])(
    "waits out a 429 with %j",
    async (headers) => {
      const tasks = [];
      const path = await fetchFrom(
        (_, response) => (tasks.length === 0 ? response.writeHead(429, headers).end() : response.end(BYTES)),
        ({ task }) => tasks.push(task),
      );
      expect([tasks[0], readFileSync(path).equals(BYTES)]).toEqual([
        expect.stringMatching(/^Waiting 1 s/),
        true,
      ]);
    },
  );

  it.each([429, 401])("names HF_TOKEN when the hub keeps answering %i", async (status) => {
    const refused = fetchFrom((_, response) => response.writeHead(status, { "retry-after": "0" }).end());
    await expect(refused).rejects.toThrow(new RegExp(`status ${status}.\\n.*HF_TOKEN`));
  });
});

it("keeps nothing that has the wrong hash", async () => {
  const { settings, fetch } = await hub({ body: randomBytes(BYTES.length) });
  await expect(fetch()).rejects.toMatchObject({
    code: "download_failed",
    message: expect.stringContaining("wrong SHA-256"),
  });
  expect(existsSync(join(settings.modelDir, "model.bin"))).toBe(false);
});

it("replaces a file that was damaged after its download", async () => {
  const { fetch } = await hub();
  const path = await fetch();
  await fetch();
  writeFileSync(path, randomBytes(BYTES.length));
  utimesSync(path, 1000, 1000);
  expect(readFileSync(await fetch()).equals(BYTES)).toBe(true);
});

it("downloads once when several start together", async () => {
  const { requests, fetch } = await hub();
  const paths = await Promise.all([fetch(), fetch(), fetch()]);
  expect(paths.every((path) => readFileSync(path).equals(BYTES))).toBe(true);
  expect(requests).toHaveLength(1);
});

it("takes over the lock of a process that died", async () => {
  const { settings, fetch } = await hub();
  mkdirSync(join(settings.modelDir, "model.bin.lock"));
  utimesSync(join(settings.modelDir, "model.bin.lock"), 1000, 1000);
  expect(existsSync(await fetch())).toBe(true);
});

it("stops a download when it is closed, and the wait for another's, and keeps what has come", async () => {
  const hubUrl = await serve((_request, response) => response.write(BYTES.subarray(0, 1000)));
  const settings = { modelDir: tempFolder(), hubUrl, hubOffline: false };
  const onProgress = vi.fn();
  const [first, second] = [new ModelStore(settings, onProgress), new ModelStore(settings)];
  const downloading = first.fetch(MODEL).catch((error) => error.message);
  await vi.waitFor(() => expect(onProgress).toHaveBeenCalled(), 10_000);
  const waiting = second.fetch(MODEL).catch((error) => error.message);
  await second.close();
  await first.close();
  expect([await waiting, await downloading]).toEqual(Array(2).fill("Winnow was closed."));
  expect(readdirSync(settings.modelDir)).toEqual(["model.bin.download"]);
  expect(readFileSync(join(settings.modelDir, "model.bin.download", "hub.part"))).toHaveLength(1000);
});

it("leaves the hub alone when told that it is offline", async () => {
  const { requests, settings } = await hub();
  await expect(new ModelStore({ ...settings, hubOffline: true }).fetch(MODEL)).rejects.toThrow(
    /HF_HUB_OFFLINE/,
  );
  expect(requests).toEqual([]);
});

it("says what went wrong, and where the file can be put by hand", async () => {
  const settings = { modelDir: tempFolder(), hubUrl: await deadAddress(), hubOffline: false };
  const { message } = await new ModelStore(settings).fetch(MODEL).catch((error) => error);
  expect(message).toMatch(/ECONNREFUSED/);
  expect(message).toContain(join(settings.modelDir, "model.bin"));
});

it("names the setting when the folder cannot be made", async () => {
  const settings = {
    modelDir: join(tempFile("a-file", ""), "models"),
    hubUrl: await deadAddress(),
    hubOffline: true,
  };
  await expect(new ModelStore(settings).fetch(MODEL)).rejects.toThrow(/WINNOW_MODEL_DIR/);
  await expect(new ModelStore(settings).derive({ file: "made" })).rejects.toThrow(/WINNOW_MODEL_DIR/);
});

it("stops making a file when it is closed, and leaves no part of it", async () => {
  const modelDir = tempFolder();
  const store = new ModelStore({ modelDir });
  let closed = Promise.resolve();
  async function* bytes() {
    yield BYTES;
    closed = store.close();
    for (;;) {
      yield BYTES.subarray(0, 1);
    }
  }
  await expect(store.derive({ file: "made", replaces: /^made/, bytes })).rejects.toThrow("was closed");
  await closed;
  expect(readdirSync(modelDir)).toEqual([]);
});

describe("a file that is made from others", () => {
  function maker() {
    const modelDir = tempFolder();
    const made = [];
    const derive = (file, fault) =>
      new ModelStore({ modelDir }).derive({
        file,
        replaces: /^made-\d/,
        async *bytes() {
          made.push(file);
          yield BYTES;
          if (fault) {
            throw fault;
          }
        },
      });
    return { modelDir, made, derive };
  }

  it("is made once, and again if it is damaged", async () => {
    const { made, derive } = maker();
    const [path] = await Promise.all([derive("made-1"), derive("made-1")]);
    await derive("made-1");
    expect(made).toHaveLength(1);
    writeFileSync(path, randomBytes(BYTES.length));
    utimesSync(path, 1000, 1000);
    expect(readFileSync(await derive("made-1")).equals(BYTES)).toBe(true);
  });

  it("takes the place of an old version, and of nothing else", async () => {
    const { modelDir, derive } = maker();
    writeFileSync(join(modelDir, "mine.gguf"), "");
    utimesSync(await derive("made-1"), 1000, 1000);
    await derive("made-2");
    await derive("made-3");
    expect(readdirSync(modelDir).filter((name) => !name.endsWith(".written"))).toEqual([
      "made-2",
      "made-3",
      "mine.gguf",
    ]);
  });

  it("leaves nothing behind when it fails", async () => {
    const { modelDir, derive } = maker();
    await expect(derive("made-1", new Error("No space"))).rejects.toThrow("No space");
    expect(readdirSync(modelDir)).toEqual([]);
  });
});
