import type { Command } from "commander";
import type { OnProgress } from "../src/base/progress.ts";
import type { Community } from "../src/community/community.ts";
import { readBytes } from "../src/files/text-file.ts";
import { DEFAULT_COMMUNITY, Runtime } from "../src/runtime/runtime.ts";
import { readSettings } from "../src/settings.ts";
import { listSome } from "../src/text/excerpt.ts";
import type { Tool } from "../src/tool/tool.ts";
import type { Topic } from "../src/topics/topic.ts";
import { parseTopics } from "../src/topics/topics-file.ts";
import { coreTools } from "../tools/index.ts";
import { importTools } from "./own-tools.ts";
import { ProgressBars } from "./progress-bars.ts";

export interface SessionOptions {
  community?: string;
  topics?: string;
  labelColumn?: string;
  queue?: boolean;
  tools?: string;
}

/** What a command works with. */
export interface Session {
  runtime: Runtime;
  community: Community;
  ownTools: Tool[];
  onProgress: OnProgress;
}

export function addCommunityOption(command: Command): Command {
  return command.option(
    "--community <name>",
    `Whose archive and topics to use (default: "${DEFAULT_COMMUNITY}")`,
  );
}

export function addQueueOption(command: Command): Command {
  return command.option("--queue", "Have workers do the model work, through Redis");
}

export function addToolsOption(command: Command): Command {
  return command.option("--tools <module>", "A JavaScript module that exports tools of your own");
}

export function addLabelColumnOption(command: Command): Command {
  return command.option(
    "--label-column <name>",
    'In a table of topics, the column that names them (default: "label")',
  );
}

export function addTopicsOptions(command: Command): Command {
  command.option("--topics <file>", "Topics for this run: YAML, JSON, or a table of text and label");
  return addLabelColumnOption(command);
}

export async function readTopics(
  path: string,
  { labelColumn }: SessionOptions,
  { files }: Runtime,
): Promise<Topic[]> {
  const label = { name: labelColumn ?? "label", flag: "--label-column" };
  return parseTopics((await files.read(path, readBytes(path))).text, path, label);
}

/** Wires the parts together for one command, and closes them after it. */
export async function withSession(
  options: SessionOptions,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const settings = readSettings(process.env, { queue: options.queue });
  const ownTools = options.tools === undefined ? [] : await importTools(options.tools);
  const bars = new ProgressBars();
  const runtime = new Runtime(settings, [...Object.values(coreTools), ...ownTools], bars.report);
  try {
    const topics =
      options.topics === undefined ? undefined : await readTopics(options.topics, options, runtime);
    const community = runtime.openCommunity(options.community ?? DEFAULT_COMMUNITY, { topics });
    await work({ runtime, community, ownTools, onProgress: bars.report });
  } finally {
    bars.clear();
    await runtime.close();
  }
}

/** A community without an archive has the starter topics, so a mistyped or forgotten name would pass unnoticed. */
export function noteMissingArchive({ topics }: SessionOptions, { runtime, community }: Session): void {
  const stored = runtime.storedCommunities();
  if (topics === undefined && stored.length > 0 && !stored.includes(community.id)) {
    const problem = `The community "${community.id}" has no archive, so no messages and only the starter topics.`;
    console.error(`${problem} For another, give --community one of: ${listSome(stored)}.`);
  }
}

/** The bot reads only an archive that is named after its server or workspace. */
export const SERVED = /^(discord|slack)-/;

/** Advice for an operator who has a bot, and has added something to another archive. */
export function noteUnservedArchive({ runtime, community }: Session): string | undefined {
  const served = runtime.storedCommunities().filter((id) => SERVED.test(id));
  return served.length > 0 && !served.includes(community.id)
    ? `The bot does not read this archive. For that, add --community ${listSome(served)}.`
    : undefined;
}

/** The same as `withSession`, for a command that reads the community's topics or messages. */
export function withCommunity(
  options: SessionOptions,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  return withSession(options, (session) => {
    noteMissingArchive(options, session);
    return work(session);
  });
}
