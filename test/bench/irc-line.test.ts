import fc from "fast-check";
import { expect, it } from "vitest";
import { parseLine } from "../../bench/fetch/irc/line.ts";
import { holds, hostile } from "../properties/setup.ts";

const upTo = (max) => fc.nat(max).map((number) => String(number).padStart(2, "0"));
const minutes = fc.tuple(upTo(23), upTo(59)).map((parts) => parts.join(":"));
const stamps = fc.oneof(
  minutes.map((minute) => ({ written: `[${minute}]`, date: undefined, time: `${minute}:00` })),
  minutes.map((minute) => ({
    written: `ubuntu-meeting 2010-11-09 [${minute}]`,
    date: "2010-11-09",
    time: `${minute}:00`,
  })),
  fc.tuple(minutes, upTo(59)).map((parts) => ({
    written: `rust 2018-05-30 [${parts.join(":")}]`,
    date: "2018-05-30",
    time: parts.join(":"),
  })),
);
const nicks = fc.string({ unit: fc.constantFrom(..."aZ7_-[]\\`^{|}"), minLength: 1 });
const gaps = fc.constantFrom(" ", "  ", "\t", "\t ");
const texts = hostile.filter((text) => text.trim() !== "");

it("reads back any message", () => {
  holds(stamps, nicks, gaps, texts, ({ written, ...when }, nick, gap, text) => {
    expect(parseLine(`${written} <${nick}>${gap}${text} `)).toEqual({ ...when, nick, text: text.trim() });
  });
});

it("reads back any action", () => {
  holds(stamps, nicks, gaps, texts, ({ written, ...when }, nick, gap, text) => {
    expect(parseLine(`${written}  * ${nick}${gap}${text}`)).toEqual({
      ...when,
      nick,
      text: `/me ${text.trim()}`,
    });
  });
});

it("finds no message in a notice, even in one that quotes a message", () => {
  holds(stamps, nicks, hostile, ({ written }, nick, text) => {
    expect(parseLine(`=== ${nick} ${written} <${nick}> ${text}`)).toBeUndefined();
    expect(parseLine(`${written} -${nick}- <${nick}> ${text}`)).toBeUndefined();
  });
});

it("gives a nickname and a text, or nothing, whatever follows the time", () => {
  holds(stamps, fc.constantFrom("", "<", "<a>", "* "), hostile, ({ written }, start, rest) => {
    const said = parseLine(`${written} ${start}${rest}`);
    expect(said === undefined || (/^\S+$/.test(said.nick) && said.text.trim() !== "")).toBe(true);
  });
});
