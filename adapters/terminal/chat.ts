import { randomUUID } from "node:crypto";
import { createInterface } from "node:readline";
import type { AgentAnswer } from "../../src/agent/step.ts";
import { WinnowError } from "../../src/base/errors.ts";
import type { Logger } from "../../src/log/logger.ts";
import { spacedJson } from "../../src/model/call-format.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import type { CoreTool } from "../../src/tool/tool.ts";
import type { Topic } from "../../src/topics/topic.ts";
import { topicsView } from "../../src/topics/topics-view.ts";
import type { View } from "../../src/view.ts";
import { drawView, faint } from "./draw-view.ts";
import { readMessages } from "./read-messages.ts";

export interface Chat {
  about: string;
  suggestions: string[];
  tools: CoreTool[];
  topics: Topic[];
  logger: Logger;
  ask(message: string, thread: string, signal: AbortSignal): Promise<AgentAnswer>;
}

const COMMANDS = "/help shows what I can do, /topics lists the topics, /new starts afresh, and /quit leaves.";

function helpView(tools: CoreTool[]): View {
  const items = tools.map(({ description, examples }) => ({
    text: description,
    caption: examples?.[0]?.request,
  }));
  return {
    text: "Ask in your own words. Put any text to work on in quotes, or after a colon.",
    items,
    note: COMMANDS,
  };
}

async function respond(chat: Chat, message: string, thread: string, signal: AbortSignal): Promise<View[]> {
  if (message === "/help") {
    return [helpView(chat.tools)];
  }
  if (message === "/topics") {
    return [topicsView(chat.topics)];
  }
  if (message === "/new") {
    return [{ note: "I have forgotten what we said so far." }];
  }
  if (/^\/\w+$/.test(message)) {
    return [{ text: COMMANDS }];
  }
  try {
    const answer = await chat.ask(message, thread, signal);
    return answer.tool
      ? [{ note: excerpt(`${answer.tool} ${spacedJson(answer.arguments)}`, 160) }, answer.view]
      : [answer.view];
  } catch (error) {
    if (signal.aborted) {
      return [{ note: "Stopped." }];
    }
    if (error instanceof WinnowError) {
      return [{ text: error.message }];
    }
    chat.logger.error({ err: error }, "could not answer");
    return [{ text: "Something went wrong inside Winnow. The log line above says where." }];
  }
}

/** Chats on standard input and output until the input ends. Ctrl-C stops an answer, or else leaves. */
export async function runChat(chat: Chat): Promise<void> {
  const isInteractive = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  const terminal = createInterface({ input: process.stdin, output: process.stdout, terminal: isInteractive });
  let thread = randomUUID();
  let answering: AbortController | undefined;
  terminal.on("SIGINT", () => (answering ? answering.abort() : terminal.close()));

  const suggestions = chat.suggestions.map((text) => ({ text }));
  console.log(
    `${drawView({ title: "Winnow", text: `${chat.about}\nTry:`, items: suggestions, note: COMMANDS })}\n`,
  );
  for await (const message of readMessages(terminal)) {
    if (message === "/quit" || message === "/exit") {
      break;
    }
    if (message === "/new") {
      thread = randomUUID();
    }
    if (isInteractive) {
      process.stdout.write(`${faint("…")}\r`);
    } else {
      console.log(drawView({ text: `> ${message}` }));
    }
    answering = new AbortController();
    const views = await respond(chat, message, thread, answering.signal);
    answering = undefined;
    console.log(`${views.map(drawView).join("\n")}\n`);
  }
  terminal.close();
}
