import fc from "fast-check";
import { expect, it } from "vitest";
import { gistOf } from "../../src/text/gist.ts";
import { namesIn, withoutNames } from "../../src/text/names.ts";
import { readTranscript, transcriptOf } from "../../src/text/transcript.ts";

const isName = namesIn(
  [
    "bo42: hello",
    "bo42, still there?",
    "python3: it fails",
    "python3, I mean",
    ...Array(3).fill("use python3"),
  ],
  ["ana", "Di van Dam", ...Array.from({ length: 10 }, (_, n) => `guest${n}`)],
);

it.each([
  ["bo42: is it plugged in?", "is it plugged in?"],
  ["Ana, try again", "try again"],
  ["try again, Di!", "try again!"],
  ["thanks (@cy.r) and bo42", "thanks () and"],
  ["@Di van Dam can you look?", "can you look?"],
  ["python3: install @types/node first", "python3: install @types/node first"],
  ["Billing: charged twice", "Billing: charged twice"],
  ["ask guest999 about it", "ask  about it"],
  ["mail ana@example.org", "mail ana@example.org"],
])("takes the names out of %j", (text, rest) => {
  expect(withoutNames(text, isName)).toBe(rest);
});

it.each([
  ["emoji", "the build broke 😭 :slightly_smiling_face: :wave::skin-tone-2: :(", "the build broke"],
  ["a greeting and a sign-off", "Hi all! Ana, is the VPN down? Thanks in advance!", "is the VPN down?"],
  [
    "a quoted reply",
    "> is the venue booked?\n> and when?\nyes, catering too is ordered",
    "yes, catering too is ordered",
  ],
  ["a link's tail", "see https://www.github.com/a/b/issues/12#c for docs", "see github for docs"],
  [
    "a code block's bulk",
    "it fails:\n```sh\nnpm WARN old\nnpm ERR! code ENOENT\nnpm ERR! x\n```",
    "it fails:\nnpm ERR! code ENOENT",
  ],
  [
    "a block without a fault",
    "is this right?\n```\n{\nconst total = price * 2;\nreturn total;\n```",
    "is this right?\nconst total = price * 2;",
  ],
  [
    "a stack trace",
    "TypeError: x is no function\n    at a (a.js:1:2)\n    at b (b.js:3:4)",
    "TypeError: x is no function",
  ],
  [
    "a traceback",
    "Traceback (most recent call last):\n  File \"a.py\", line 3\n    fail(1)\nKeyError: 'id'",
    "KeyError: 'id'",
  ],
])("reads a message without %s", (_, text, gist) => {
  expect(gistOf(text, isName)).toBe(gist);
});

it.each([
  "hello world does not compile",
  "std::vec::Vec panics at 12:30:45",
  "use `a:b:c` or `http://x.org/y`",
  "it says:\n> permission denied",
  "thanks for the new release",
  "hello everyone",
  "👍",
  "東京の天気",
])("leaves %j as it is", (text) => {
  expect(gistOf(text, isName)).toBe(text);
});

it("keeps what a reply without words of its own quotes, and the steps of a list", () => {
  expect(gistOf("> the export is empty\nsame")).toContain("export");
  expect(gistOf("steps:\n  1. open it\n  2. click save\n  3. it crashes")).toContain("click save");
});

const pieces = fc.constantFrom(
  "```",
  "\n",
  "> ",
  "@ana",
  ":x:",
  "😀",
  "https://",
  "  at a (",
  "hi ",
  ": ",
  "✅ ",
  "`",
);
const texts = fc.array(fc.oneof(pieces, fc.string({ unit: "grapheme" }))).map((parts) => parts.join(""));

it("gives any text a gist that is no longer than it, and never an empty one", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const gist = gistOf(text, isName);
      expect([gist.length <= text.length, gist === ""]).toEqual([true, text === ""]);
    }),
    { seed: 1 },
  );
});

it("lets no name or text pose as another message of a transcript", () => {
  const line = fc.record({
    author: texts.map((name) => `a${name.slice(0, 30)}`),
    text: texts.map((text) => `${text}.`),
  });
  fc.assert(
    fc.property(fc.array(line, { minLength: 2 }), (lines) => {
      expect(readTranscript(transcriptOf(lines)).map(({ isChecked }) => isChecked)).toEqual(
        lines.map(() => false),
      );
    }),
    { seed: 1 },
  );
});
