import { agentPrompt, REPLY } from "../../prompts/agent.ts";
import { WinnowError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { ToolCall } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import type { ConversationStore, Turn } from "../state/conversation-store.ts";
import { excerpt } from "../text/excerpt.ts";
import { type Arguments, fillIn, groundArguments } from "./grounding.ts";
import { labelFor, type SplitMessage, splitMessage } from "./material.ts";
import { type Offer, offerOf } from "./offer.ts";
import { type CoreContext, type CoreTool, runTool } from "./tool.ts";
import { type View, viewText } from "./view.ts";

const MOST_REPLY_CHARACTERS = 400;

export interface Answer {
  /** The tool that ran, or null for a plain reply. */
  tool: string | null;
  arguments: Arguments;
  /** What the tool returned, or null. */
  result: unknown;
  view: View;
  /** The view as plain text. */
  reply: string;
}

interface Step {
  answer: Omit<Answer, "reply">;
  turn: Turn;
}

/** Says something without running a tool. A later "that" then means the message itself. */
function say(text: string, { request, material }: SplitMessage, message: string, history: Turn[]): Step {
  const isRemark = material.size === 0 && message.split(/\s+/).length <= 3;
  const texts = material.size > 0 ? [...material.values()] : [message];
  return {
    answer: { tool: null, arguments: {}, result: null, view: { text } },
    turn: {
      request,
      call: { name: REPLY.name, arguments: { text } },
      material: {},
      texts: (isRemark && history.at(-1)?.texts) || texts,
    },
  };
}

/** The label of what "this" or "that" means: the message's longest quote, or else what the last turn was about. */
function addReferent(
  material: Map<string, string>,
  split: SplitMessage,
  last: Turn | undefined,
): string | undefined {
  const [longest] = [...split.material].sort(([, a], [, b]) => b.length - a.length);
  if (longest || !last?.texts.length) return longest?.[0];
  const text =
    last.texts.length === 1
      ? last.texts.join()
      : last.texts.map((line) => excerpt(line, Infinity)).join("\n");
  const label = [...material].find(([, known]) => known === text)?.[0] ?? labelFor(material.size + 1);
  material.set(label, text);
  return label;
}

/**
 * Turns free text into one tool call or a short reply. The model sees the member's requests and its own
 * earlier calls, but never quoted material or a result. So no text from elsewhere can make it run anything,
 * and there is no loop to run away: one message runs at most one tool.
 */
export class Agent {
  readonly #offers: Offer[];
  readonly #conversations: ConversationStore;
  readonly #logger: Logger;

  constructor(tools: CoreTool[], conversations: ConversationStore, logger: Logger) {
    this.#offers = tools.map(offerOf);
    this.#conversations = conversations;
    this.#logger = logger;
  }

  /** Without a thread, the message is a conversation by itself and nothing of it is stored. */
  async answer(message: string, thread: string | undefined, context: CoreContext): Promise<Answer> {
    if (message.trim() === "") throw new WinnowError("invalid_input", "The message is empty. Ask something.");
    const key = thread === undefined ? undefined : `${context.community.id}/${thread}`;
    const history = key ? await this.#conversations.history(key) : [];
    const split = splitMessage(message);
    const call = await this.#choose(split.request, history, context);

    const offer = this.#offers.find(({ tool }) => tool.name === call.name);
    const given = isRecord(call.arguments) ? call.arguments : {};
    const step = offer
      ? await this.#run(offer, given, split, history, context)
      : excerpt(String(given.text), MOST_REPLY_CHARACTERS);
    const { answer, turn } = typeof step === "string" ? say(step, split, message, history) : step;
    if (key) await this.#conversations.append(key, turn);
    this.#logger.info({ tool: answer.tool, text: message }, "answered");
    return { ...answer, reply: viewText(answer.view) };
  }

  /** When the context is short, the oldest turns go first, and then the tools' later examples. */
  #choose(request: string, turns: Turn[], { model, signal }: CoreContext): Promise<ToolCall> {
    const history = turns.map((turn) => ({ input: turn.request, call: turn.call }));
    const tools = this.#offers.map(({ modelTool }) => modelTool);
    let mostExamples = Math.max(...this.#offers.map(({ examples }) => examples.length));
    for (;;) {
      const examples = this.#offers.flatMap((offer) => offer.examples.slice(0, mostExamples));
      const prompt = agentPrompt({ tools, examples, history, request });
      if (mostExamples === 0 || model.spareTokens(prompt) >= 0) return model.choose(prompt, { signal });
      if (history.length > 1) history.shift();
      else mostExamples--;
    }
  }

  /** The tool's step, or else a question for the member about what is missing. */
  async #run(
    offer: Offer,
    given: Arguments,
    split: SplitMessage,
    history: Turn[],
    context: CoreContext,
  ): Promise<Step | string> {
    const { tool, parameters } = offer;
    const last = history.at(-1);
    const isFollowUp = last?.call.name === tool.name;
    const material = new Map([...Object.entries(isFollowUp ? last.material : {}), ...split.material]);
    const referent = addReferent(material, split, last);
    const earlier = isFollowUp ? last.call.arguments : undefined;
    const grounded = groundArguments(parameters, given, {
      request: split.request,
      referent,
      labels: [...material.keys()],
      earlier,
    });
    const missing = parameters.find(({ key, isRequired }) => isRequired && !(key in grounded));
    if (missing) {
      const example = tool.examples?.[0]?.request;
      return `I need the ${missing.key} for that.${example ? ` For example: ${example}` : ""}`;
    }

    const input = fillIn(grounded, material);
    const { result, view } = await runTool(tool, input, context);
    const subject = [input[parameters[0]?.key ?? ""]].flat().filter((text) => typeof text === "string");
    const texts = tool.texts?.(result) ?? subject;
    return {
      answer: { tool: tool.name, arguments: input, result, view },
      turn: {
        request: split.request,
        call: { name: tool.name, arguments: grounded },
        material: Object.fromEntries(material),
        texts,
      },
    };
  }
}
