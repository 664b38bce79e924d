import type { Llama, Token } from "node-llama-cpp";
import { messageOf, WinnowError } from "../base/errors.ts";
import type { Logger } from "../log/logger.ts";
import { TUNED_FORMAT } from "../model/call-format.ts";
import { toolRequest } from "../model/chat-request.ts";
import { ChatTemplate } from "../model/embedded/chat-template.ts";
import { readRequest } from "../model/embedded/completion-endpoint.ts";
import { loadLibrary } from "../model/embedded/llama-library.ts";
import { LINE_FORMAT } from "../model/line-format.ts";
import { type ModelProfile, profileText } from "../model/model-profile.ts";
import { definitionOf } from "../model/prompt.ts";
import type { TrainingExample } from "./training-example.ts";

export interface RowMetadata {
  task: string;
  /** Rows of one group are trained on together. */
  group: string;
  split: "train" | "validation";
  /** How much each token of the reply counts. */
  weight: number;
}

/** A line of a training file. The texts are for people; the trainer reads only the tokens. */
export interface TrainerRow extends RowMetadata {
  prompt: string;
  reply: string;
  prompt_tokens: Token[];
  reply_tokens: Token[];
  /** What a model knows that has been trained on such rows. The trainer writes it into the adapter. */
  profile: string;
}

/** Tokenizes training examples by the same code as a request to the embedded model. */
export class RowMaker {
  readonly #profile: ModelProfile;
  readonly #llama: Llama;
  readonly #template: ChatTemplate;

  private constructor(llama: Llama, template: ChatTemplate, profile: ModelProfile) {
    this.#profile = profile;
    this.#llama = llama;
    this.#template = template;
  }

  /** Only the base's vocabulary is loaded. */
  static async open(base: string, profile: ModelProfile, logger: Logger): Promise<RowMaker> {
    const llama = await loadLibrary(logger);
    try {
      const model = await llama.loadModel({ modelPath: base, vocabOnly: true });
      return new RowMaker(llama, new ChatTemplate(model, profile), profile);
    } catch (error) {
      await llama.dispose();
      throw new WinnowError(
        "invalid_input",
        `Could not load ${base}: ${messageOf(error)}\nName a GGUF model as the base.`,
      );
    }
  }

  /** With `asServer`, the row is in JSON, as an exported model is asked. */
  render({ prompt, call }: TrainingExample, { asServer = false } = {}): Omit<TrainerRow, keyof RowMetadata> {
    const request = toolRequest(prompt, prompt.tools.map(definitionOf), this.#profile);
    const { messages, tools, isInLines } = readRequest(JSON.stringify(request), this.#profile, { asServer });
    const reply = (isInLines ? LINE_FORMAT : TUNED_FORMAT).call(call, tools);
    const tokens = this.#template.tokenizeMessages(messages);
    return {
      prompt: this.#template.textOf(tokens),
      reply,
      prompt_tokens: tokens,
      reply_tokens: this.#template.tokenizeReply(reply),
      profile: profileText(this.#profile),
    };
  }

  async close(): Promise<void> {
    await this.#llama.dispose();
  }
}
