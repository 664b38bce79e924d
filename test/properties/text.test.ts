import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { escaped as forDiscord } from "../../adapters/discord/markup.ts";
import { escaped as forSlack } from "../../adapters/slack/markup.ts";
import { readSlashText } from "../../adapters/slack/slash-text.ts";
import { allChatCommands } from "../../cli/connect.ts";
import { splitMessage } from "../../src/agent/quotes.ts";
import { passagesOf } from "../../src/extraction/passages.ts";
import { formatted } from "../../src/formats/formats.ts";
import { withoutMarkup } from "../../src/text/discord-markup.ts";
import { locate, locateRoughly } from "../../src/text/locate.ts";
import { plainText } from "../../src/text/slack-markup.ts";
import { printable } from "../../src/view.ts";
import { renderMarkdown } from "../servers/discord/markdown.ts";
import { escapeText } from "../servers/slack/display/mrkdwn.ts";
import { holds, hostile } from "./setup.ts";

const wellFormed = hostile.map((text) => text.toWellFormed());

describe("markup", () => {
  it("any text shows on Discord as it is, with no mention, link or style", () =>
    holds(hostile, (text) => {
      expect(renderMarkdown(forDiscord(text), () => "name")).toEqual({
        text: printable(text),
        links: [],
        markup: [],
      });
    }));

  it("any text goes to Slack without a tag, and comes back from it as it was", () =>
    holds(hostile, (text) => {
      expect(forSlack(text)).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)/);
      const starless = text.replaceAll("*", "");
      expect(plainText(escapeText(starless))).toBe(starless.trim());
    }));

  it("code in a Discord message is left as it was typed", () =>
    holds(hostile, hostile, (code, after) => {
      const block = `\`\`\`${code.replaceAll("`", "")}\`\`\``;
      expect(withoutMarkup(block + after, () => "name").startsWith(block)).toBe(true);
    }));
});

describe("slash text", () => {
  const commands = allChatCommands();
  const names = commands.map(({ name }) => name);

  it("any line is a call of a command that exists", () =>
    holds(fc.constantFrom("", ...names), hostile, (name, text) => {
      expect(names).toContain(readSlashText(`${name} ${escapeText(text)}`, commands).command);
    }));

  it("what is in quotes is the subject, whatever keys it holds", () =>
    holds(hostile, (given) => {
      const query = `a${given.replace(/["“”»*]/g, "")}z`;
      expect(readSlashText(`search "${escapeText(query)}" limit:3`, commands).input).toEqual({
        query,
        limit: "3",
      });
    }));

  it("the agent never sees what follows a colon", () =>
    holds(hostile, hostile, (before, after) => {
      expect(splitMessage(`classify this: ${before} SECRET ${after}`).request).not.toContain("SECRET");
    }));
});

describe("offsets", () => {
  const splitsPair = (text, at) => !text.slice(0, at).isWellFormed();

  it("a span lies within its text, and never parts a character", () =>
    holds(wellFormed, wellFormed, wellFormed, (before, quote, after) => {
      const text = before + quote + after;
      for (const { start, end } of [
        ...locate(quote, text),
        ...locateRoughly(quote, text),
        ...passagesOf(text),
      ]) {
        expect([0 <= start, start < end, end <= text.length]).toEqual([true, true, true]);
        expect([splitsPair(text, start), splitsPair(text, end)]).toEqual([false, false]);
      }
    }));

  it("a value that stands between spaces is found exactly", () =>
    holds(wellFormed, wellFormed, wellFormed, (before, middle, after) => {
      const quote = `a${middle}z`;
      const text = `${before} ${quote} ${after}`;
      const [{ start, end }] = locate(quote, text);
      expect(text.slice(start, end)).toBe(quote);
    }));

  it("the passages of a text leave none of it out", () =>
    holds(fc.array(hostile, { maxLength: 80, size: "max" }), (parts) => {
      const text = parts.join("");
      const rest = passagesOf(text).reduce(
        (left, { start, end }) => left.slice(0, start) + " ".repeat(end - start) + left.slice(end),
        text,
      );
      expect(rest.trim()).toBe("");
    }));
});

describe("results out", () => {
  it("a CSV cell is the value, and never a formula", () =>
    holds(wellFormed, (value) => {
      const [, [, cell]] = parseCsv(formatted({ first: "x", value }, { format: "csv" }), { bom: true });
      expect([value, `'${value}`]).toContain(cell);
      expect(cell).not.toMatch(/^[=+@\t\r]|^-\D/);
    }));

  it("YAML reads back as the result, and XML and Markdown keep their shape", () =>
    holds(wellFormed, wellFormed, (key, value) => {
      const record = { [`k${key}`]: value };
      expect(parseYaml(formatted(record, { format: "yaml" }))).toEqual(record);
      expect(formatted(record, { format: "xml" }).match(/</g)).toEqual(
        formatted({ k: value && "v" }, { format: "xml" }).match(/</g),
      );
      expect(formatted(record, { format: "markdown" }).trim().split(/\r|\n/)).toHaveLength(3);
    }));
});
