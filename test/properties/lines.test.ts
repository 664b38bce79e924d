import fc from "fast-check";
import { expect, it } from "vitest";
import { LineWriter } from "../../src/model/embedded/line-writer.ts";
import { cellText, LINE_FORMAT, layoutOf } from "../../src/model/line-format.ts";
import { FIRST_TUNED, profileIn, profileText } from "../../src/model/model-profile.ts";
import { holds, holdsAsync, hostile } from "./setup.ts";

const tool = (name, properties, required = Object.keys(properties)) => ({
  name,
  description: "",
  parameters: { type: "object", properties, required },
});
const TEXT = { type: "string" };
const FIELDS = ["size", "size of frame", "colour"];
const LISTING = tool("list", {
  found: {
    type: "array",
    items: tool("", { value: TEXT, field: { type: "string", enum: FIELDS } }).parameters,
  },
});
const NAMING = tool("name", { name: TEXT, description: TEXT });
const FIND = tool(
  "find",
  {
    query: TEXT,
    tags: { type: "array", items: TEXT },
    count: { type: "integer" },
    exact: { type: "boolean" },
  },
  ["query"],
);

/** A model that means to say `reply`, a character at a time. */
const saying = (reply) => ({
  isSpent: false,
  async *sample(written) {
    expect(reply.startsWith(written)).toBe(true);
    for (let end = written.length + 1; end <= reply.length; end++) {
      yield reply.slice(written.length, end);
    }
  },
});

const value = hostile.map((text) => cellText(text.toWellFormed()).trim()).filter(Boolean);
const CASES = {
  "a list": [
    [LISTING],
    fc.record({ found: fc.array(fc.record({ value, field: fc.constantFrom(...FIELDS) })) }),
  ],
  "a lone tool's values": [[NAMING], fc.record({ name: value, description: value })],
  "one of several tools": [
    [FIND, tool("find_more", {})],
    fc.record(
      { query: value, tags: fc.array(value, { minLength: 1 }), count: fc.nat(), exact: fc.boolean() },
      { requiredKeys: ["query"] },
    ),
  ],
};

it.each(Object.entries(CASES))("%s in lines is read as it was trained", (_, [tools, given]) =>
  holdsAsync(given, async (each) => {
    const call = { name: tools[0].name, arguments: each };
    expect(await new LineWriter(saying(LINE_FORMAT.call(call, tools))).write(tools)).toEqual(call);
  }),
);

it("no value can add a line or a cell", () =>
  holds(hostile, (text) => !/[\n→]/.test(cellText(`${text}\n→`))));

it("nested arguments have no lines", () => {
  expect(layoutOf(tool("deep", { inner: LISTING.parameters }), true)).toBeUndefined();
});

it("a profile is found in whatever surrounds it, and a model without one is of the first release", () =>
  holds(hostile, (text) => {
    const profile = { prompts: 2, tools: ["find", "name_topic"] };
    expect([profileIn(`${text}"${profileText(profile)}"${text}`), profileIn(text)]).toEqual([
      profile,
      FIRST_TUNED,
    ]);
  }));
