// @module-tag language-model
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { packageFile } from "../src/base/package-file.ts";
import { readDocument } from "../src/files/document.ts";
import { winnow } from "./cli/winnow.ts";
import { asFolder, asZip } from "./exports/samples.ts";
import { docx, RECEIPT } from "./files/documents.ts";
import { TOPICS } from "./fixtures.ts";
import { SUBJECTS, textsOn } from "./subjects.ts";

const README = readFileSync(packageFile("README.md"), "utf8");

it("opens a chat over the sample, which answers its suggestions, one as the README shows", async () => {
  const { suggestions } = readDocument(packageFile("data/sample-community.yaml"));
  const [, request, answer] = README.match(/^> (.+)\n([^`]+)```/m);
  const { stdout, status } = await winnow([], {
    stdin: [...suggestions, "/topics", "/quit", "never read"].join("\n"),
  });
  expect([status, suggestions]).toEqual([0, expect.arrayContaining([request])]);
  expect(stdout).toMatch(
    /model-written.*asked before.*z offset.*· confirmed.*unanswered question.*dishwasher.*Catching up.*cold pull.*classify_message.*Hardware Faults \(.*extract_fields.*Meetups/s,
  );
  expect(stdout).toContain(answer);
  expect(stdout).not.toContain("never read");
});

describe("the README's commands, in order", async () => {
  const said = [...textsOn(...Object.keys(SUBJECTS).slice(0, 2)), ...TOPICS[1].examples];
  const slackExport = asZip({
    "channels.json": [{ id: "C1", name: "help" }],
    "users.json": [],
    "help/2025-03-01.json": said.map((text, index) => ({
      type: "message",
      user: "U1",
      text,
      ts: `${1740830400 + index}.0`,
    })),
  });
  const cwd = asFolder({
    "topics.yaml": { topics: TOPICS },
    "messages.csv": "text\nplease refund this charge\n",
    "slack-export.zip": readFileSync(slackExport),
    "receipts/1.png": RECEIPT,
    "minutes.docx": docx(
      "The club met on Monday.",
      "Ana will repaint the hall in April.",
      "Fees rise by two pounds.",
    ),
  });
  const EXPECTED = {
    classify: /"primary_topic":"Billing"/,
    import: new RegExp(`\\b${said.length}\\b`),
    answer: /Nobody has answered|asked before/,
    conversations: /unanswered question/,
    discover: /\d+ messages/,
    search: /password/,
    extract: /Ana Ruiz.*\+442079460958.*-05-03|10\.25 GBP/s,
    summarize: /repaint|fees/i,
    "--help": /Commands:/,
  };

  it.each(Array.from(README.matchAll(/^npm start -- (.+)$/gm), ([, line]) => line))("%s", async (line) => {
    const args = Array.from(line.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word);
    const { stdout, stderr, status } = await winnow(args, { cwd });
    expect([status, stdout], stderr).toEqual([0, expect.stringMatching(EXPECTED[args[0]])]);
  });
});
