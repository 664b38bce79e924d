import { availableParallelism } from "node:os";
import {
  type Llama,
  type LlamaContextSequence,
  LlamaGrammarEvaluationState,
  type LlamaModel,
  readGgufFileInfo,
  type Token,
  TokenBias,
} from "node-llama-cpp";
import type { Logger } from "../../log/logger.ts";
import type { Settings } from "../../settings.ts";
import { contentWords } from "../../text/words.ts";
import { type ModelPaths, TUNED_MARK } from "../adapter.ts";
import { jsonFormatOf } from "../call-format.ts";
import { type ModelProfile, profileIn, STOCK_MODEL } from "../model-profile.ts";
import type { ToolCall, ToolDefinition } from "../prompt.ts";
import { ChatTemplate, type PlainMessage } from "./chat-template.ts";
import { JsonWriter, type Sampler } from "./json-writer.ts";
import { LineWriter } from "./line-writer.ts";
import { loadLibrary } from "./llama-library.ts";
import { PromptSlots, type SlotSize } from "./prompt-slots.ts";

/**
 * The tuned model's prompts are short, so there is a slot for each tool. A stock model's include examples,
 * and need larger slots.
 */
const slotSizes = (contextSize: number, isTuned: boolean): SlotSize[] =>
  isTuned
    ? [
        [8, 1024],
        [1, contextSize],
      ]
    : [[3, contextSize]];
/**
 * The least room that a slot must leave for the reply. A reply that outgrows its slot moves to a larger one.
 */
const REPLY_ROOM = 128;
/** Prompt tokens evaluated in one step. A cancelled request stops between steps. */
const BATCH_TOKENS = 256;
/** The logit penalty on an avoided word. The word can still be written if nothing else fits. */
const AVOIDED_LOGIT = -5;

export type EngineOptions = ModelPaths & Pick<Settings, "llmContextTokens" | "llmGpu" | "llmThreads">;

export interface Generation {
  messages: PlainMessage[];
  tools: ToolDefinition[];
  /** The call is written in lines, and not in JSON. */
  isInLines: boolean;
  maxTokens: number;
  temperature: number;
  seed: number;
  signal?: AbortSignal;
}

const hasMarkedWord = ({ role, content }: PlainMessage): boolean =>
  role === "user" && /(?<![\p{L}\p{N}])[^\s\p{L}\p{N}][\p{L}\p{N}]/u.test(content);

/** Past the end of its context, the library would silently drop the start of the prompt. */
const isFull = ({ contextSize }: LlamaContextSequence, tokens: number): boolean => tokens >= contextSize - 1;

/** llama.cpp with one model loaded. It takes one generation at a time. */
export class LlamaEngine {
  readonly profile: ModelProfile;
  readonly #llama: Llama;
  readonly #model: LlamaModel;
  readonly #template: ChatTemplate;
  readonly #slots: PromptSlots;

  private constructor(llama: Llama, model: LlamaModel, profile: ModelProfile, slots: PromptSlots) {
    this.profile = profile;
    this.#llama = llama;
    this.#model = model;
    this.#template = new ChatTemplate(model, profile);
    this.#slots = slots;
  }

  static async load(
    { base, adapter, llmContextTokens, llmGpu, llmThreads }: EngineOptions,
    logger: Logger,
  ): Promise<LlamaEngine> {
    const llama = await loadLibrary(logger, llmGpu);
    try {
      // llama.cpp's threads spin while they wait, so one more than there are cores slows it many times over.
      llama.maxThreads = Math.min(llmThreads ?? llama.cpuMathCores, availableParallelism());
      // Weights repacked for this processor would otherwise be resident twice.
      const model = await llama.loadModel({
        modelPath: base,
        useMmap: false,
        // Working out how many layers fit takes half a second, even where there is no GPU.
        gpuLayers: llmGpu && llama.gpu ? "auto" : 0,
      });
      const { metadata } = adapter
        ? await readGgufFileInfo(adapter, { readTensorInfo: false })
        : model.fileInfo;
      const isTuned = adapter !== undefined || Reflect.get(metadata.general, "finetune") === TUNED_MARK;
      const profile = isTuned
        ? profileIn(JSON.stringify(Reflect.get(metadata, "winnow") ?? ""))
        : STOCK_MODEL;
      // The library keeps an adapter in memory from its first use.
      const openSlots = (lora?: string): Promise<PromptSlots> =>
        PromptSlots.open(model, slotSizes(llmContextTokens, isTuned), { batchSize: BATCH_TOKENS, lora });
      const slots = adapter
        ? await (await import("../export/overflow.ts")).withRunnableAdapter(adapter, openSlots)
        : await openSlots();
      return new LlamaEngine(llama, model, profile, slots);
    } catch (error) {
      await llama.dispose();
      throw error;
    }
  }

