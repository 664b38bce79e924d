// @module-tag slow
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { blankPicture, RECEIPT } from "../files/documents.ts";
import { openWinnow } from "../fixtures.ts";
import { calls, modelServer, says } from "../servers/model-server.ts";

const categories = ["receipt: a shop's bill, with a total paid in cash", "landscape: hills, sky and water"];

describe("with a vision model", async () => {
  const [main, vision] = [await modelServer(), await modelServer()];
  const winnow = openWinnow({
    llmApiUrl: main.url,
    llmApiKey: "for-main",
    visionModel: "eyes",
    visionApiUrl: vision.url,
  });
  function sees(answer) {
    vision.script = [({ tools }) => calls(tools[0].function.name, answer)];
  }

  it("sends it a data URI of at most 1024 pixels, at temperature 0, without another server's key", async () => {
    sees({ text: "A teal wall." });
    const { image } = await winnow.read(await blankPicture(3000, 1500));
    expect(await winnow.run("describe_image", { image })).toEqual({ description: "A teal wall." });
    const { model, temperature, messages } = vision.requests.at(-1);
    const { url } = messages.at(-1).content.find(({ type }) => type === "image_url").image_url;
    const { width, height } = await sharp(Buffer.from(url.split(",")[1], "base64")).metadata();
    expect([model, temperature, width, height]).toEqual(["eyes", 0, 1024, 512]);
    expect(JSON.stringify(vision.headers)).not.toContain("for-main");
    expect(main.requests).toEqual([]);
  });

  it("asks it for the same schema, and reads its values with the same parsers", async () => {
    main.script = [calls("record_values", { found: [] })];
    sees({ shop: "Harbour Lane Bakery Ltd", total: "£10.25", items: [{ amount: "£7.00" }], cashier: "N/A" });
    const schema = {
      fields: { shop: null, total: { type: "money" }, items: [{ amount: { type: "money" } }], cashier: null },
    };
    const { fields, spans, warnings } = await winnow.run("extract_fields", {
      ...(await winnow.read(RECEIPT)),
      schema,
    });
    expect(fields).toEqual({
      shop: "Harbour Lane Bakery Ltd",
      total: "10.25 GBP",
      items: [{ amount: "7.00 GBP" }],
      cashier: null,
    });
    expect([spans.shop, warnings[0].code]).toEqual([{ start: 0, end: 23 }, "sum_mismatch"]);
    expect(Object.keys(vision.requests.at(-1).tools[0].function.parameters.properties)).toEqual(
      Object.keys(schema.fields),
    );
  });

  it("has it choose among the given categories, and no others", async () => {
    const picture = await winnow.read(await blankPicture(64, 64));
    sees({ category: "landscape", confidence: 0.9 });
    expect(await winnow.run("classify_message", { ...picture, categories })).toMatchObject({
      primary_topic: "landscape",
      unsure: false,
    });
    sees({ category: "portrait", confidence: 0.9 });
    await expect(winnow.run("classify_message", { ...picture, categories })).rejects.toMatchObject({
      code: "model_failed",
    });
  });

  it("goes by the picture's text when it is unsure of the category", async () => {
    sees({ category: "landscape", confidence: 0.2 });
    const result = await winnow.run("classify_message", { ...(await winnow.read(RECEIPT)), categories });
    expect(result.primary_topic).toBe("receipt");
  });

  it("has a picture size and a time limit of its own", async () => {
    const settings = { visionPictureSize: 300, visionTimeoutSeconds: 0.2, llmTimeoutSeconds: 600 };
    const silent = await modelServer(() => undefined);
    const own = openWinnow({ visionModel: "eyes", visionApiUrl: silent.url, ...settings });
    const { image } = await own.read(await blankPicture(3000, 1500));
    expect(await sharp(Buffer.from(image.split(",")[1], "base64")).metadata()).toMatchObject({ width: 300 });
    await expect(own.run("describe_image", { image })).rejects.toThrow(/0.2 s.*VISION_TIMEOUT_SECONDS/);
  });

  it("does not take an answer without the fields for an empty picture", async () => {
    sees({ answer: "I cannot see" });
    const input = { ...(await winnow.read(await blankPicture(64, 64))), fields: ["shop", "total"] };
    await expect(winnow.run("extract_fields", input)).rejects.toMatchObject({ code: "model_failed" });
  });

  it("never hands it an address to fetch", async () => {
    await expect(winnow.run("describe_image", { image: `${main.url}/a.png` })).rejects.toThrow(/data URI/);
  });
});

