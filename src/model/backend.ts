import type { ChatRequest } from "./chat-request.ts";
import type { ModelProfile } from "./model-profile.ts";
import type { ToolDefinition } from "./prompt.ts";
import type { Choice } from "./reply-parser.ts";

export type SettingPrefix = "LLM" | "VISION" | "ENCODER";

/** The server will not take `tools` or `tool_choice` for this model. */
export class ToolsRefused extends Error {}

/** Where chat completions come from: the embedded model or an outside server. */
export interface Backend {
  /** The back end's name in error messages. */
  readonly name: string;
  profile(signal?: AbortSignal): Promise<ModelProfile>;
  /** Rewrites a tool's definition into a form that this back end accepts. */
  adapt(tool: ToolDefinition): ToolDefinition;
  complete(request: ChatRequest, signal?: AbortSignal): Promise<Choice>;
  close(): Promise<void>;
}
