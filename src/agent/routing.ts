import { roleNumbers } from "../conversations/roles.ts";
import { termsOf, type Utterance, utteranceOf } from "../conversations/utterance.ts";
import { type Encoded, encodeOne } from "../encoder/encoder.ts";
import { sigmoid } from "../math/logistic.ts";
import type { ToolCall } from "../model/prompt.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Offer } from "./offer.ts";
import type { SplitMessage } from "./quotes.ts";

/** Below this, the language model decides. It was chosen on the development requests. */
const SURELY_A_QUESTION = 0.7;

export const requestOf = (encoded: Encoded): Utterance =>
  utteranceOf({ id: "", author: null, ts: null, ...encoded });

/** Like the language model, the router sees only a label in place of quoted text. */
async function isQuestion(request: string, { conversations, encoder }: CoreContext): Promise<boolean> {
  const [{ router, usesVectors }, encoded] = await Promise.all([
    conversations.models(),
    encodeOne(encoder, request),
  ]);
  const message = requestOf(encoded);
  const [logit = 0] = router.logits(roleNumbers(message, [message], usesVectors), [
    router.embed(termsOf(message)),
  ]);
  return sigmoid(logit) >= SURELY_A_QUESTION;
}

/**
 * The call for a message. A question for the community needs no language model, which is slower, and often takes a
 * pasted error for something to extract from. The router knows nothing of an operator's own tools, so where there
 * are any, the model may still choose one of those.
 */
export async function routed(
  { request, attached }: SplitMessage,
  offers: Offer[],
  choose: () => Promise<ToolCall>,
  context: CoreContext,
): Promise<ToolCall> {
  const answering = offers.find(({ tool }) => tool.takesQuestions);
  const key = answering?.parameters[0]?.key;
  if (!answering || !key || attached.size > 0 || !(await isQuestion(request, context))) {
    return choose();
  }
  const own = offers.flatMap(({ tool }) => (tool.isBuiltIn ? [] : tool.name));
  const chosen = own.length > 0 ? await choose() : undefined;
  return chosen && own.includes(chosen.name)
    ? chosen
    : { name: answering.tool.name, arguments: { [key]: request } };
}
