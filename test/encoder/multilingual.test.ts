// @module-tag language-model
import { describe, expect, it } from "vitest";
import { ModelStore } from "../../src/downloads/model-store.ts";
import { multilingualEncoder } from "../../src/encoder/embedded-models.ts";
import { dot } from "../../src/math/vector.ts";
import { FillerDetector } from "../../src/topics/filler.ts";
import { liveBot } from "../bot/live-bot.ts";
import { winnow as command } from "../cli/winnow.ts";
import { EXPORTING, INTERLEAVED, rowsOf } from "../conversations/chat.ts";
import { openRuntime, openWinnow, TOPICS, tempFile, tempFolder } from "../fixtures.ts";

const multilingual = { encoderModel: "multilingual" };
const { encoder, settings } = openRuntime(multilingual);
// Unlike the other models, this one is not fetched by a plain `npm start`.
await multilingualEncoder().fetch(new ModelStore({ ...settings, hubOffline: false }));

const SPANISH = rowsOf([
  [0, "ana", "hola, la aplicación se cierra cada vez que abro una foto grande, cómo lo arreglo"],
  [1, "bo", "ana: borra la caché desde los ajustes y vuelve a instalar la aplicación"],
  [3, "ana", "bo: muchas gracias, ya funciona"],
  [600, "cy", "¿Alguien sabe dónde puedo descargar la factura del mes pasado?"],
  [2000, "di", "qué buen tiempo hace hoy en la montaña, me voy a pasear"],
  [4000, "ed", "ayer publicamos la nueva versión con muchas mejoras para todos"],
]);

it("gives a text the same vector alone, and padded beside a longer one", async () => {
  const [alone] = await encoder.encode(["dónde está mi pedido"]);
  const [padded] = await encoder.encode(["dónde está mi pedido", "una frase mucho más larga ".repeat(8)]);
  expect(dot(alone.vector, padded.vector)).toBeGreaterThan(0.98);
});

it("reads a text of many pages without spaces, and one that holds its special tokens", async () => {
  for (const { vector } of await encoder.encode(["打印机坏了".repeat(20_000), "</s><mask> <s>", ""])) {
    expect(dot(vector, vector)).toBeCloseTo(1);
  }
});

it("files other languages under topics that are written in English", async () => {
  const winnow = openWinnow({ ...multilingual, topics: TOPICS });
  const expected = {
    "Ich habe mein Passwort vergessen": "Login",
    "me han cobrado dos veces con la tarjeta": "Billing",
    我的包裹还没有送到: "Shipping",
    "نسيت كلمة المرور الخاصة بي": "Login",
  };
  for (const [text, primary_topic] of Object.entries(expected)) {
    expect(await winnow.run("classify_message", { text })).toMatchObject({ primary_topic, unsure: false });
  }
  expect(await winnow.run("classify_message", { text: "wer hat gestern das Spiel gewonnen?" })).toMatchObject(
    { unsure: true },
  );
});

it("knows small talk in other languages", async () => {
  const texts = ["muchas gracias", "guten Morgen", "哈哈哈", "d'accord", "la impresora no imprime en color"];
  const kept = await (await FillerDetector.load(encoder)).without(await encoder.encode(texts));
  expect(kept.map(({ text }) => text)).toEqual([texts.at(-1)]);
});

it("answers a question in Spanish with what was said in English", async () => {
  const winnow = openWinnow(multilingual);
  await winnow.import(INTERLEAVED);
  const answersTo = async (question) => (await winnow.run("answer_question", { question })).answers;
  expect(await answersTo("¿Cómo puedo exportar mis facturas a un archivo CSV?")).toMatchObject([
    { question: { text: EXPORTING.question } },
  ]);
  expect(await answersTo("¿Cuál es la capital de Perú?")).toEqual([]);
});

it("finds the questions and answers of a chat in Spanish", async () => {
  const winnow = openWinnow(multilingual);
  await winnow.import(SPANISH);
  const { conversations } = await winnow.run("list_conversations", {});
  const [question, answer, thanks, waiting] = SPANISH.map(({ id }) => id);
  expect(conversations.filter(({ status }) => status)).toMatchObject([
    { messages: [waiting], status: "unanswered" },
    { messages: [question, answer, thanks], status: "solved", answer },
  ]);
});

describe("an archive that is not in English", () => {
  const fileOf = (rows) => tempFile("chat.jsonl", rows.map((row) => JSON.stringify(row)).join("\n"));
  const NOTICE = /not in English\. Spanish .*ENCODER_MODEL=multilingual/;

  it("is pointed out by import and doctor, until the encoder is switched", async () => {
    const cwd = tempFolder();
    expect((await command(["import", fileOf(SPANISH)], { cwd })).stderr).toMatch(NOTICE);
    expect((await command(["doctor"], { cwd })).stdout).toMatch(NOTICE);

    const env = { ENCODER_MODEL: "multilingual" };
    const { rows } = await command(["search", "download last month's invoice", "--no-expand", "--json"], {
      cwd,
      env,
    });
    expect(rows[0].hits[0].text).toContain("factura");
    expect((await command(["doctor"], { cwd, env })).stdout).not.toMatch(NOTICE);
  });

  it("is pointed out by the status in chat", async () => {
    const { ana, help, server, ...bot } = await liveBot("discord");
    for (const { text } of SPANISH) {
      server.say(ana, help, text);
    }
    await bot.watch(help);
    expect((await bot.command(ana, help, "status")).text.replaceAll("\\", "")).toMatch(NOTICE);
  });

  it("is not assumed for English chat", async () => {
    expect((await command(["import", fileOf(INTERLEAVED)])).stderr).not.toContain("ENCODER_MODEL");
  });
});
