// @module-tag slow
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { readJsonLines } from "../../bench/data.ts";
import { blankPicture, RECEIPT } from "../files/documents.ts";
import { tempFile, tempFolder } from "../fixtures.ts";
import { modelServer, says } from "../servers/model-server.ts";
import { winnow } from "./winnow.ts";

const folder = tempFolder();
const schema = JSON.stringify({
  fields: {
    damaged: { type: "boolean" },
    kind: { enum: ["dent", "scratch"] },
    maker: { year: { type: "integer" } },
    marks: ["A stamp on it"],
  },
});
const CSV =
  'File;Damaged;Kind;maker.year;Marks;Notes\r\n1.png;Yes;Dent;1998;"CE; UL";x\r\n2.png;no;;;;\r\n3.png;no;none;;;\r\n';
const DENTED = { damaged: true, kind: "dent", maker: { year: "1998" }, marks: ["CE", "UL"] };
const SOUND = { damaged: false, kind: null, maker: { year: null }, marks: [] };

const vision = (command, table, args = [], env = {}) =>
  winnow(["vision", command, folder, "--input", table, "--schema", schema, ...args], { env });

async function prepared(table) {
  const output = tempFolder();
  expect(await vision("prepare", table, ["--output", output])).toMatchObject({ status: 0 });
  return { output, rows: readJsonLines(join(output, "rows.jsonl")) };
}

async function serving(answer) {
  const server = Object.assign(await modelServer(says({ content: JSON.stringify(answer) })), {
    template: "{{ messages }}",
  });
  const { url } = await modelServer(says({ content: '{"found": []}' }));
  return { server, env: { VISION_MODEL: "eyes", VISION_API_URL: server.url, LLM_API_URL: url } };
}

beforeAll(async () => {
  writeFileSync(join(folder, "1.png"), RECEIPT);
  writeFileSync(join(folder, "2.png"), await blankPicture(64, 64));
  writeFileSync(join(folder, "3.png"), await blankPicture(80, 64));
  writeFileSync(join(folder, "notes.png"), "no picture");
});

describe("winnow vision prepare", () => {
  it("writes the very picture and prompt that extract sends, with the reply that is wanted", async () => {
    const { output, rows } = await prepared(tempFile("table.csv", CSV));
    expect(rows.map(({ reply }) => JSON.parse(reply))).toEqual([DENTED, SOUND, SOUND]);
    expect(rows.map(({ split }) => split).sort()).toEqual(["train", "train", "validation"]);

    const { server, env } = await serving(DENTED);
    await winnow(["extract", "--schema", schema, "--file", join(folder, "1.png")], { env });
    const url = `data:image/jpeg;base64,${readFileSync(join(output, rows[0].picture), "base64")}`;
    expect(server.requests[0].messages).toEqual([
      {
        role: "user",
        content: [
          { type: "image_url", image_url: { url } },
          { type: "text", text: rows[0].prompt },
        ],
      },
    ]);
  });

  it("takes JSON Lines, with the values beside the file or under fields", async () => {
    const lines = [
      { file: "1.png", fields: { ...DENTED, maker: { year: 1998 } } },
      { file: "2.png", damaged: false },
    ];
    const { rows } = await prepared(
      tempFile("table.jsonl", lines.map((line) => JSON.stringify(line)).join("\n")),
    );
    expect(rows.map(({ reply }) => JSON.parse(reply))).toEqual([DENTED, SOUND]);
  });

  it("tells apart choices that differ only by a sign", async () => {
    const output = tempFolder();
    const graded = JSON.stringify({ fields: { grade: { enum: ["A", "A-"] }, size: { enum: [10, 1] } } });
    const table = tempFile("table.csv", "file,grade,size\n2.png,a-,1.0\n3.png,A,10\n");
    await winnow(["vision", "prepare", folder, "--input", table, "--schema", graded, "--output", output]);
    expect(readJsonLines(join(output, "rows.jsonl")).map(({ reply }) => JSON.parse(reply))).toEqual([
      { grade: "A-", size: "1" },
      { grade: "A", size: "10" },
    ]);
  });

  it("names every row that is wrong", async () => {
    const table = `${CSV}gone.png;no;;;;\n1.png;no;;;;\nnotes.png;maybe;;;;\nnotes.png;no;chip;;;\nnotes.png;no;;soon;;\n`;
    const { status, stderr } = await vision("prepare", tempFile("table.csv", table), [
      "--output",
      tempFolder(),
    ]);
    expect([status, ...stderr.matchAll(/line \d+: .*/g)].flat()).toEqual([
      1,
      `line 5: There is no file gone.png in ${folder}.`,
      "line 6: 1.png is also in line 2. Give each picture one row.",
      'line 7: damaged is "maybe", and must be true or false, or empty.',
      'line 8: kind is "chip", and must be one of dent, scratch, or empty.',
      'line 9: maker.year is "soon", and must be of the type integer, or empty.',
    ]);
  });

  it.each([
    ["file,damaged\n1.png,yes\n", /no column for kind, maker.year, marks/],
    [`${CSV}notes.png;no;;;;\n`, /line 5: .*notes.png is not a picture/],
  ])("refuses %j", async (table, problem) => {
    const { stderr } = await vision("prepare", tempFile("table.csv", table), ["--output", tempFolder()]);
    expect(stderr).toMatch(problem);
  });
});

it("scores a model field by field, beside the commonest value", async () => {
  const { env } = await serving({ ...DENTED, damaged: false });
  const {
    rows: [scores],
  } = await vision("score", tempFile("table.csv", CSV), ["--json"], env);
  expect(scores).toMatchObject({
    pictures: 3,
    fields: [
      { field: "damaged", right: 2, commonest: 2 },
      { field: "kind", right: 1, commonest: 2 },
      { field: "maker.year", right: 1 },
      { field: "marks", right: 1 },
    ],
    all_fields: { right: 0, commonest: 2 },
  });
  expect(scores.misses[0]).toMatchObject({ field: "damaged", expected: true, got: false });
});

it("gives no score for a server that refuses every picture", async () => {
  const { server, env } = await serving({});
  server.script = [{ status: 500, body: { error: "image input is not supported" } }];
  const { status, stdout, stderr } = await vision("score", tempFile("table.csv", CSV), [], env);
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining("image input is not supported")]);
});
