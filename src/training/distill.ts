import { REPLY_EXAMPLES } from "../../prompts/agent.ts";
import { classificationPrompt } from "../../prompts/classification.ts";
import { generationPrompt } from "../../prompts/generation.ts";
import { requestsPrompt } from "../../prompts/teacher.ts";
import { modelToolOf, offerOf } from "../agent/offer.ts";
import { SIGNALS } from "../agent/pointers.ts";
import { LABEL } from "../agent/quotes.ts";
import { WinnowError } from "../base/errors.ts";
import type { Logger } from "../log/logger.ts";
import { shuffled } from "../math/random.ts";
import { type ModelProfile, STOCK_MODEL } from "../model/model-profile.ts";
import { type ChoicePrompt, definitionOf } from "../model/prompt.ts";
import { isRecord, mainVariant } from "../schema/json-schema.ts";
import { findNumbers } from "../text/numbers.ts";
import { nameKey } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import { parametersOf } from "../tool/parameters.ts";
import type { CoreTool } from "../tool/tool.ts";
import type { Topic } from "../topics/topic.ts";
import { AgentRecorder, type RecordedTurn } from "./agent-recorder.ts";
import { exampleOf, faultIn, type TrainingExample } from "./training-example.ts";

/** It gives up on a tool or a topic after this many calls in a row that bring nothing to keep. */
const MOST_BARREN_ROUNDS = 3;
/**
 * With more rows that have the same values, the model would memorise the values instead of learning to copy
 * them.
 */
const MOST_ALIKE = 2;
const TOPICS_SHOWN = 10;

/** One text that the teacher wrote: a training example, or the reason that it was left out. */
export type Draft = { example: TrainingExample } | { rejected: string };

/** A tool or topic to be learnt: how the teacher writes texts for it, and how it answers them. */
export interface Curriculum {
  task: "agent" | "classification";
  title: string;
  write(round: number): Promise<string[]>;
  answer(text: string): Promise<Draft>;
}

/** The call's texts and numbers, which must come from the request. A choice or a switch need not. */
function freeValuesIn({ call }: RecordedTurn, tool: CoreTool): (string | number)[] {
  const given = isRecord(call.arguments) ? call.arguments : {};
  return parametersOf(tool)
    .flatMap(({ key, schema }) => {
      const { enum: choices, items } = mainVariant(schema);
      return (choices ?? items?.enum) ? [] : [given[key]].flat();
    })
    .filter((value) => typeof value === "string" || typeof value === "number");
}

const isWritten = (value: string | number, request: string): boolean =>
  typeof value === "number"
    ? findNumbers(request, "en").some((found) => found.value === value)
    : nameKey(request).includes(nameKey(value));

/** A teacher has not learnt the arguments that Winnow's own model may add to any call. */
function withoutSignals(prompt: ChoicePrompt): ChoicePrompt {
  const tools = prompt.tools.map((tool) => {
    const { parameters } = definitionOf(tool);
    const own = Object.entries(parameters.properties ?? {}).filter(([key]) => !(key in SIGNALS));
    return { ...tool, parameters: { ...parameters, properties: Object.fromEntries(own) } };
  });
  return { ...prompt, tools };
}

/**
 * Has a teacher write training examples for an operator's own tools and topics. The teacher is the context's
 * model.
 */
export class Distiller {
  readonly #tools: CoreTool[];
  readonly #context: CoreContext;
  readonly #recorder: AgentRecorder;
  readonly #profile: ModelProfile;

  /** `profile` is that of the model to be trained. */
  constructor(tools: CoreTool[], context: CoreContext, logger: Logger, profile: ModelProfile) {
    this.#profile = profile;
    this.#tools = tools;
    this.#context = context;
    this.#recorder = new AgentRecorder(tools, context, logger, profile);
  }

