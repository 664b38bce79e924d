import { REPLY } from "../../prompts/agent.ts";
import { WinnowError } from "../base/errors.ts";
import type { Encoder } from "../encoder/encoder.ts";
import type { Logger } from "../log/logger.ts";
import type { MessageRef } from "../state/tags.ts";
import { excerpt } from "../text/excerpt.ts";
import { contentWords } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import type { InputDocument } from "../tool/input-documents.ts";
import type { CoreTool } from "../tool/tool.ts";
import { viewText, withNotes } from "../view.ts";
import { Decider, type Decision } from "./decider.ts";
import type { AgentHistory } from "./history.ts";
import { THREAD } from "./pointers.ts";
import { LABEL, splitMessage } from "./quotes.ts";
import { fromStored, toStored } from "./references.ts";
import { type AgentAnswer, type PreviousTurn, replyStep, type Step, toolStep, WHAT_NOW } from "./step.ts";

const MOST_REPLY_CHARACTERS = 400;
const LEFT_CHARACTERS = 120;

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
  /** Reads the thread in which the request is made, if it asks about that. */
  readThread?(): Promise<InputDocument[]>;
  /** The messages that all of this came from. `about` may add to them as it is read. */
  sources?: Partial<MessageRef>[];
}

/**
 * Turns free text into one tool call or a short reply. The model sees the member's requests and its own
 * earlier calls, but never quoted text, attachments or results. So no text from elsewhere can make it run
 * anything, and there is no loop to run away: one message gets one result.
 */
export class Agent {
  readonly #decider: Decider;
  readonly #agentHistory: AgentHistory;
  readonly #logger: Logger;

  constructor(
    tools: CoreTool[],
    encoder: Encoder,
    agentHistory: AgentHistory,
    logger: Logger,
    { routes = true } = {},
  ) {
    this.#decider = new Decider(tools, encoder, routes);
    this.#agentHistory = agentHistory;
    this.#logger = logger;
  }

  async answer(request: AgentRequest, context: CoreContext): Promise<AgentAnswer> {
    const { text, thread, attached = [], about, readThread, sources = [] } = request;
    if (text.trim() === "" && attached.length === 0) {
      throw new WinnowError("invalid_input", "The message is empty. Ask something.");
    }
    const community = context.community.id;
    const turns = thread === undefined ? [] : await this.#agentHistory.turns(community, thread);
    const stored = turns.at(-1);
    const previous = stored && (await fromStored(stored, context));
    const hasReferent = Boolean(previous ?? about ?? readThread);
    const decision =
      text.trim() === ""
        ? { message: splitMessage(text, attached), offer: undefined, given: { text: WHAT_NOW } }
        : await this.#decider.decide({ text, attached, turns, hasReferent }, context);

    const isAbout = about && (about.isMeant || !previous?.texts.length);
    const read =
      (Object.values(decision.given).flat().includes(THREAD) && readThread) || (isAbout && about.read);
    const last = read ? { ...previous, texts: [], read } : previous;
    const { answer, turn } = await stepOf(decision, last, context);
    context.signal?.throwIfAborted();
    const shown = answer.view.items?.flatMap(({ source }) => source ?? []) ?? [];
    if (thread !== undefined) {
      const kept = await toStored(turn, shown, last, context);
      await this.#agentHistory.append(community, thread, kept, [...sources, ...shown]);
    }
    this.#logger.info({ tool: answer.tool, text }, "answered");
    return { ...answer, reply: viewText(answer.view) };
  }
}

async function stepOf(
  { message, offer, given, left }: Decision,
  last: PreviousTurn | undefined,
  context: CoreContext,
): Promise<Step> {
  if (!offer) {
    const { text } = REPLY.schema.parse(given);
    return replyStep(
      isEcho(text, message.request) ? WHAT_NOW : excerpt(text, MOST_REPLY_CHARACTERS),
      message,
      last,
    );
  }
  const { answer, turn } = await toolStep(offer, given, message, last, context);
  const rest = left && excerpt(left.replace(LABEL, "…"), LEFT_CHARACTERS);
  const notes = rest ? [`I do one thing at a time, so I have left “${rest}”. Ask me that next.`] : [];
  return { answer: { ...answer, view: withNotes(answer.view, notes) }, turn };
}
