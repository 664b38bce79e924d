import type { AgentAnswer } from "../agent/step.ts";
import { isOutage, WinnowError } from "../base/errors.ts";
import type { Community } from "../community/community.ts";
import { logFailure } from "../log/logger.ts";
import { isRecord } from "../schema/json-schema.ts";
import type { Schema } from "../schema/zod-schema.ts";
import { excerpt } from "../text/excerpt.ts";
import type { CoreContext } from "../tool/context.ts";
import { inputWith, runOnDocuments } from "../tool/input-documents.ts";
import { parametersOf } from "../tool/parameters.ts";
import { type CoreTool, runTool } from "../tool/tool.ts";
import type { Runtime } from "./runtime.ts";

/** A failure, as it is reported to a program. */
export interface Problem {
  code: WinnowError["code"] | "internal";
  message: string;
}

export interface Upload {
  name: string;
  bytes: Buffer;
}

export function requireKnownKeys(takes: { input: Schema }, given: unknown): void {
  const keys = parametersOf(takes).map(({ key }) => key);
  const unknown = Object.keys(isRecord(given) ? given : {}).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    throw new WinnowError(
      "usage",
      `There is no "${excerpt(unknown, 40)}". Choose among: ${keys.join(", ")}.`,
    );
  }
}

/** One community's tools as another program calls them. It acts for the operator, and sees the whole archive. */
export class Toolbox {
  readonly runtime: Runtime;
  readonly community: Community;

  constructor(runtime: Runtime, community: Community) {
    this.runtime = runtime;
    this.community = community;
  }

  /** A file is the tool's subject, and is taken whole. */
  async run(tool: CoreTool, input: unknown, signal: AbortSignal, file?: Upload): Promise<unknown> {
    requireKnownKeys(tool, input);
    const context = this.#context(signal);
    if (!file || !isRecord(input)) {
      return (await runTool(tool, input, context)).result;
    }
    const document = {
      ...(await this.runtime.files.read(file.name, file.bytes, { signal })),
      name: file.name,
    };
    const outcome = parametersOf(tool)[0]?.schema.messages
      ? runOnDocuments(tool, input, [document], context)
      : runTool(tool, inputWith(tool, input, document), context);
    return (await outcome).result;
  }

  ask(text: string, thread: string | undefined, signal: AbortSignal): Promise<AgentAnswer> {
    return this.runtime.agent.answer({ text, thread }, this.#context(signal));
  }

  /** Describes the error for the caller. It is also logged if only the operator can fix it. */
  problemOf(error: unknown, signal: AbortSignal): Problem {
    const isForeseen = error instanceof WinnowError;
    if (!signal.aborted && (!isForeseen || isOutage(error))) {
      logFailure(this.runtime.logger, error, "answering a program");
    }
    return isForeseen
      ? { code: error.code, message: error.message }
      : { code: "internal", message: "Something went wrong in Winnow. Its log says where." };
  }

  #context(signal: AbortSignal): CoreContext {
    return { ...this.runtime.context(this.community, signal), onProgress: undefined };
  }
}