  /**
   * Training examples for Winnow's own tools, so that the model does not forget them while it learns new
   * ones.
   */
  async *reminders(): AsyncGenerator<TrainingExample> {
    const examples = this.#tools
      .filter(({ name }) => this.#profile.tools.includes(name))
      .flatMap((tool) => offerOf(tool).examples);
    for (const { input, call } of [...examples, ...REPLY_EXAMPLES]) {
      yield* await this.#recorder.record([input], () => call, { isReply: true });
    }
  }

  forTool(tool: CoreTool): Curriculum {
    const { model } = this.#context;
    const known = tool.examples?.map(({ request }) => request) ?? [];
    const calls: string[] = [];
    return {
      task: "agent",
      title: tool.name,
      write: async (round) =>
        // A small teacher copies an example's values, so only every third round shows any.
        (
          await model.call(
            requestsPrompt(
              modelToolOf(offerOf(tool), STOCK_MODEL, false),
              round % 3 ? [] : shuffled(known, round),
              round,
            ),
          )
        ).requests,
      answer: async (request) => {
        const [recorded] = await this.#recorder.record([request], (prompt) =>
          model.choose(withoutSignals(prompt)),
        );
        if (recorded?.call.name !== tool.name) {
          return { rejected: "the teacher chose another tool" };
        }
        if (faultIn(recorded) || recorded.answer?.tool !== tool.name) {
          return { rejected: "the arguments failed the schema" };
        }
        const values = freeValuesIn(recorded, tool);
        if (!values.every((value) => isWritten(value, recorded.prompt.input))) {
          return { rejected: "an argument was invented" };
        }
        // Labels of quoted text are not counted as repeated values, since each stands for a different text.
        const own = values.filter((value) => String(value).replace(LABEL, "") !== "");
        const key = JSON.stringify(own);
        calls.push(key);
        const isWorn = own.length > 0 && calls.filter((each) => each === key).length > MOST_ALIKE;
        return isWorn ? { rejected: "its values had been used before" } : { example: recorded };
      },
    };
  }

  /** Examples are left out, since they may be members' messages, on which no language model may be trained. */
  forTopics(all: Topic[]): Curriculum[] {
    const topics = all.map(({ topic, description }) => ({ topic, description }));
    return topics.map((own, position) => this.#forTopic(own, topics, position));
  }

  #forTopic(own: Topic, topics: Topic[], seed: number): Curriculum {
    const { model } = this.#context;
    const shown = new Set([...new Set([own, ...shuffled(topics, seed)])].slice(0, TOPICS_SHOWN));
    return {
      task: "classification",
      title: own.topic,
      write: async (round) => (await model.call(generationPrompt(own, round))).messages,
      async answer(text) {
        const prompt = classificationPrompt(
          text,
          topics.filter((topic) => shown.has(topic)),
        );
        const choice = await model.call(prompt);
        return choice.topic === own.topic
          ? { example: exampleOf(prompt, choice) }
          : { rejected: "the teacher chose another topic" };
      },
    };
  }
}

/** A reply that cannot be used costs one draft. A teacher that is down ends the run. */
async function orElse<T>(work: Promise<T>, fallback: T): Promise<T> {
  return work.catch((error: unknown) => {
    if (error instanceof WinnowError && error.code === "model_failed") {
      return fallback;
    }
    throw error;
  });
}

/** Yields drafts until `count` of them are usable, or the teacher writes nothing new. */
export async function* draftsOf({ write, answer }: Curriculum, count: number): AsyncGenerator<Draft> {
  const seen = new Set<string>();
  let kept = 0;
  for (let round = 0, barren = 0; kept < count && barren++ < MOST_BARREN_ROUNDS; round++) {
    for (const text of await orElse(write(round), [])) {
      if (kept === count || text.trim() === "") {
        continue;
      }
      const draft = seen.has(nameKey(text))
        ? { rejected: "it was a repeat" }
        : await orElse(answer(text.trim()), { rejected: "the teacher gave no valid call" });
      seen.add(nameKey(text));
      if ("example" in draft) {
        [kept, barren] = [kept + 1, 0];
      }
      yield draft;
    }
  }
}
