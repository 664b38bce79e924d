import fc from "fast-check";
import { expect, it } from "vitest";
import { gistOf } from "../../src/text/gist.ts";
import { candidateKeywords } from "../../src/text/keywords.ts";
import { contentWords, words } from "../../src/text/words.ts";

it.each([
  ["Spanish", "¿Alguien sabe por qué la impresora no imprime?", "impresora imprime"],
  ["German", "Warum ist der Drucker schon wieder offline?", "drucker offline"],
  ["French", "pourquoi est-ce que mon imprimante est bloquée", "imprimante bloquée"],
  ["Portuguese", "não consigo ligar a impressora com o cabo", "ligar impressora cabo"],
  ["Italian", "perché la stampante non stampa più?", "stampante stampa"],
  ["Dutch", "waarom is mijn printer niet verbonden", "printer verbonden"],
  ["Russian", "почему у меня не работает принтер?", "работает принтер"],
  ["Chinese", "为什么我的电脑没有声音", "电脑 声音"],
])("finds the words of substance in %s", (_, text, expected) => {
  expect(contentWords(text).join(" ")).toBe(expected);
});

it.each([
  ["the man page for the bin folder", "man page bin folder"],
  ["my son saw the server die", "son saw server die"],
  ["war stories", "war stories"],
])("keeps the English words of %j that are stop words elsewhere", (text, expected) => {
  expect(contentWords(text).join(" ")).toBe(expected);
});

it("takes no stop word for a keyword, although no one message shows its language", () => {
  const texts = [
    "problema con impresora",
    "impresora sin tinta",
    "la impresora falla",
    "tinta para impresora",
  ];
  expect(candidateKeywords(texts).map(({ term }) => term)).toEqual([
    "impresora",
    "tinta",
    "falla",
    "problema",
  ]);
});

it.each([
  ["¡Hola a todos! no puedo entrar. Muchas gracias de antemano", "no puedo entrar."],
  ["Hallo zusammen, der Export hängt. Vielen Dank!", "der Export hängt."],
  ["Bonjour à tous, le lien est mort. Merci d'avance", "le lien est mort."],
  ["Всем привет! не грузится карта. Заранее спасибо", "не грузится карта."],
  ["大家好，登录不了。谢谢！", "登录不了。"],
  ["Halo crashes on start", "Halo crashes on start"],
  ["buenas prácticas para git", "buenas prácticas para git"],
  ["hola", "hola"],
])("reads %j without its small talk", (text, gist) => {
  expect(gistOf(text)).toBe(gist);
});

it("gives only a text's own words, in their order", () => {
  const word = fc.constantFrom("der", "die", "the", "la", "de", "con", "not", "printer", "的", "и", "wifi");
  fc.assert(
    fc.property(fc.array(word), (all) => {
      const kept = contentWords(all.join(" "));
      expect(words(all.join(" ")).filter((each) => kept.includes(each))).toEqual(kept);
      expect(kept.includes("printer")).toBe(all.includes("printer"));
    }),
    { seed: 1 },
  );
});
