// @module-tag language-model

import { Template } from "@huggingface/jinja";
import { beforeAll, expect, it, vi } from "vitest";
import { packageFile } from "../../src/base/package-file.ts";
import { SHIPPED_ADAPTER } from "../../src/model/adapter.ts";
import { factsOf } from "../../src/model/base-model.ts";
import { LanguageModel } from "../../src/model/language-model.ts";
import { restored } from "../../src/model/special-tokens.ts";
import { tunedTemplate } from "../../src/model/turn-markers.ts";
import type { RowMaker } from "../../src/training/row-maker.ts";
import { openWinnow, TOPICS } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { bookMachine, PRODUCT_CALLS } from "./product-calls.ts";
import { openRowMaker } from "./row-maker.ts";

let maker: RowMaker;
beforeAll(async () => {
  maker = await openRowMaker();
});
const exportedTemplate = tunedTemplate("chat-template.jinja", await factsOf(SHIPPED_ADAPTER));
const template = new Template(exportedTemplate);

/** As a server does, which parses the arguments of earlier calls. */
function rendered({ messages, tools }) {
  const parsed = JSON.parse(JSON.stringify(messages), (key, value) =>
    key === "arguments" ? JSON.parse(value) : value,
  );
  return template.render({ messages: parsed, tools, add_generation_prompt: true });
}

/** The last call that the product makes of a tuned model on a server: as a training row, and as it was sent. */
async function lastCall([run, answer], { model = "/srv/winnow-q8_0.gguf", tools = [] } = {}) {
  const server = await modelServer((request) => calls(request.tools.at(-1).function.name, answer));
  Object.assign(server, { models: [model], template: exportedTemplate });
  const choose = vi.spyOn(LanguageModel.prototype, "choose");
  const winnow = openWinnow({ llmApiUrl: server.url, topics: TOPICS, tools });
  await run(winnow);
  await winnow.close();
  const example = { prompt: choose.mock.lastCall[0], call: await choose.mock.results.at(-1).value };
  return {
    row: maker.render(example, { asServer: true }),
    embedded: maker.render(example),
    request: restored(server.requests.at(-1)),
  };
}

it("an exported model is asked in the very words of training, and the adapter was trained on today's", async () => {
  const prompts = [];
  for (const [task, call] of Object.entries(PRODUCT_CALLS)) {
    const { row, embedded, request } = await lastCall(call);
    expect(rendered(request), task).toBe(row.prompt);
    prompts.push(
      `# ${task}\n${embedded.prompt}${embedded.reply}`,
      `# ${task}, on a server\n${row.prompt}${row.reply}`,
    );
  }
  // If this fails, a prompt has changed. Train again before you update the file.
  await expect(prompts.join("\n")).toMatchFileSnapshot(packageFile("models/trained-prompts.txt"));
});

it("a tuned model is shown the examples of a program's own tools, and no others", async () => {
  const { row, request } = await lastCall(PRODUCT_CALLS.agent, { tools: [bookMachine] });
  expect(rendered(request)).toBe(row.prompt);
  expect(row.prompt).toContain(
    "- book_machine(_same: boolean, machine, hours, rooms: list of wood|metal, _left): Reserve a machine.",
  );
  expect(row.prompt.match(/(?<="name": ")\w+/g)).toEqual(["book_machine", "reply"]);
});

it("any other model is shown worked examples, even if it lies in Winnow's folder", async () => {
  const { request } = await lastCall(PRODUCT_CALLS.expansion, { model: "/cache/winnow/qwen.gguf" });
  expect(JSON.stringify(request.messages)).toContain("inner tube");
});
