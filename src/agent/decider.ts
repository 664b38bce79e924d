import { agentPrompt, REPLY } from "../../prompts/agent.ts";
import type { Encoder } from "../encoder/encoder.ts";
import type { ModelProfile } from "../model/model-profile.ts";
import { AGENT_TASK } from "../model/models.ts";
import type { ChoicePrompt, Exchange, ToolCall } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import { words } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import { type InputDocument, takesDocuments } from "../tool/input-documents.ts";
import type { CoreTool } from "../tool/tool.ts";
import { isRequestBelow, twoRequestsIn, withPointers } from "./english-cues.ts";
import { ExamplePicker } from "./example-picker.ts";
import type { Arguments } from "./grounding.ts";
import type { Turn } from "./history.ts";
import { modelToolOf, type Offer, offerOf } from "./offer.ts";
import { isPointer } from "./pointers.ts";
import { type SplitMessage, splitMessage } from "./quotes.ts";
import { requestBelow } from "./request-below.ts";
import { isQuestion } from "./routing.ts";
import { WHAT_I_DO, WHAT_NOW } from "./step.ts";

/** Under a question, a last line has to be this like a request for the language model to be asked about it. */
const LEAST_LIKENESS = 0.4;
/** How the tuned model declines. The rest of such a reply is often false, as in "I can't answer questions". */
const DECLINES = /^(?:No, )?I can(?:'t)? /;

export interface Situation {
  text: string;
  attached: InputDocument[];
  turns: Turn[];
  /** There is something that the request may point at. */
  hasReferent: boolean;
}

/** What is to be done about a message. Without an offer, `given.text` is a reply. */
export interface Decision {
  message: SplitMessage;
  offer: Offer | undefined;
  given: Arguments;
  /** A second request in the message, which is left undone. */
  left?: string;
}

/** Chooses the tool for a message, and its arguments. */
export class Decider {
  readonly #offers: Offer[];
  readonly #examples: ExamplePicker;
  readonly #routes: boolean;

  /** With `routes`, a plain question for the community needs no language model. */
  constructor(tools: CoreTool[], encoder: Encoder, routes: boolean) {
    this.#offers = tools.map(offerOf);
    this.#examples = new ExamplePicker(this.#offers, encoder);
    this.#routes = routes;
  }

  async decide(situation: Situation, context: CoreContext): Promise<Decision> {
    const message = splitMessage(situation.text, situation.attached);
    const below = requestBelow(situation.text);
    const question = await this.#asQuestion(message, context);
    const mayBeBelow =
      below && (!question || (await this.#examples.likenessOf(below.last)) >= LEAST_LIKENESS);
    // The router knows nothing of an operator's own tools, so the model may still choose one of those.
    if (question && !mayBeBelow && this.#offers.every(({ tool }) => tool.isBuiltIn)) {
      return question;
    }
    const profile = await context.models.for(AGENT_TASK).profile({ signal: context.signal });
    const ask = (about: SplitMessage): Promise<Decision> =>
      profile.prompts >= 2
        ? this.#ask(about, situation, profile, context)
        : this.#askWithCues(about, situation, profile, context);
    const reordered = mayBeBelow ? splitMessage(below.reordered, situation.attached) : undefined;
    if (below && reordered && profile.prompts < 2 && (await isRequestBelow(below, this.#examples))) {
      return ask(reordered);
    }
    const asked = await ask(message);
    const first = question && (asked.offer?.tool.isBuiltIn || !asked.offer) ? question : asked;
    if (!reordered || profile.prompts < 2 || (first.offer && !first.offer.tool.takesQuestions)) {
      return first;
    }
    // The first line asks for no tool. The last may, but only to have the text above it worked on.
    const second = await ask(reordered);
    return worksOnQuote(second) ? second : first;
  }

  async #asQuestion(message: SplitMessage, context: CoreContext): Promise<Decision | undefined> {
    const offer = this.#routes ? this.#offers.find(({ tool }) => tool.takesQuestions) : undefined;
    const isPlain = offer && message.attached.size === 0 && (await isQuestion(message.request, context));
    return isPlain ? decisionOf(message, offer, {}) : undefined;
  }

  async #ask(
    message: SplitMessage,
    situation: Situation,
    profile: ModelProfile,
    context: CoreContext,
  ): Promise<Decision> {
    const { name, arguments: given } = await this.#choose(message.request, situation, profile, context);
    const offer = this.#offers.find(({ tool }) => tool.name === name);
    const { _left, ...rest } = isRecord(given) ? given : {};
    if (!offer && DECLINES.test(String(rest.text))) {
      return { message, offer, given: { text: WHAT_I_DO } };
    }
    const at =
      typeof _left === "string" && _left.trim() !== "" ? message.request.lastIndexOf(_left.trim()) : -1;
    return { ...decisionOf(message, offer, rest), left: at > 0 ? message.request.slice(at) : undefined };
  }

  /** For a model that has not learnt to point, to tell a fresh request from a follow-up, or to notice a second one. */
  async #askWithCues(
    message: SplitMessage,
    situation: Situation,
    profile: ModelProfile,
    context: CoreContext,
  ): Promise<Decision> {
    const { request } = message;
    const turns = (await this.#startsAfresh(request, situation.turns)) ? [] : situation.turns;
    const call = await this.#choose(request, { ...situation, turns }, profile, context);
    const offer = this.#offers.find(({ tool }) => tool.name === call.name);
    const given = isRecord(call.arguments) ? call.arguments : {};
    if (!offer) {
      return { message, offer, given };
    }
    const [first, second] =
      (!offer.tool.takesQuestions && (await twoRequestsIn(request, this.#examples))) || [];
    // In "extract the date and name from that", the second part has gone into the call's options.
    const options = words(JSON.stringify(Object.values(given).filter(Array.isArray)));
    return first && second && !options.includes(words(second)[0] ?? "")
      ? {
          ...(await this.#askWithCues({ ...message, request: first }, situation, profile, context)),
          left: second,
        }
      : {
          message,
          offer,
          given: withPointers(given, offer.parameters, request, turns.at(-1)?.call.arguments),
        };
  }

  /** Whether the request is plainly for a tool that reads the archive, and not for the last one. */
  async #startsAfresh(request: string, turns: Turn[]): Promise<boolean> {
    const twin = turns.length > 0 ? (await this.#examples.twinOf(request))?.call.name : undefined;
    const [subject] = this.#offers.find(({ tool }) => tool.name === twin)?.parameters ?? [];
    return Boolean(subject?.schema.filter || subject?.schema.orArchive) && twin !== turns.at(-1)?.call.name;
  }

  /**
   * A tuned model is shown the examples of a tool that it has not learnt, and then favours that tool. So such a tool of
   * Winnow's is offered only for a request that is most like its examples, or that follows a call of it. For a first
   * request that is nearly one of its examples, it is the only one of Winnow's that is offered.
   */
  async #offered(request: string, likely: (Exchange | undefined)[], profile: ModelProfile): Promise<Offer[]> {
    const unlearnt = this.#offers.filter(
      ({ tool }) => tool.isBuiltIn && profile.prompts > 0 && !profile.tools.includes(tool.name),
    );
    const twin = unlearnt.length > 0 && !likely[1] ? await this.#examples.twinOf(request) : undefined;
    const only = unlearnt.find(({ tool }) => tool.name === twin?.call.name);
    return this.#offers.filter((offer) =>
      only
        ? offer === only || !offer.tool.isBuiltIn
        : !unlearnt.includes(offer) || likely.some((each) => each?.call.name === offer.tool.name),
    );
  }

  /** When the context is short, the oldest turns go first, and then the examples least like the request. */
  async #choose(
    request: string,
    { turns, hasReferent }: Situation,
    profile: ModelProfile,
    { models, signal }: CoreContext,
  ): Promise<ToolCall> {
    const model = models.for(AGENT_TASK);
    const history = historyOf(turns, profile);
    const isAllLearnt = this.#offers.every(({ tool }) => profile.tools.includes(tool.name));
    const picked = isAllLearnt ? [] : await this.#examples.pick(request);
    const offers = await this.#offered(request, [picked.at(-1), history.at(-1)], profile);
    const tools = offers.map((offer) => modelToolOf(offer, profile, hasReferent));
    const examples = picked.filter(({ call }) => [REPLY, ...tools].some(({ name }) => name === call.name));
    const prompt = (): ChoicePrompt => agentPrompt({ tools, examples, history, request });
    while (examples.length + history.length > 1 && model.spareTokens(prompt()) < 0) {
      (history.length > 1 || examples.length === 0 ? history : examples).shift();
    }
    return model.choose(prompt(), { signal });
  }
}

/** A question for the community is the whole message, unless it points at another. */
function decisionOf(message: SplitMessage, offer: Offer | undefined, given: Arguments): Decision {
  const key = offer?.tool.takesQuestions && offer.parameters[0]?.key;
  return { message, offer, given: key && !isPointer(given[key]) ? { [key]: message.request } : given };
}

function worksOnQuote({ message, offer, given }: Decision): boolean {
  const subject = [given[offer?.parameters[0]?.key ?? ""]].flat();
  return (
    offer !== undefined &&
    takesDocuments(offer.tool) &&
    subject.every((item) => message.quoted.has(String(item)))
  );
}

/**
 * A small model that sees itself decline, or ask what to do, does so again, so such turns are left out. "That" in the
 * request still refers to their text.
 */
function historyOf(turns: Turn[], { prompts }: ModelProfile): Exchange[] {
  return turns
    .filter(({ call }) => call.arguments.text !== WHAT_NOW && call.arguments.text !== WHAT_I_DO)
    .map(({ request, call }) => {
      const said = Object.entries(call.arguments).filter(([, value]) => prompts < 2 || value !== request);
      return { input: request, call: { ...call, arguments: Object.fromEntries(said) } };
    });
}
