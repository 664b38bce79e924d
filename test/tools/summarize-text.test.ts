import { expect, it } from "vitest";
import { EXPORTING } from "../conversations/chat.ts";
import { openWinnow } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";

const server = await modelServer();
const winnow = openWinnow({ llmApiUrl: server.url });
const summarize = (lines, style) => winnow.run("summarize_text", { text: lines.join("\n"), style });

const THREAD = [`Ana: ${EXPORTING.question}`, "Cy: same here", `Bo: Ana, ${EXPORTING.answer}`];

it("quotes what was asked, the answer and the thanks, without the language model", async () => {
  expect(await summarize([...THREAD, "Ana: perfect, thanks!"])).toMatchObject({
    summary: `Ana asked: “${EXPORTING.question}”\nBo answered: “${EXPORTING.answer}”\nAna confirmed: “perfect, thanks!”`,
    status: "solved",
    extractive: true,
  });
  expect(server.requests).toEqual([]);
});

it("says when an answer is unconfirmed, or there is none", async () => {
  expect((await summarize(THREAD)).summary).toMatch(/Bo answered.*\nNobody has confirmed/);
  expect((await summarize(THREAD.slice(0, 2))).summary).toMatch(/^Ana asked.*\nI found no answer/);
});

it("quotes the opening of a conversation that asks nothing", async () => {
  const lines = ["Ana: version 2.4 is out today, with offline editing", "Bo: congrats!", "Cy: lovely"];
  expect((await summarize(lines)).summary).toBe(lines[0]);
});

const HEATER = [
  "Ana: is the greenhouse heater broken?",
  "Kofi: the fuse blew last night",
  "Kofi: cover the seedlings",
  "Ana: the thermostat does not respond",
  "Lee: I'll buy a fuse at lunch",
];
const TRUE = "Lee will buy a fuse.";

it.each([
  ["gives it to the wrong speaker", "Ana says the fuse blew last night."],
  ["turns a question into a fact", "The greenhouse heater is broken."],
  ["turns advice into a promise", "Kofi will cover the seedlings."],
  ["drops a not", "The thermostat responds."],
  ["adds a not", "The fuse never blew."],
  ["invents an ending", "Kofi says the fuse blew, and the repair succeeded."],
])("drops a sentence that %s", async (_, sentence) => {
  server.script = [calls("record_summary", { sentences: [sentence, TRUE] })];
  expect(await summarize(HEATER, "abstractive")).toEqual({ summary: TRUE, extractive: false });
});

it("does not stop at a double quote", { tags: "language-model" }, async () => {
  const text =
    'Our printer shows a message every morning. It only says "tray two is empty" although it is full. Does anyone know what "tray two is empty" really means?';
  expect((await openWinnow().run("summarize_text", { text, style: "tldr" })).summary).toMatch(
    /tray two.*[.?]['"]?$/s,
  );
});
