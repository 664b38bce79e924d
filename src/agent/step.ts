import { REPLY } from "../../prompts/agent.ts";
import { codeOf, messageOf, UnknownValue, WinnowError } from "../base/errors.ts";
import { excerpt } from "../text/excerpt.ts";
import { contentWords, words } from "../text/words.ts";
import type { CoreContext } from "../tool/context.ts";
import { type InputDocument, runOnDocuments, takesDocuments } from "../tool/input-documents.ts";
import type { Parameter } from "../tool/parameters.ts";
import type { Outcome } from "../tool/tool.ts";
import type { View } from "../view.ts";
import { carryOver } from "./carry-over.ts";
import { type Arguments, fillIn, groundArguments } from "./grounding.ts";
import type { Turn } from "./history.ts";
import type { Offer } from "./offer.ts";
import { freeLabel, labelsIn, type SplitMessage } from "./quotes.ts";

export const WHAT_NOW = "What would you like me to do with that?";
export const WHAT_I_DO =
  "Ask me a specific question, and I will look for an earlier answer. " +
  "I can also search past messages, tell you what you missed, and sort, summarise or analyse a text. " +
  "That is all I do from a message.";

export interface AgentAnswer {
  /** The tool that ran, or null for a plain reply. */
  tool: string | null;
  arguments: Record<string, unknown>;
  /** What the tool returned, or null. */
  result: unknown;
  view: View;
  /** The view as plain text. */
  reply: string;
}

/** What the agent does about one message, and what the thread remembers of it. */
export interface Step {
  answer: Omit<AgentAnswer, "reply">;
  turn: Turn;
}

/** What a message follows: the thread's last turn, or at least a text that it points to. */
export type PreviousTurn = Partial<Turn> & Pick<Turn, "texts"> & { read?(): Promise<InputDocument[]> };

/** Says something without running a tool. A later "that" means this message, unless it is only a "thanks". */
export function replyStep(text: string, message: SplitMessage, last: PreviousTurn | undefined): Step {
  const isRemark = contentWords(message.whole).length <= 1;
  return {
    answer: { tool: null, arguments: {}, result: null, view: { text } },
    turn: {
      request: message.request,
      call: { name: REPLY.name, arguments: { text } },
      quoted: {},
      texts: isRemark && last ? last.texts : [message.whole],
    },
  };
}

/** The label of what "this" or "that" means: the message's longest quote, or else what the last turn was about. */
function addReferent(
  quoted: Map<string, string>,
  message: SplitMessage,
  last: PreviousTurn | undefined,
): string | undefined {
  const [longest] = [...message.quoted].sort(([, a], [, b]) => b.length - a.length);
  if (longest || !(last?.texts.length || last?.read)) {
    return longest?.[0];
  }
  const text =
    last.texts.length === 1
      ? last.texts.join()
      : last.texts.map((line) => excerpt(line, Infinity)).join("\n");
  const label = [...quoted].find(([, known]) => known === text)?.[0] ?? freeLabel(quoted);
  quoted.set(label, text);
  return label;
}

/** The optional argument behind the error, if the model made it up from words that were meant otherwise. */
function mistakenKey(
  error: unknown,
  { parameters }: Offer,
  given: Arguments,
  request: string,
): string | undefined {
  if (!(error instanceof UnknownValue)) {
    return undefined;
  }
  const key = parameters.find(
    (parameter) => !parameter.isRequired && given[parameter.key] === error.value,
  )?.key;
  const wasMeant =
    key && (words(request).includes(key) || request.includes(`#${error.value.replace("#", "")}`));
  return wasMeant ? undefined : key;
}

/** A tool may need either a known name or a list. A name that is not known, such as the schema "email", is the list. */
function asAlternative(key: string, given: Arguments, { parameters }: Offer): Arguments {
  const needed = parameters.filter(({ schema }) => schema.needed);
  const list = needed.find((each) => each.type === "array" && !(each.key in given));
  return list && needed.some((each) => each.key === key) ? { [list.key]: [given[key]] } : {};
}

function missingFrom(given: Arguments, { parameters }: Offer): Parameter | undefined {
  const needed = parameters.filter(({ schema }) => schema.needed);
  const lacks = ({ key }: Parameter): boolean => !(key in given);
  return (
    parameters.find((each) => each.isRequired && lacks(each)) ?? (needed.every(lacks) ? needed[0] : undefined)
  );
}

/** The quoted texts, each with its quotation marks if the member wrote it between double ones. */
const withMarks = (quoted: Map<string, string>, { whole }: SplitMessage): Map<string, string> =>
  new Map(
    Array.from(quoted, ([label, text]) => [
      label,
      whole.replace(/[“”„«»]/g, '"').includes(`"${text}"`) ? `"${text}"` : text,
    ]),
  );

/** Runs the tool that the model chose, or asks the member for what is missing. */
export async function toolStep(
  offer: Offer,
  chosen: Arguments,
  message: SplitMessage,
  last: PreviousTurn | undefined,
  context: CoreContext,
): Promise<Step> {
  const { tool, parameters } = offer;
  const { request } = message;
  const lastOfTool = last?.call?.name === tool.name ? last : undefined;
  const { quoted, earlier, given } = carryOver(parameters, chosen, message, lastOfTool);
  const referent = addReferent(quoted, message, last);
  const grounded = groundArguments(parameters, given, {
    request,
    referent,
    labels: [...quoted.keys()],
    earlier,
  });

  const missing = missingFrom(grounded, offer);
  if (missing) {
    const example = tool.examples?.[0]?.request;
    return replyStep(
      `I need the ${missing.key} for that.${example ? ` For example: ${example}` : ""}`,
      message,
      last,
    );
  }

  const attached = new Map(message.attached);
  const isUsed = (label: string): boolean => labelsIn(grounded).includes(label);
  if (referent && isUsed(referent) && last?.read && message.quoted.size === 0) {
    const read = await last.read();
    attached.set(referent, read);
    quoted.set(referent, read.map(({ text }) => text).join("\n"));
  }
  const subjectKey = parameters[0]?.key ?? "";
  const files = takesDocuments(tool) ? attached.get(String(grounded[subjectKey])) : undefined;
  const run = (): Promise<Outcome> =>
    runOnDocuments(
      tool,
      {
        ...fillIn(grounded, parameters[0]?.schema.keepsQuotes ? withMarks(quoted, message) : quoted),
        ...(files && { [subjectKey]: undefined }),
      },
      files ?? [],
      context,
    ).catch((error: unknown) => {
      const key = mistakenKey(error, offer, grounded, request);
      if (key === undefined) {
        // The options came out of the request's text, so the next request may well succeed.
        throw codeOf(error) === "usage" ? new WinnowError("invalid_input", messageOf(error)) : error;
      }
      Object.assign(grounded, asAlternative(key, grounded, offer));
      delete grounded[key];
      return run();
    });
  const { result, view, isByRow } = await run();
  const input = fillIn(grounded, quoted);
  const subject = [input[subjectKey]].flat().filter((text) => typeof text === "string");
  return {
    answer: { tool: tool.name, arguments: input, result, view },
    turn: {
      request,
      call: { name: tool.name, arguments: grounded },
      quoted: Object.fromEntries([...quoted].filter(([label]) => isUsed(label))),
      texts: (isByRow ? undefined : tool.texts?.(result)) ?? subject,
    },
  };
}
