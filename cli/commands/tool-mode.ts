import type { Command } from "commander";
import type { InputOptions } from "../inputs.ts";
import type { OutputOptions } from "../output.ts";
import type { SessionOptions } from "../session.ts";

export type ToolOptions = InputOptions & SessionOptions & OutputOptions & Record<string, unknown>;

/** Something else that a tool's command does when it is given a flag. */
export interface Mode {
  flag: string;
  addOptions(command: Command): void;
  run(words: string[], options: ToolOptions): Promise<void>;
}