describe("with a small vision model, which cannot call tools", async () => {
  const [main, vision] = [await modelServer(calls("record_values", { found: [] })), await modelServer()];
  vision.template = "{{ messages }}";
  const winnow = openWinnow({ llmApiUrl: main.url, visionModel: "eyes", visionApiUrl: vision.url });

  /** Each piece is a token, with the chance that the model gave it. */
  function writes(...pieces) {
    const answer = says({ content: pieces.map(([token]) => token).join("") });
    const content = pieces.map(([token, chance = 1]) => ({ token, logprob: Math.log(chance) }));
    answer.body.choices[0].logprobs = { content };
    Object.assign(vision, { script: [answer], requests: [] });
  }

  it("sends one request, with the picture first and its text after it", async () => {
    writes(['{"shop": "Harbour Lane", "town": "Whitby"}']);
    const { fields } = await winnow.run("extract_fields", {
      ...(await winnow.read(RECEIPT)),
      fields: ["shop", "town"],
    });
    expect(fields).toEqual({ shop: "Harbour Lane", town: "Whitby" });
    expect(vision.requests).toMatchObject([
      {
        response_format: { type: "json_schema" },
        messages: [{ content: [{ type: "image_url" }, { text: expect.stringContaining("14 Quay Street") }] }],
      },
    ]);
  });

  it("takes a field of which it is unsure from the text, and drops a guess that the text lacks", async () => {
    writes(
      ['{"total": '],
      ['"£99.00"', 0.4],
      [', "cashier": '],
      ['"Sam"', 0.3],
      [', "paper": '],
      ['"white"', 0.95],
      ["}"],
    );
    const input = { ...(await winnow.read(RECEIPT)), fields: ["total", "cashier", "paper"] };
    expect((await winnow.run("extract_fields", input)).fields).toEqual({
      total: "10.25 GBP",
      cashier: null,
      paper: "white",
    });
  });

  it("keeps an unsure guess about a picture without text", async () => {
    writes(['{"colour": '], ['"teal"', 0.3], ["}"]);
    const input = { ...(await winnow.read(await blankPicture(64, 64))), fields: ["colour"] };
    expect((await winnow.run("extract_fields", input)).fields).toEqual({ colour: "teal" });
  });

  it("keeps the choices of an unsure list that the text lacks, even when the language model is down", async () => {
    const down = await modelServer({ status: 503, body: {} });
    const own = openWinnow({ llmApiUrl: down.url, visionModel: "eyes", visionApiUrl: vision.url });
    writes(
      ['{"flaws": '],
      ['[{"kind": "stain", "note": "tea"}]', 0.4],
      [', "cashier": '],
      ['"Sam"', 0.3],
      ["}"],
    );
    const schema = { fields: { flaws: [{ kind: { enum: ["stain", "tear"] }, note: null }], cashier: null } };
    expect((await own.run("extract_fields", { ...(await own.read(RECEIPT)), schema })).fields).toEqual({
      flaws: [{ kind: "stain", note: null }],
      cashier: null,
    });
  });

  it.each(["word 12.50\n", "東京"])("has room for a large schema beside a page of %j", async (piece) => {
    writes(['{"issuer": "Acme"}']);
    const { image } = await winnow.read(await blankPicture(64, 64));
    const { fields } = await winnow.run("extract_fields", {
      image,
      text: piece.repeat(600),
      schema: "invoice",
    });
    expect(fields.issuer).toBe("Acme");
  });

  it("still has a large model choose the category itself", async () => {
    const large = await modelServer(says({ content: '{"category": "landscape", "confidence": 0.9}' }));
    Object.assign(large, { template: vision.template, meta: { n_params: 4e9 } });
    const own = openWinnow({ visionModel: "eyes", visionApiUrl: large.url });
    const result = await own.run("classify_message", { ...(await own.read(RECEIPT)), categories });
    expect(result).toMatchObject({ primary_topic: "landscape", confidence: 0.9 });
  });

  it("has it say what it sees, and classifies that", async () => {
    writes([" A lake below green hills, under a blue sky. The lake is"]);
    const input = { ...(await winnow.read(await blankPicture(64, 64))), categories };
    expect(await winnow.run("classify_message", input)).toMatchObject({ primary_topic: "landscape" });
    expect(vision.requests).toHaveLength(1);
  });

  it.each([
    ["even a sure description", undefined, 0.99],
    ["an unsure answer", "what is listed?", 0.5],
  ])("follows the first sentence of %s with the picture's own text", async (_, question, chance) => {
    writes([" It is a table. It lists the dates of ten concerts.", chance]);
    const { description } = await winnow.run("describe_image", { ...(await winnow.read(RECEIPT)), question });
    expect(description).toMatch(/^It is a table\. Its text reads:\nHarbour Lane Bakery Ltd\n14 Quay Street/);
  });
});

describe("without one", () => {
  const winnow = openWinnow();

  it("classifies a picture by its text", async () => {
    const result = await winnow.run("classify_message", { ...(await winnow.read(RECEIPT)), categories });
    expect(result.primary_topic).toBe("receipt");
  });

  it.each(["describe_image", "classify_message"])(
    "%s says what a picture without text needs",
    async (tool) => {
      await expect(winnow.run(tool, await winnow.read(await blankPicture(64, 64)))).rejects.toThrow(
        /VISION_MODEL/,
      );
    },
  );
});
