import { describe, expect, it } from "vitest";
import { z } from "zod";
import { defineTool } from "../../index.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { importMessages } from "../../src/community/import.ts";
import { operatorReader } from "../../src/community/visibility.ts";
import { questionFigures } from "../../src/reports/questions.ts";
import { winnow as command } from "../cli/winnow.ts";
import { openRuntime, openWinnow, tempFile, tempFolder } from "../fixtures.ts";
import { EXPORTING, INTERLEAVED, listed, rowsOf, SYNCING, UNKNOWN } from "./chat.ts";

const LATER = rowsOf([
  [2000, "ed", UNKNOWN, { id: "8" }],
  [4000, "fu", "Why do my webhooks arrive twice?", { id: "9" }],
  [4001, "gil", "good morning", { id: "10", channel: "general" }],
]);

async function helpChannel(options) {
  const winnow = openWinnow(options);
  await winnow.import([...INTERLEAVED, ...LATER]);
  return winnow;
}

describe("answer", () => {
  it("gives the earlier question, its answer, who said it, and whether it was confirmed", async () => {
    const { answers, related } = await (await helpChannel()).run("answer_question", {
      question: EXPORTING.reworded,
    });
    expect([answers, related]).toMatchObject([
      [
        {
          question: { id: "1", text: EXPORTING.question, author: "ana", channel: "help" },
          answer: { id: "3", text: `ana: ${EXPORTING.answer}`, author: "bo", ts: "2025-03-04T09:01:00.000Z" },
          confirmed: true,
        },
      ],
      [],
    ]);
  });

  it.each([
    "how do I import contacts from a spreadsheet?",
    "what is the capital of Peru?",
    "can anyone help?",
  ])("gives none for: %s", async (question) => {
    expect((await (await helpChannel()).run("answer_question", { question })).answers).toEqual([]);
  });

  it("does not take two calls for help for the same question, and asks for more", async () => {
    const winnow = await helpChannel();
    await winnow.import(
      rowsOf([
        [9000, "hal", "i need help", { id: "20", thread: "20" }],
        [9001, "ivy", "reinstall the driver and reboot", { id: "21", thread: "20" }],
        [9002, "hal", "thanks, that worked", { id: "22", thread: "20" }],
      ]),
    );
    expect(await winnow.run("answer_question", { question: "hi, i need help" })).toMatchObject({
      answers: [],
      related: [],
      vague: true,
    });
  });

  it("quotes a question once, although it was posted again", async () => {
    const winnow = openWinnow();
    const again = `${EXPORTING.question} I am on the free plan`;
    const lines = [
      ["ana", EXPORTING.question],
      ["ana", again],
      ["bo", EXPORTING.answer],
    ];
    await winnow.import(rowsOf(lines.map((line, at) => [at, ...line, { id: `${at}`, thread: "0" }])));
    const { answers } = await winnow.run("answer_question", { question: EXPORTING.question });
    expect(answers[0].question.text).toBe(again);
  });

  it("offers an open question as related, unless it is the very one that is being asked", async () => {
    const winnow = await helpChannel();
    const ask = (question) => winnow.run("answer_question", { question });
    expect(await ask("how do I set the calendar widget's colour?")).toMatchObject({
      answers: [],
      related: [{ id: "8" }],
    });
    expect(await ask(UNKNOWN)).toMatchObject({ answers: [], related: [] });
  });

  it("loses an answer whose author is forgotten, and the question is open again", async () => {
    const dataDir = tempFolder();
    const winnow = await helpChannel({ dataDir });
    await openRuntime({ dataDir }).openCommunity("default").forget("di", { forGood: false });
    expect((await winnow.run("answer_question", { question: SYNCING.question })).answers).toEqual([]);
    expect((await listed(winnow, { status: "unanswered" })).map(({ id }) => id)).toContain("2");
  });

  it("loses all that is past the retention period", async () => {
    const dataDir = tempFolder();
    await (await helpChannel({ dataDir })).import([{ text: "a fresh note", ts: Date.now() }]);
    const winnow = openWinnow({ dataDir, retentionDays: 30 });
    expect((await winnow.run("answer_question", { question: EXPORTING.question })).answers).toEqual([]);
    expect(await listed(winnow)).toMatchObject([{ headline: "a fresh note" }]);
  });
});

