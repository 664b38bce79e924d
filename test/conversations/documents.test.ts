import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { passagesOf } from "../../src/conversations/documents/passages.ts";
import { sectionsOf } from "../../src/conversations/documents/sections.ts";
import { winnow as command } from "../cli/winnow.ts";
import { asFolder } from "../exports/samples.ts";
import { docx, pdf } from "../files/documents.ts";
import { bytesIn, openWinnow, tempFolder } from "../fixtures.ts";
import { holds, hostile } from "../properties/setup.ts";
import { EXPORTING } from "./chat.ts";

const GUIDE = `---
title: Ignored
---
# Ledger guide

Ledger keeps your books.

## Exporting invoices

Open **Settings**, choose Export, and pick CSV to download all invoices.

\`\`\`sh
# no heading
ledger export   --csv
\`\`\`

## Two-factor login

Turn it on under [Security](https://example.com/security).
`;

const passagesIn = (path, text) =>
  passagesOf(path, sectionsOf(path, { text }), "https://example.com/a").passages;

describe("a document is split at its headings", () => {
  it.each([GUIDE, GUIDE.replaceAll("\n", "\r\n")])("in Markdown, but not in its code", (text) => {
    expect(passagesIn("guide.md", text)).toEqual([
      {
        heading: "Ledger guide",
        text: "Ledger keeps your books.",
        url: "https://example.com/a#ledger-guide",
      },
      {
        heading: "Ledger guide › Exporting invoices",
        text: "Open Settings, choose Export, and pick CSV to download all invoices.\n# no heading\nledger export   --csv",
        url: "https://example.com/a#exporting-invoices",
      },
      {
        heading: "Ledger guide › Two-factor login",
        text: "Turn it on under Security (https://example.com/security).",
        url: "https://example.com/a#two-factor-login",
      },
    ]);
  });

  it("in HTML, without its menus and scripts", () => {
    const page = `<title>Help</title><nav><h2>Menu</h2>Home</nav><script>let a = "<p>";</script>
      <h2 id="pay">Paying <a href="#pay">¶</a></h2><ul><li><p>Card &amp; cash<li>Cheque</ul>
      <h2>Prices</h2><table><tr><th>Plan<th>Cost<tr><td>Pro<td>9</table><footer>Imprint</footer>`;
    expect(passagesIn("page.HTML", page)).toEqual([
      { heading: "Help › Paying", text: "• Card & cash\n• Cheque", url: "https://example.com/a#pay" },
      { heading: "Help › Prices", text: "Plan | Cost\nPro | 9", url: "https://example.com/a#prices" },
    ]);
  });

  it("and any text gives short passages, of which a plain one's lose no character", () => {
    const bare = (text) => text.toWellFormed().replace(/[\s\0\uFFFD]/g, "");
    holds(hostile, fc.nat(400), fc.constantFrom("a.md", "a.html", "a.txt"), (piece, times, path) => {
      const text = piece.repeat(times);
      const passages = passagesIn(path, text).map((passage) => passage.text);
      expect(passages.filter((each) => each.length > 700 || each.trim() === "")).toEqual([]);
      expect(path !== "a.txt" || bare(passages.join("")) === bare(text)).toBe(true);
    });
  });
});

it("a passage is quoted as an answer, is replaced when its file changes, and leaves no trace when removed", async () => {
  const folder = asFolder({
    "how to/guide.md": GUIDE,
    "rules.txt": "Be kind to the walrus.",
    "logo.png": "x",
    "site.css": "a{}",
  });
  const dataDir = tempFolder();
  const winnow = openWinnow({ dataDir });
  const links = { baseUrl: "https://example.com/docs", extensions: false };
  const answers = async (question) => (await winnow.run("answer_question", { question })).answers;
  expect(await winnow.docs.add([folder], links)).toMatchObject({ added: 2, problems: [] });
  expect(await answers("what is the capital of Peru?")).toEqual([]);
  expect(await answers(EXPORTING.reworded)).toMatchObject([
    {
      question: null,
      answer: {
        text: expect.stringContaining("pick CSV"),
        link: "https://example.com/docs/how%20to/guide#exporting-invoices",
      },
    },
  ]);

  expect(await winnow.docs.add([folder], links)).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
  writeFileSync(join(folder, "how to/guide.md"), GUIDE.replace("pick CSV", "select CSV"));
  rmSync(join(folder, "rules.txt"));
  expect(await winnow.docs.add([folder], links)).toMatchObject({ changed: 1, removed: 1 });
  expect(await answers(EXPORTING.reworded)).toMatchObject([
    { answer: { text: expect.stringContaining("select CSV") } },
  ]);

  expect([winnow.docs.remove([folder]), winnow.docs.list()]).toEqual([1, []]);
  await winnow.close();
  expect(bytesIn(dataDir)).not.toMatch(/walrus|select CSV/);
});

it("the command says who may read them, and a file that cannot be read stops no other", async () => {
  const cwd = asFolder({
    "docs/a.docx": docx("Fees are due in March."),
    "docs/b.pdf": await pdf([["The hall opens at nine."], ["Parking is free on Sundays."]]),
    "docs/empty.md": "",
  });
  const run = (...args) => command(["docs", ...args], { cwd });
  expect(await run("add", "docs")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Added 2 documents.*Every member/s),
    stderr: expect.stringContaining("empty.md is empty"),
  });
  expect((await run("list", "--json")).rows[0].documents).toMatchObject([
    { title: "a", passages: 1 },
    { title: "b", passages: 2 },
  ]);
  expect(await run("add", "docs", "--base-url", "javascript:alert(1)")).toMatchObject({ status: 2 });
  expect(await run("remove", "other")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("docs list"),
  });
  expect((await run("remove", "docs/a.docx")).stdout).toContain("Removed 1 document.");
});
