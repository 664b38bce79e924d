import { availableParallelism } from "node:os";
import {
  type Llama,
  type LlamaContextSequence,
  LlamaGrammarEvaluationState,
  type LlamaModel,
  type Token,
} from "node-llama-cpp";
import type { Logger } from "../../logger.ts";
import type { JsonSchema } from "../../schema/json-schema.ts";
import { type CallFormat, GENERAL_FORMAT, TUNED_FORMAT } from "../call-format.ts";
import { type ModelPaths, TUNED_MARK } from "../files/adapter.ts";
import { ChatTemplate, type PlainMessage } from "./chat-template.ts";
import { JsonWriter, type Sampler } from "./json-writer.ts";
import { loadLibrary } from "./llama-library.ts";

/** Prompts kept evaluated at once: the agent's, and those of the two tools last used. */
const KEPT_PROMPTS = 3;
/** Prompt tokens evaluated in one step. A cancelled request stops between steps. */
const BATCH_TOKENS = 256;

export interface Generation {
  messages: PlainMessage[];
  schema: JsonSchema;
  maxTokens: number;
  temperature: number;
  seed: number;
  signal?: AbortSignal;
}

/** llama.cpp with one model loaded. It takes one generation at a time. */
export class LlamaEngine {
  readonly format: CallFormat;
  readonly #llama: Llama;
  readonly #model: LlamaModel;
  readonly #template: ChatTemplate;
  /** Least recently used first, each with the system message it holds. */
  readonly #slots: { sequence: LlamaContextSequence; system?: string }[];

  private constructor(
    llama: Llama,
    model: LlamaModel,
    format: CallFormat,
    sequences: LlamaContextSequence[],
  ) {
    this.format = format;
    this.#llama = llama;
    this.#model = model;
    this.#template = new ChatTemplate(model, format);
    this.#slots = sequences.map((sequence) => ({ sequence }));
  }

  static async load(
    { base, adapter }: ModelPaths,
    contextSize: number,
    logger: Logger,
  ): Promise<LlamaEngine> {
    const llama = await loadLibrary(logger);
    try {
      // llama.cpp's threads spin while they wait, so one more than there are cores slows it many times over.
      llama.maxThreads = Math.min(llama.cpuMathCores, availableParallelism());
      // Weights repacked for this processor would otherwise be resident twice.
      const model = await llama.loadModel({ modelPath: base, useMmap: false });
      const context = await model.createContext({
        contextSize,
        sequences: KEPT_PROMPTS,
        batchSize: BATCH_TOKENS,
        lora: adapter,
      });
      const isTuned =
        adapter !== undefined || Reflect.get(model.fileInfo.metadata.general, "finetune") === TUNED_MARK;
      return new LlamaEngine(
        llama,
        model,
        isTuned ? TUNED_FORMAT : GENERAL_FORMAT,
        Array.from({ length: KEPT_PROMPTS }, () => context.getSequence()),
      );
    } catch (error) {
      await llama.dispose();
      throw error;
    }
  }

  /** JSON that fits the schema. */
  async generate(generation: Generation): Promise<string> {
    const prompt = this.#template.tokenizeMessages(generation.messages);
    const sequence = this.#sequenceFor(generation.messages[0]?.content);
    let replyTokens = 0;
    const sampler: Sampler = {
      get isSpent() {
        return replyTokens >= generation.maxTokens;
      },
      sample: (written, grammar) => {
        const tokens = [...prompt, ...this.#template.tokenizeText(written)];
        return this.#sample(sequence, tokens, grammar, generation, (count) => {
          replyTokens = tokens.length - prompt.length + count;
        });
      },
    };
    return new JsonWriter(sampler).write(generation.schema);
  }

  async close(): Promise<void> {
    await this.#llama.dispose();
  }

  #sequenceFor(system: string | undefined): LlamaContextSequence {
    const held = this.#slots.findIndex((slot) => slot.system === system);
    const [slot] = this.#slots.splice(Math.max(held, 0), 1);
    if (!slot) {
      throw new Error("The model has no sequence");
    }
    this.#slots.push({ sequence: slot.sequence, system });
    return slot.sequence;
  }

  async *#sample(
    sequence: LlamaContextSequence,
    tokens: Token[],
    grammar: string,
    { temperature, seed, signal }: Generation,
    onSampled: (count: number) => void,
  ): AsyncGenerator<string> {
    // Past the end of its context, the library would silently drop the start of the prompt.
    const ensureRoom = (needed: number): void => {
      if (needed < sequence.contextSize - 1) {
        return;
      }
      throw new Error(`${needed} tokens exceed the context size of ${sequence.contextSize}`);
    };
    ensureRoom(tokens.length);
    // The last token is evaluated again even if it is held, since sampling needs its output.
    await sequence.adaptStateToTokens(tokens.slice(0, -1), false);
    while (tokens.length - sequence.nextTokenIndex > BATCH_TOKENS) {
      signal?.throwIfAborted();
      const start = sequence.nextTokenIndex;
      await sequence.evaluateWithoutGeneratingNewTokens(tokens.slice(start, start + BATCH_TOKENS));
    }

    const grammarEvaluationState = new LlamaGrammarEvaluationState({
      model: this.#model,
      grammar: await this.#llama.createGrammar({ grammar }),
    });
    // The same seed for every value of a list would make them all start alike.
    const options = { temperature, seed: (seed * 7919 + tokens.length) % 2 ** 31, grammarEvaluationState };
    const sampled: Token[] = [];
    for await (const token of sequence.evaluate(tokens.slice(sequence.nextTokenIndex), options)) {
      signal?.throwIfAborted();
      onSampled(sampled.push(token));
      ensureRoom(tokens.length + sampled.length);
      const text = this.#model.detokenize(sampled, true, tokens.slice(-3));
      // A token may end in the middle of a character, which the next one completes.
      yield text.replace(/\uFFFD+$/, "");
    }
  }
}
