import fc from "fast-check";
import { getLlama, type Llama, type LlamaModel } from "node-llama-cpp";
import { beforeAll, describe, expect, it } from "vitest";
import { ModelStore } from "../../src/downloads/model-store.ts";
import { fetchBase } from "../../src/model/base-model.ts";
import { chancesIn } from "../../src/model/chances.ts";
import { ChatTemplate } from "../../src/model/embedded/chat-template.ts";
import { literal, scalarGrammar } from "../../src/model/embedded/gbnf.ts";
import { FIRST_TUNED } from "../../src/model/model-profile.ts";
import { parseReply } from "../../src/model/reply-parser.ts";
import { defused, restored } from "../../src/model/special-tokens.ts";
import { readSettings } from "../../src/settings.ts";
import { later } from "../cleanups.ts";
import { holds, holdsAsync, hostile } from "./setup.ts";

const wellFormed = hostile.map((text) => text.toWellFormed());

describe("tool calls", () => {
  const wrappings = [
    (call) => ({ tool_calls: [{ function: { ...call, arguments: JSON.stringify(call.arguments) } }] }),
    (call) => ({ content: JSON.stringify(call) }),
    (call) => ({ content: `\`\`\`json\n${JSON.stringify(call, null, 2)}\n\`\`\`` }),
    (call) => ({ content: `<tool_call>\n${JSON.stringify(call)}\n</tool_call>` }),
    (call) => ({ content: `<think>hm {</think>${JSON.stringify(call)}""` }),
    (call) => ({ reasoning_content: `So. <tool_call>${JSON.stringify(call)}</tool_call>` }),
  ];

  it("each value's chance is that of its own tokens, whatever the values hold", () =>
    holds(
      wellFormed,
      fc.array(wellFormed, { maxLength: 2 }),
      fc.constantFrom("", " ", "\n\t"),
      (text, list, gap) => {
        const pieces = [
          [` {${gap}"a":${gap}`, 0.9],
          [JSON.stringify(text), 0.5],
          [`,${gap}"b":${gap}`, 0.9],
          [JSON.stringify(list), 0.25],
          ["}", 0.9],
        ];
        const chances = chancesIn(pieces.map(([token, chance]) => ({ token, logprob: Math.log(chance) })));
        expect(chances).toEqual({ a: expect.closeTo(0.5), b: expect.closeTo(0.25) });
      },
    ));

  it("any arguments come through any wrapping as they were", () =>
    holds(fc.constantFrom(...wrappings), hostile, fc.array(hostile, { maxLength: 2 }), (wrap, text, list) => {
      const call = { name: "find", arguments: { text, list } };
      expect(parseReply({ message: wrap(call) }, ["find"])).toMatchObject({ kind: "call", ...call });
    }));

  it("any reply is a call, prose, or unusable", () =>
    holds(fc.constantFrom("", "{", '{"name": "find", "arguments": ', "[find("), hostile, (start, rest) => {
      expect(parseReply({ message: { content: start + rest } }, ["find"]).kind).toMatch(
        /^(call|prose|unusable)$/,
      );
    }));
});

describe("with llama.cpp", { tags: "language-model" }, () => {
  let llama: Llama;
  let vocabulary: LlamaModel;
  beforeAll(async () => {
    llama = await getLlama({ gpu: false, build: "never", logger: () => {} });
    later(() => llama.dispose());
    const modelPath = await fetchBase(new ModelStore(readSettings(process.env)));
    vocabulary = await llama.loadModel({ modelPath, vocabOnly: true });
  });
  const accepts = async (rule, text) =>
    (await llama.createGrammar({ grammar: `root ::= ${rule}` }))._testText(text);
  const specialsIn = (tokens) => tokens.filter((token) => !vocabulary.getTokenAttributes(token).normal);

  it("the grammar of a user's text takes that text, and no other", () =>
    holdsAsync(hostile, async (text) => {
      const json = JSON.stringify(text);
      expect([await accepts(literal(json), json), await accepts(literal(json), `${json}x`)]).toEqual([
        true,
        false,
      ]);
    }));

  it("any pattern in a schema makes a grammar", () =>
    holdsAsync(
      fc.oneof(hostile, fc.string({ unit: fc.constantFrom(..."a1()[]{}|*+?^$.,-\\dw", "{99}", "{2,}") })),
      async (pattern) => {
        expect(await accepts(scalarGrammar({ type: "string", pattern }), "unquoted")).toBe(false);
      },
    ));

  it("a special token in a message stays text, for the embedded model and for a server", () => {
    const template = new ChatTemplate(vocabulary, FIRST_TUNED);
    const specialsFor = (content) => specialsIn(template.tokenizeMessages([{ role: "user", content }]));
    holds(wellFormed, (text) => {
      expect(specialsFor(text)).toEqual(specialsFor("hi"));
      expect(specialsIn(vocabulary.tokenize(defused(text), true))).toEqual([]);
      expect(restored(defused(text.replaceAll("\u2060", "")))).toBe(text.replaceAll("\u2060", ""));
    });
  });
});
