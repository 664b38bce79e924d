import { z } from "zod";
import type { ModelProfile } from "../model/model-profile.ts";
import type { Exchange, ModelTool } from "../model/prompt.ts";
import { isRecord } from "../schema/json-schema.ts";
import { isQuoted, type Parameter, parametersOf } from "../tool/parameters.ts";
import type { CoreTool } from "../tool/tool.ts";
import { SIGNALS } from "./pointers.ts";
import { splitMessage } from "./quotes.ts";

/** A tool as the agent's model sees it. */
export interface Offer {
  tool: CoreTool;
  parameters: Parameter[];
  examples: Exchange[];
}

/**
 * An example as the model sees it: with labels in place of quoted text, and without a subject that the
 * request only refers back to.
 */
function toExchange(name: string, request: string, input: unknown, parameters: Parameter[]): Exchange {
  const split = splitMessage(request);
  const labelOf = (value: unknown): unknown =>
    [...split.quoted].find(([, text]) => text === value)?.[0] ?? value;
  const entries = parameters.flatMap((parameter, index) => {
    const value = isRecord(input) ? input[parameter.key] : undefined;
    const isCarriedOver = index === 0 && isQuoted(parameter) && !request.includes(String([value].flat()[0]));
    if (value === undefined || isCarriedOver) {
      return [];
    }
    if (!Array.isArray(value)) {
      return [[parameter.key, labelOf(value)]];
    }
    const whole = value.join("\n");
    return [[parameter.key, labelOf(whole) === whole ? value.map(labelOf) : [labelOf(whole)]]];
  });
  return { input: split.request, call: { name, arguments: Object.fromEntries(entries) } };
}

/**
 * The tool as one model is told of it. Where the request has something to point at, the subject may be left out, to mean
 * the one that the thread is already about.
 */
export function modelToolOf(
  { tool, parameters }: Offer,
  { prompts }: ModelProfile,
  hasReferent: boolean,
): ModelTool {
  const isTrained = prompts >= 2;
  const offered = parameters.filter(({ schema }) => isTrained || !schema.isRecent);
  const [subject] = parameters;
  const isImplied = subject && isQuoted(subject) && (hasReferent || (isTrained && tool.takesQuestions));
  const required = offered
    .filter((each) => each.isRequired && !(isImplied && each === subject))
    .map(({ key }) => key);
  const own = Object.fromEntries(offered.map(({ key, schema }) => [key, schema]));
  const properties = isTrained ? { _same: SIGNALS._same, ...own, _left: SIGNALS._left } : own;
  // The tool's own schema cannot judge a call yet, since a label may stand where its text belongs.
  const present = z.unknown().refine((value) => value !== undefined, "is missing");
  const schema = z.looseObject(Object.fromEntries(required.map((key) => [key, present])));
  return {
    name: tool.name,
    description: tool.description,
    schema,
    parameters: { type: "object", properties, required },
  };
}

export function offerOf(tool: CoreTool): Offer {
  const parameters = parametersOf(tool).filter(
    ({ schema }, index) => !schema.manual && (index === 0 || !schema.picture),
  );
  return {
    tool,
    parameters,
    examples: (tool.examples ?? []).map(({ request, input }) =>
      toExchange(tool.name, request, input, parameters),
    ),
  };
}
