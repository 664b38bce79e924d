// @module-tag slow
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { docx, pdf, RECEIPT, xlsx } from "../files/documents.ts";
import { tempFolder } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { spawnWinnow, winnow } from "./winnow.ts";

function folderOf(files) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

it("makes one table of a folder, and goes on past a bad file", async () => {
  const cwd = folderOf({
    "1.png": RECEIPT,
    "2.pdf": await pdf([["x"]], { isLocked: true }),
    "10.docx": docx("Total: 1.234,56 €"),
    ".DS_Store": "",
  });
  const env = { WINNOW_DATA_DIR: tempFolder() };
  const { stdout, stderr, status } = await winnow(
    ["extract", "--fields", "total", "--file", ".", "--format", "csv"],
    { cwd, env },
  );
  expect(parse(stdout)).toEqual([
    ["source", "total", "error"],
    ["1.png", "10.25 GBP", ""],
    ["2.pdf", "", expect.stringContaining("password")],
    ["10.docx", "1234.56 EUR", ""],
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/2\.pdf is protected.*Files.*3\/3/s)]);
});

it("goes on with a folder from where it was killed, and does a changed file again", async () => {
  const answer = ({ messages }) =>
    calls("record_values", { found: [{ value: messages.at(-1).content.split(" ").at(-1), field: "name" }] });
  const server = await modelServer(answer, answer, () => void child.kill("SIGKILL"), answer);
  const cwd = folderOf({ "a.txt": "ask Ana", "b.txt": "ask Bo", "c.txt": "ask Cy" });
  const options = { cwd, env: { WINNOW_DATA_DIR: tempFolder(), LLM_API_URL: server.url } };
  const args = ["extract", "--fields", "name", "--file", ".", "--template", "{{source}} {{name}}"];
  const child = spawnWinnow(args, options);
  await once(child, "exit");

  writeFileSync(join(cwd, "b.txt"), "ask Di");
  expect((await winnow(args, options)).stdout).toBe("a.txt Ana\nb.txt Di\nc.txt Cy\n");
  expect(server.requests.map(({ messages }) => messages.at(-1).content.split(" ").at(-1))).toEqual([
    "Ana",
    "Bo",
    "Cy",
    "Di",
    "Cy",
  ]);
});

it("takes topics and rows from spreadsheets", async () => {
  const cwd = folderOf({
    "topics.xlsx": xlsx([
      ["Our topics"],
      ["Text", "Label"],
      ["I was charged twice", "Billing"],
      ["I forgot my password", "Login"],
    ]),
    "rows.xlsx": xlsx([
      ["id", "TEXT"],
      [1, "reset my password"],
      [2, "refund the charge"],
    ]),
  });
  const { rows } = await winnow(["classify", "--topics", "topics.xlsx", "--input", "rows.xlsx", "--json"], {
    cwd,
  });
  expect(rows.map((row) => row.primary_topic)).toEqual(["Login", "Billing"]);
});

it("reads a document from standard input, and highlights its entities", async () => {
  const { stdout } = await winnow(["entities", "--types", "date, money"], {
    stdin: docx("Pay $5 by 3 May 2026"),
  });
  expect(stdout).toMatch(/Pay \[?\$5.*money.* by \[?3 May 2026.*date/);
});

it("summarises a thread of the archive", async () => {
  const rows = [
    { id: "1", author: "mia", text: "the backup job failed because the disk is full", thread: "1" },
    { id: "2", author: "tom", text: "oh", thread: "1" },
    { id: "3", author: "cy", text: "lunch is at noon in the big hall" },
  ];
  const cwd = folderOf({ "chat.json": JSON.stringify(rows) });
  await winnow(["import", "chat.json"], { cwd });
  const { stdout } = await winnow(["summarize", "--thread", "1", "--style", "extractive"], { cwd });
  expect(stdout).toBe("mia: the backup job failed because the disk is full\n");
});

it.each([
  [["a.txt"], 2, /a\.txt is a file\. Give it with --file/],
  [["--file", "a.txt/b"], 1, /^a\.txt\/b does not exist/],
])("says what is wrong with %j", async (args, status, message) => {
  const cwd = folderOf({ "a.txt": "text" });
  expect(await winnow(["language", ...args], { cwd })).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});