it("a program's own tool keeps its name, although Winnow has a newer one of that name", async () => {
  const own = defineTool({
    name: "answer_question",
    description: "Mine.",
    input: z.object({}),
    output: z.string(),
    run: () => "mine",
  });
  expect(await openWinnow({ tools: [own] }).run("answer_question", {})).toBe("mine");
});

it("a question that is put to the agent is answered without the language model", async () => {
  const { tool, reply } = await (await helpChannel()).ask(
    "I can't work out how to export my invoices to CSV",
  );
  expect([tool, reply]).toEqual(["answer_question", expect.stringContaining(EXPORTING.answer)]);
});

it("a program dismisses a question, and puts it back", async () => {
  const winnow = await helpChannel();
  const waiting = async () => (await listed(winnow, { status: "unanswered" })).map(({ id }) => id);
  await winnow.dismiss({ ids: ["8"] });
  expect(await waiting()).toEqual(["9"]);
  await winnow.dismiss({ ids: ["8"], undo: true });
  expect(await waiting()).toEqual(["8", "9"]);
});

it("a catch-up gives a period's main conversations, and then what is still open", async () => {
  const winnow = await helpChannel();
  const idsIn = async (input) => (await winnow.run("catch_up", input)).conversations.map(({ id }) => id);
  expect(await idsIn({})).toEqual(["2", "1", "8", "9"]);
  expect(await idsIn({ channel: "help", since: "2025-03-06" })).toEqual(["9"]);
  expect(await idsIn({ channel: "general" })).toEqual([]);
});

it("the command line lists the unanswered longest waiting first, dismisses one, and answers a question a row", async () => {
  const cwd = tempFolder();
  const run = (...args) => command(args, { cwd });
  const waiting = async () =>
    (await run("conversations", "--status", "unanswered", "--json")).rows[0].conversations.map(
      ({ id }) => id,
    );
  await run("import", tempFile("chat.json", JSON.stringify([...LATER, ...INTERLEAVED])));
  expect(await waiting()).toEqual(["8", "9"]);
  expect((await run("dismiss", "8")).status).toBe(0);
  expect(await waiting()).toEqual(["9"]);
  expect(await run("dismiss", "77")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no message "77"'),
  });

  const { stdout } = await run(
    "answer",
    "--input",
    tempFile("questions.txt", `${EXPORTING.reworded}\nwhat is the capital of Peru?`),
  );
  expect(stdout).toContain(`- ${EXPORTING.answer}\n  Answered by bo · confirmed`);
  expect(stdout).toContain("Nobody has answered this yet, as far as I can tell.");
});

it("the figures for moderators count repeated questions by their askers, and name nobody", async () => {
  const runtime = openRuntime();
  const community = runtime.openCommunity("default");
  const again = [
    ["ed", EXPORTING.reworded],
    ["fu", "how can I export all invoices as CSV?"],
    ["gil", UNKNOWN],
    ["hal", "how can I change the calendar widget colour?"],
    ["ida", "Why do my webhooks arrive twice?"],
    ["ida", "why do my webhooks arrive twice??"],
  ].map(([author, text], index) => [
    5000 * (index + 1),
    author,
    text,
    { id: `r${index}`, thread: `r${index}` },
  ]);
  await importMessages(
    [...INTERLEAVED, ...rowsOf(again)].map((row) => checkMessage(row)),
    community,
  );
  await runtime.organiserOf(community).catchUp();
  const figures = await questionFigures(
    {},
    await operatorReader(community),
    await runtime.conversationModels.get(),
  );
  expect(figures).toMatchObject({
    summary: "8 questions, of which 25% got an answer. Half of the first answers came within 3 minutes.",
    answered: [{ times: "Asked by 3 people", answer: EXPORTING.answer }],
    unanswered: [{ times: "Asked by 2 people", question: expect.stringContaining("calendar widget") }],
  });
});
