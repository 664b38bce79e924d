// @module-tag language-model
import { join } from "node:path";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { LlamaServer } from "../../bench/llama-server.ts";
import type { Winnow } from "../../index.ts";
import { RECEIPT } from "../files/documents.ts";
import { openWinnow } from "../fixtures.ts";

const { LLAMA_SERVER, SMOLVLM_FOLDER } = process.env;

const bars = [120, 200, 90, 260].map(
  (height, index) =>
    `<rect x="${90 + 130 * index}" y="${340 - height}" width="80" height="${height}" fill="#36c"/>`,
);
const CHART = `<svg width="640" height="400"><path d="M60 20V340H620" stroke="black" fill="none"/>${bars.join("")}</svg>`;

describe.skipIf(!LLAMA_SERVER || !SMOLVLM_FOLDER)(
  "the stock vision model on a real llama-server (set LLAMA_SERVER, and SMOLVLM_FOLDER to what export-vision wrote)",
  () => {
    let winnow: Winnow;
    let server: LlamaServer;
    const classified = async (picture, categories) =>
      (await winnow.run("classify_message", { ...(await winnow.read(picture)), categories })).primary_topic;
    afterAll(() => server.stop());
    beforeAll(async () => {
      server = await LlamaServer.start(join(SMOLVLM_FOLDER, "model.gguf"), [
        "--mmproj",
        join(SMOLVLM_FOLDER, "mmproj.gguf"),
      ]);
      winnow = openWinnow({ visionModel: "smolvlm", visionApiUrl: server.url, visionPictureSize: 512 });
    });

    it("fills a schema from a receipt, and leaves empty what it does not show", async () => {
      const input = { ...(await winnow.read(RECEIPT)), fields: ["company", "date", "total", "phone"] };
      expect((await winnow.run("extract_fields", input)).fields).toEqual({
        company: "Harbour Lane Bakery Ltd",
        date: "2026-03-17",
        total: "10.25 GBP",
        phone: null,
      });
    });

    it("describes a receipt with its text", async () => {
      const { description } = await winnow.run("describe_image", await winnow.read(RECEIPT));
      expect(description).toMatch(/Rye loaf.*10\.25/s);
    });

    it("classifies a receipt, and a picture without text", async () => {
      const categories = ["cracked tile", "receipt", "chart"];
      expect(await classified(RECEIPT, categories)).toBe("receipt");
      expect(await classified(await sharp(Buffer.from(CHART)).png().toBuffer(), categories)).toBe("chart");
    });
  },
);
