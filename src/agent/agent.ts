import { agentPrompt, REPLY } from "../../prompts/agent.ts";
import { WinnowError } from "../base/errors.ts";
import type { Encoder } from "../encoder/encoder.ts";
import type { Logger } from "../log/logger.ts";
import { TUNED_MODEL } from "../model/model-profile.ts";
import { AGENT_TASK } from "../model/models.ts";
import type { ChoicePrompt, ToolCall } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import type { MessageRef } from "../state/tags.ts";
import { excerpt } from "../text/excerpt.ts";
import { contentWords, words } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import type { InputDocument } from "../tool/input-documents.ts";
import type { CoreTool } from "../tool/tool.ts";
import { viewText, withNotes } from "../view.ts";
import { ExamplePicker } from "./example-picker.ts";
import type { AgentHistory, Turn } from "./history.ts";
import { type Offer, offerOf } from "./offer.ts";
import { LABEL, type SplitMessage, splitMessage } from "./quotes.ts";
import { fromStored, toStored } from "./references.ts";
import { requestFirst } from "./request-first.ts";
import { routed } from "./routing.ts";
import { twoRequestsIn } from "./second-request.ts";
import { type AgentAnswer, type PreviousTurn, replyStep, type Step, toolStep } from "./step.ts";

const MOST_REPLY_CHARACTERS = 400;
const LEFT_CHARACTERS = 120;
const WHAT_NOW = "What would you like me to do with that?";

/** Whether the reply only repeats the request, as a small model does when the message asks for nothing. */
function isEcho(reply: string, request: string): boolean {
  const asked = contentWords(request);
  const said = contentWords(reply);
  return asked.length >= 3 && asked.every((word) => said.includes(word));
}

export interface AgentRequest {
  text: string;
  /**
   * The key of the history to continue. Without one, the request stands alone and nothing of it is stored.
   */
  thread?: string;
  /** Files, forwards and tables. They count as quoted text. */
  attached?: InputDocument[];
  /**
   * What "this" may refer to, when the request replies to a message. It is read only if a tool needs it.
   * Unless `isMeant` is set, the text of the history's last turn takes precedence.
   */
  about?: { read(): Promise<InputDocument[]>; isMeant: boolean };
  /** The messages that all of this came from. `about` may add to them as it is read. */
  sources?: Partial<MessageRef>[];
}

/**
 * Turns free text into one tool call or a short reply. The model sees the member's requests and its own
 * earlier calls, but never quoted text, attachments or results. So no text from elsewhere can make it run
 * anything, and there is no loop to run away: one message gets one result.
 */
export class Agent {
  readonly #offers: Offer[];
  readonly #unlearnt: string[];
  readonly #examples: ExamplePicker;
  readonly #agentHistory: AgentHistory;
  readonly #logger: Logger;

