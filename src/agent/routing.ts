import { roleNumbers } from "../conversations/roles.ts";
import { termsOf, type Utterance, utteranceOf } from "../conversations/utterance.ts";
import { type Encoded, encodeOne } from "../encoder/encoder.ts";
import { sigmoid } from "../math/logistic.ts";
import type { CoreContext } from "../tool/context.ts";

/** Below this, the language model decides. It was chosen on the development requests. */
const SURELY_A_QUESTION = 0.7;

export const requestOf = (encoded: Encoded): Utterance =>
  utteranceOf({ id: "", author: null, ts: null, ...encoded });

/**
 * Whether a request is a question for the community. The language model is slower at telling. Like that, the router sees
 * only a label in place of quoted text.
 */
export async function isQuestion(request: string, { conversations, encoder }: CoreContext): Promise<boolean> {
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