  /** A call of one of the tools, which fits its schema. */
  async generate(generation: Generation): Promise<ToolCall> {
    const prompt = this.#template.tokenizeMessages(generation.messages);
    let replyTokens = 0;
    const sampler: Sampler = {
      get isSpent() {
        return replyTokens >= generation.maxTokens;
      },
      // The tuned model starts a string with punctuation only when it copies it. A stock model might close
      // the string at once.
      opensWithMarks: this.profile.prompts === 0 || generation.messages.some(hasMarkedWord),
      sample: (written, grammar, avoided) => {
        const tokens = [...prompt, ...this.#template.tokenizeText(written)];
        return this.#sample(tokens, grammar, this.#biasAgainst(avoided), generation, (count) => {
          replyTokens = tokens.length - prompt.length + count;
        });
      },
    };
    const { tools, isInLines } = generation;
    if (isInLines) {
      return new LineWriter(sampler).write(tools);
    }
    const schema = jsonFormatOf(this.profile).schema(tools);
    const written = JSON.parse(await new JsonWriter(sampler).write(schema));
    return schema === tools[0]?.parameters ? { name: tools[0].name, arguments: written } : written;
  }

  async close(): Promise<void> {
    await this.#llama.dispose();
  }

  /** Penalises the first token of each text, in lower case and capitalised, with and without a space before it. */
  #biasAgainst(texts: string[]): TokenBias {
    const bias = TokenBias.for(this.#model);
    for (const word of texts.flatMap(contentWords)) {
      const cased = [word, word.replace(/^./u, (letter) => letter.toUpperCase())];
      for (const spelling of cased.flatMap((each) => [each, ` ${each}`])) {
        bias.set(this.#template.tokenizeText(spelling).slice(0, 1), { logit: AVOIDED_LOGIT });
      }
    }
    return bias;
  }

  /**
   * A sequence with most of the tokens already evaluated. The last token is always left, because sampling
   * needs its output.
   */
  async #sequenceUpTo(tokens: Token[], { messages, signal }: Generation): Promise<LlamaContextSequence> {
    const sequence = await this.#slots.take(messages[0]?.content, tokens.length + REPLY_ROOM);
    if (isFull(sequence, tokens.length)) {
      throw new Error(`${tokens.length} tokens exceed the context size of ${sequence.contextSize}`);
    }
    await sequence.adaptStateToTokens(tokens.slice(0, -1), false);
    while (tokens.length - sequence.nextTokenIndex > BATCH_TOKENS) {
      signal?.throwIfAborted();
      const start = sequence.nextTokenIndex;
      await sequence.evaluateWithoutGeneratingNewTokens(tokens.slice(start, start + BATCH_TOKENS));
    }
    return sequence;
  }

  async *#sample(
    context: Token[],
    grammar: string,
    openingBias: TokenBias,
    generation: Generation,
    onSampled: (count: number) => void,
  ): AsyncGenerator<string> {
    const { temperature, seed, signal } = generation;
    const grammarEvaluationState = new LlamaGrammarEvaluationState({
      model: this.#model,
      grammar: await this.#llama.createGrammar({ grammar }),
    });
    const tokens = [...context];
    let text = "";
    const options = {
      temperature,
      // The same seed for every value of a list would make them all start alike.
      seed: (seed * 7919 + context.length) % 2 ** 31,
      grammarEvaluationState,
      tokenBias: () => (/[\p{L}\p{N}]/u.test(text) ? TokenBias.for(this.#model) : openingBias),
    };
    let sequence: LlamaContextSequence;
    do {
      sequence = await this.#sequenceUpTo(tokens, generation);
      for await (const token of sequence.evaluate(tokens.slice(sequence.nextTokenIndex), options)) {
        signal?.throwIfAborted();
        onSampled(tokens.push(token) - context.length);
        text = this.#model.detokenize(tokens.slice(context.length), true, context.slice(-3));
        // A token may end in the middle of a character, which the next one completes.
        yield text.replace(/(?<!\uFFFD)\uFFFD+$/, "");
        if (isFull(sequence, tokens.length)) {
          break;
        }
      }
    } while (isFull(sequence, tokens.length));
  }
}