  constructor(tools: CoreTool[], encoder: Encoder, agentHistory: AgentHistory, logger: Logger) {
    this.#offers = tools.map(offerOf);
    this.#unlearnt = tools.flatMap(({ name, isBuiltIn }) =>
      isBuiltIn && !TUNED_MODEL.learntTools.has(name) ? name : [],
    );
    this.#examples = new ExamplePicker(this.#offers, encoder);
    this.#agentHistory = agentHistory;
    this.#logger = logger;
  }

  async answer(request: AgentRequest, context: CoreContext): Promise<AgentAnswer> {
    const { text, thread, attached = [], about, sources = [] } = request;
    const ordered = await requestFirst(text, (line) => this.#examples.likenessOf(line));
    const message = splitMessage(ordered, attached);
    if (message.whole === "" && attached.length === 0) {
      throw new WinnowError("invalid_input", "The message is empty. Ask something.");
    }
    const community = context.community.id;
    const turns = thread === undefined ? [] : await this.#agentHistory.turns(community, thread);
    const latest = turns.at(-1);
    const history = latest && (await this.#startsAfresh(message.request, latest)) ? [] : turns;
    const stored = history.at(-1);
    const previous = stored && (await fromStored(stored, context));
    const isAbout = about && (about.isMeant || !previous?.texts.length);
    const last = isAbout ? { ...previous, texts: [], read: about.read } : previous;

    const { answer, turn } =
      text.trim() === ""
        ? replyStep(WHAT_NOW, message, last)
        : await this.#step(message, history, last, context);
    context.signal?.throwIfAborted();
    const shown = answer.view.items?.flatMap(({ source }) => source ?? []) ?? [];
    if (thread !== undefined) {
      const kept = await toStored(turn, shown, last, context);
      await this.#agentHistory.append(community, thread, kept, [...sources, ...shown]);
    }
    this.#logger.info({ tool: answer.tool, text }, "answered");
    return { ...answer, reply: viewText(answer.view) };
  }

  async #step(
    message: SplitMessage,
    history: Turn[],
    last: PreviousTurn | undefined,
    context: CoreContext,
  ): Promise<Step> {
    const choose = (): Promise<ToolCall> =>
      this.#choose(message.request, history, last !== undefined, context);
    const call = await routed(message, this.#offers, choose, context);
    const offer = this.#offers.find(({ tool }) => tool.name === call.name);
    if (offer) {
      return (
        (await this.#firstOfTwo(message, offer, call, history, last, context)) ??
        toolStep(offer, isRecord(call.arguments) ? call.arguments : {}, message, last, context)
      );
    }
    const { text } = REPLY.schema.parse(call.arguments);
    return replyStep(
      isEcho(text, message.request) ? WHAT_NOW : excerpt(text, MOST_REPLY_CHARACTERS),
      message,
      last,
    );
  }

  /** One message gets one result. So of two requests the first is done, and the answer names the other. */
  async #firstOfTwo(
    message: SplitMessage,
    { tool, parameters }: Offer,
    call: ToolCall,
    history: Turn[],
    last: PreviousTurn | undefined,
    context: CoreContext,
  ): Promise<Step | undefined> {
    const [first, second] =
      (!tool.takesQuestions && (await twoRequestsIn(message.request, this.#examples))) || [];
    // In "extract the date and name from that", the second part has gone into the call's options.
    const options = parameters.slice(1).map(({ key }) => isRecord(call.arguments) && call.arguments[key]);
    if (!first || !second || words(JSON.stringify(options)).includes(words(second)[0] ?? "")) {
      return undefined;
    }
    const { answer, turn } = await this.#step({ ...message, request: first }, history, last, context);
    const left = excerpt(second.replace(LABEL, "…"), LEFT_CHARACTERS);
    const note = `I do one thing at a time, so I have left “${left}”. Ask me that next.`;
    return { answer: { ...answer, view: withNotes(answer.view, [note]) }, turn };
  }

  /** Whether the request is plainly for a tool that reads the archive, and not the last one. Then it follows nothing. */
  async #startsAfresh(request: string, last: Turn): Promise<boolean> {
    const twin = await this.#examples.twinOf(request);
    const offer = this.#offers.find(({ tool }) => tool.name === twin?.call.name);
    const [subject] = offer?.parameters ?? [];
    const example = twin && offer?.tool.examples?.[offer.examples.indexOf(twin)]?.input;
    const readsArchive =
      subject?.schema.filter || (subject?.schema.orArchive && isRecord(example) && !example[subject.key]);
    return Boolean(readsArchive) && offer?.tool.name !== last.call.name;
  }

  /** When the context is short, the oldest turns go first, and then the examples least like the request. */
  async #choose(
    request: string,
    turns: Turn[],
    isFollowUp: boolean,
    { models, signal }: CoreContext,
  ): Promise<ToolCall> {
    const model = models.for(AGENT_TASK);
    // A small model that sees itself asking what to do asks again, so such turns are left out. "That" in the
    // request still refers to their text.
    const history = turns
      .filter(({ call }) => call.arguments.text !== WHAT_NOW)
      .map((turn) => ({ input: turn.request, call: turn.call }));
    const picked = await this.#examples.pick(request);
    // The tuned model is shown the examples of a tool that it has not learnt, and then favours that tool. So such a
    // tool of Winnow's is offered only for a request that is most like its examples, or that follows a call of it.
    // For a request that is nearly one of its examples, it is the only one of Winnow's that is offered.
    const likely = [picked.at(-1), history.at(-1)].map((exchange) => exchange?.call.name);
    const twin = (await this.#examples.twinOf(request))?.call.name ?? "";
    const withheld =
      this.#unlearnt.includes(twin) && history.length === 0
        ? this.#offers.flatMap(({ tool }) => (tool.isBuiltIn && tool.name !== twin ? tool.name : []))
        : this.#unlearnt.filter((name) => !likely.includes(name));
    const examples = picked.filter(({ call }) => !withheld.includes(call.name));
    const tools = this.#offers
      .filter(({ tool }) => !withheld.includes(tool.name))
      .map((offer) => (isFollowUp ? offer.followUpTool : offer.modelTool));
    const prompt = (): ChoicePrompt => agentPrompt({ tools, examples, history, request });
    while (examples.length > 0 && model.spareTokens(prompt()) < 0) {
      (history.length > 1 ? history : examples).shift();
    }
    return model.choose(prompt(), { signal });
  }
}
