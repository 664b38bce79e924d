import { splitMessage } from "../../src/agent/quotes.ts";
import { requestOf } from "../../src/agent/routing.ts";
import { termsOf, type Utterance } from "../../src/conversations/utterance.ts";
import type { Encoder } from "../../src/encoder/encoder.ts";
import type { Network } from "../../src/math/network.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { commandOf } from "../../src/tool/tool.ts";
import { coreTools } from "../../tools/index.ts";
import { threads } from "../dataset/agent.ts";
import { Dice } from "../dataset/dice.ts";
import { written } from "../dataset/sources.ts";
import { fit } from "./fit.ts";
import { type Hiding, roleRow } from "./judging.ts";
import type { Labelled } from "./labels.ts";
import { vocabularyOf } from "./learner.ts";
import { withoutNames } from "./overlap.ts";

const PLAN = { widths: [24], passes: 8, rate: 0.004, weightDecay: 0.1 };
const LEAST_COUNT = 4;
/** About as many as there are requests for tools, so that neither outweighs the other. */
const QUESTIONS = 4500;
const REMARKS = 1500;
const HAS_IT_COME_UP = [
  "has anyone asked about",
  "did anybody ask about",
  "has anyone mentioned",
  "has someone posted about",
];

/** Trains the network that tells a question for the community from all else that is said to Winnow. */
export async function trainRouter(
  conversations: Labelled[],
  encoder: Encoder,
  hiding: Hiding,
): Promise<Network> {
  const dice = new Dice(1);
  const asked = conversations
    .filter(({ question, isVague }) => question.length > 0 && !isVague)
    .flatMap(({ messages, question, reworded }) => {
      const parts = messages.filter(({ named }) => question.includes(named.id));
      return [withoutNames(parts.map(({ text }) => text).join(" ")), reworded ?? []].flat();
    });
  const requests = written("requests", { threads }).flatMap((group) => group.threads.flat());
  const isQuestion = ({ call }: (typeof requests)[number]): boolean =>
    call.name === "answer_question" && !(isRecord(call.arguments) && "question" in call.arguments);
  const read = async (texts: string[]): Promise<Utterance[]> =>
    (await encoder.encode(texts.map((text) => splitMessage(text).request))).map(requestOf);
  const textsOf = (some: typeof requests): string[] => some.map(({ text }) => text);

  const questions = await read([...dice.sample(asked, QUESTIONS), ...textsOf(requests.filter(isQuestion))]);
  const remarks = conversations
    .filter(({ question }) => question.length === 0)
    .map(({ messages }) => withoutNames(messages[0]?.text ?? ""));
  const commands = Object.values(coreTools)
    .filter((tool) => !tool.takesQuestions)
    .flatMap((tool) => [
      ...[commandOf(tool), ...tool.name.split("_")].map((word) => `${word}: text`),
      ...(tool.examples?.map(({ request }) => request) ?? []),
    ]);
  // Asking whether a subject has come up is a search.
  const searches = requests.flatMap(({ call }) =>
    isRecord(call.arguments) && "query" in call.arguments && dice.chance(0.2)
      ? `${dice.pick(HAS_IT_COME_UP)} ${call.arguments.query}${dice.pick(["", "?"])}`
      : [],
  );
  const others = await read([
    ...textsOf(requests.filter((request) => !isQuestion(request))),
    ...dice.sample(remarks, REMARKS),
    ...commands,
    ...searches,
  ]);
  const terms = vocabularyOf([...questions, ...others].map(termsOf), LEAST_COUNT);
  return fit(
    (dice) => [
      ...questions.map((message) => roleRow(message, [message], [true], hiding, dice)),
      ...others.map((message) => roleRow(message, [message], [false], hiding, dice)),
    ],
    { ...PLAN, terms },
  );
}
