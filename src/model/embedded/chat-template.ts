import { Template } from "@huggingface/jinja";
import type { LlamaModel, Token } from "node-llama-cpp";
import type { ModelProfile } from "../model-profile.ts";
import { turnMarkersOf } from "../turn-markers.ts";

export interface PlainMessage {
  role: string;
  content: string;
}

/** For a tuned model, and for a GGUF file that carries no template of its own. */
function plainTemplate(architecture: string): string {
  const { start, afterRole, end } = turnMarkersOf(architecture);
  const turn = `${start}{{ m.role }}${afterRole}{{ m.content }}${end}\n`;
  // Jinja drops a line break at the end of a template, unless an expression writes it.
  return `{% for m in messages %}${turn}{% endfor %}${start}assistant{{ ${JSON.stringify(afterRole)} }}`;
}

/** A Unicode noncharacter, which no real text holds. The tokenizer is never run across one. */
const BREAK = "\uFDD0";

/** Turns messages into tokens by the model's own template. A special token inside a message stays text. */
export class ChatTemplate {
  readonly #model: LlamaModel;
  readonly #template: Template;
  readonly #specialTokens: string[] = [];

  constructor(model: LlamaModel, { prompts }: ModelProfile) {
    this.#model = model;
    const { general, tokenizer } = model.fileInfo.metadata;
    this.#template = new Template(
      (prompts === 0 && tokenizer.chat_template) || plainTemplate(general.architecture),
    );
    for (const token of model.iterateAllTokens()) {
      const { control, userDefined } = model.getTokenAttributes(token);
      const text = control || userDefined ? model.detokenize([token], true) : "";
      if (text.trim().length > 1) {
        this.#specialTokens.push(text);
      }
    }
  }

  /** The prompt, up to where the reply starts. */
  tokenizeMessages(messages: PlainMessage[]): Token[] {
    const { bos, bosString, eosString, shouldPrependBosToken } = this.#model.tokens;
    const tokens = this.#tokenize(
      this.#template.render({
        messages: messages.map(({ role, content }) => ({ role, content: this.#defuse(content) })),
        add_generation_prompt: true,
        enable_thinking: false,
        bos_token: bosString ?? "",
        eos_token: eosString ?? "",
      }),
    );
    return shouldPrependBosToken && bos !== null && tokens[0] !== bos ? [bos, ...tokens] : tokens;
  }

  tokenizeText(text: string): Token[] {
    return this.#tokenize(this.#defuse(text), "trimLeadingSpace");
  }

  /** A whole reply, with the token that ends its turn. */
  tokenizeReply(text: string): Token[] {
    return [...this.tokenizeText(text), ...this.#tokenize(this.#model.tokens.eosString ?? "")];
  }

  textOf(tokens: Token[]): string {
    return this.#model.detokenize(tokens, true);
  }

  #defuse(text: string): string {
    return this.#specialTokens.reduce(
      (defused, token) => defused.split(token).join(token.replace(/^./su, `$&${BREAK}`)),
      text,
    );
  }

  #tokenize(text: string, option?: "trimLeadingSpace"): Token[] {
    return text.split(BREAK).flatMap((piece) => this.#model.tokenize(piece, true, option));
  }
}
