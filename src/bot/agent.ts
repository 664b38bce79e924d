import { agentPrompt, REPLY } from "../../prompts/agent.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { WinnowError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { ChoicePrompt, ToolCall } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import type { ConversationStore, Turn } from "../state/conversation-store.ts";
import { excerpt } from "../text/excerpt.ts";
import { ExamplePicker } from "./example-picker.ts";
import { splitMessage } from "./material.ts";
import { type Offer, offerOf } from "./offer.ts";
import { type Answer, replyStep, toolStep } from "./step.ts";
import type { CoreContext, CoreTool } from "./tool.ts";
import { viewText } from "./view.ts";

const MOST_REPLY_CHARACTERS = 400;

/**
 * Turns free text into one tool call or a short reply. The model sees the member's requests and its own
 * earlier calls, but never quoted material or a result. So no text from elsewhere can make it run anything,
 * and there is no loop to run away: one message gets one result.
 */
export class Agent {
  readonly #offers: Offer[];
  readonly #examples: ExamplePicker;
  readonly #conversations: ConversationStore;
  readonly #logger: Logger;

  constructor(tools: CoreTool[], encoder: Encoder, conversations: ConversationStore, logger: Logger) {
    this.#offers = tools.map(offerOf);
    this.#examples = new ExamplePicker(this.#offers, encoder);
    this.#conversations = conversations;
    this.#logger = logger;
  }

  /** Without a thread, the message is a conversation by itself and nothing of it is stored. */
  async answer(text: string, thread: string | undefined, context: CoreContext): Promise<Answer> {
    if (text.trim() === "") throw new WinnowError("invalid_input", "The message is empty. Ask something.");
    const key = thread === undefined ? undefined : `${context.community.id}/${thread}`;
    const history = key ? await this.#conversations.history(key) : [];
    const message = splitMessage(text);
    const call = await this.#choose(message.request, history, context);

    const offer = this.#offers.find(({ tool }) => tool.name === call.name);
    const { answer, turn } = offer
      ? await toolStep(
          offer,
          isRecord(call.arguments) ? call.arguments : {},
          message,
          history.at(-1),
          context,
        )
      : replyStep(
          excerpt(REPLY.schema.parse(call.arguments).text, MOST_REPLY_CHARACTERS),
          message,
          history.at(-1),
        );
    if (key) await this.#conversations.append(key, turn);
    this.#logger.info({ tool: answer.tool, text }, "answered");
    return { ...answer, reply: viewText(answer.view) };
  }

  /** When the context is short, the oldest turns go first, and then the examples least like the request. */
  async #choose(request: string, turns: Turn[], { model, signal }: CoreContext): Promise<ToolCall> {
    const history = turns.map((turn) => ({ input: turn.request, call: turn.call }));
    const tools = this.#offers.map((offer) => (turns.length > 0 ? offer.followUpTool : offer.modelTool));
    const examples = await this.#examples.pick(request);
    const prompt = (): ChoicePrompt => agentPrompt({ tools, examples, history, request });
    while (examples.length > 0 && model.spareTokens(prompt()) < 0) {
      (history.length > 1 ? history : examples).shift();
    }
    return model.choose(prompt(), { signal });
  }
}
