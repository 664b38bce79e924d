import type { AgentAnswer } from "./src/agent/step.ts";
import type { DocumentEntry } from "./src/archive/document-store.ts";
import { checkMessage, type MessageInput } from "./src/archive/message.ts";
import { WinnowError } from "./src/base/errors.ts";
import type { OnProgress } from "./src/base/progress.ts";
import { importMessages } from "./src/community/import.ts";
import { type Dismissal, dismiss, dismissalSchema } from "./src/conversations/dismiss.ts";
import {
  type DocumentLinks,
  DocumentShelf,
  type DocumentsAdded,
} from "./src/conversations/documents/shelf.ts";
import type { Reading } from "./src/files/file-reader.ts";
import { readBytes } from "./src/files/text-file.ts";
import { DEFAULT_COMMUNITY, Runtime } from "./src/runtime/runtime.ts";
import type { InputOf, OutputOf } from "./src/schema/zod-schema.ts";
import { readSettings, type SettingsInput } from "./src/settings.ts";
import { type CoreTool, checkInput, type Tool } from "./src/tool/tool.ts";
import { checkTopics, type PublicTopic } from "./src/topics/topic.ts";
import type { PublicView } from "./src/view.ts";
import { coreTools } from "./tools/index.ts";

export type { MessageInput } from "./src/archive/message.ts";
export { type ErrorCode, WinnowError } from "./src/base/errors.ts";
export type { Progress } from "./src/base/progress.ts";
export type { Reading } from "./src/files/file-reader.ts";
export type { ModelRequest } from "./src/model/prompt.ts";
export type { ToolContext } from "./src/tool/context.ts";
export { defineTool, type Tool } from "./src/tool/tool.ts";
export type { PublicTopic as Topic } from "./src/topics/topic.ts";
export type { PublicView as View } from "./src/view.ts";

type BuiltIn = typeof coreTools;

export interface Answer extends Omit<AgentAnswer, "view"> {
  view: PublicView;
}

export interface WinnowOptions extends SettingsInput {
  /** Your own tools, which the agent is offered beside Winnow's. */
  tools?: Tool[];
  /** Whose archive and topics to use. */
  community?: string;
  /** Topics to use in place of the community's saved ones. */
  topics?: PublicTopic[];
  onProgress?: OnProgress;
}

export interface Winnow {
  /** Runs one of Winnow's tools by its name, or a tool of your own. */
  run<Name extends keyof BuiltIn>(
    tool: Name,
    input: InputOf<BuiltIn[Name]["input"]>,
    options?: { signal?: AbortSignal },
  ): Promise<OutputOf<BuiltIn[Name]["output"]>>;
  run<Own extends Tool>(
    tool: Own,
    input: InputOf<Own["input"]>,
    options?: { signal?: AbortSignal },
  ): Promise<OutputOf<Own["output"]>>;
  /** Reads a file of any kind that Winnow knows, by its path or from its bytes. The result can be spread into a tool's input. */
  read(file: string | Uint8Array, options?: { signal?: AbortSignal }): Promise<Reading>;
  /** Has the agent answer free text. Messages with the same `thread` share one history. */
  ask(message: string, options?: { thread?: string; signal?: AbortSignal }): Promise<Answer>;
  /** Adds messages to the archive, and skips any whose id it holds already. If one is not valid, none is added. */
  import(messages: MessageInput[]): Promise<{ imported: number; skipped: number }>;
  /** Takes questions off the list of the unanswered, or with `undo` puts them back. */
  dismiss(questions: Dismissal): Promise<{ changed: number }>;
  /** The documents that `answer_question` quotes beside the chat. Every member may read them. */
  docs: {
    /** Takes files and folders. Adding a path again replaces what has changed there. */
    add(paths: string[], options?: DocumentLinks): Promise<DocumentsAdded>;
    list(): DocumentEntry[];
    /** Returns how many documents there were at these paths. */
    remove(paths: string[]): number;
  };
  /** Unloads the models and closes the files. */
  close(): Promise<void>;
}

/** Settings that are not given come from the environment. Each model is fetched and loaded on first use. */
export function createWinnow(options: WinnowOptions = {}): Winnow {
  const { tools: own = [], community: id = DEFAULT_COMMUNITY, topics, onProgress, ...settings } = options;
  const tools: CoreTool[] = [...Object.values(coreTools), ...own];
  const runtime = new Runtime(readSettings(process.env, settings), tools, onProgress);
  const community = runtime.openCommunity(id, { topics: topics && checkTopics(topics, "The topics option") });
  const shelf = new DocumentShelf(community.storage, runtime);

  return {
    async run(wanted: string | Tool, input: unknown, { signal }: { signal?: AbortSignal } = {}) {
      const tool = typeof wanted === "string" ? runtime.tools.find(({ name }) => name === wanted) : wanted;
      if (tool) {
        return (await runtime.run(tool, input, community, signal)).result;
      }
      throw new WinnowError(
        "usage",
        `There is no tool "${wanted}". Choose one of: ${tools.map(({ name }) => name).join(", ")}.`,
      );
    },
    read: async (file, { signal } = {}) =>
      typeof file === "string"
        ? runtime.files.read(file, readBytes(file), { signal })
        : runtime.files.read("The file", Buffer.from(file), { signal }),
    ask: (message, askOptions) => runtime.ask(message, community, askOptions),
    async import(messages) {
      const checked = messages.map((message, index) => checkMessage(message, `Message ${index}: `));
      const { imported, skipped } = await runtime
        .organiserOf(community)
        .during(importMessages(checked, community));
      return { imported, skipped };
    },
    dismiss: async (questions) =>
      dismiss(checkInput(dismissalSchema, questions), community, runtime.organiserOf(community)),
    docs: {
      add: (paths, links) => shelf.add(paths, links),
      list: () => shelf.list(),
      remove: (paths) => shelf.remove(paths),
    },
    close: () => runtime.close(),
  };
}
