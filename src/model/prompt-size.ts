import { portableSchema } from "../schema/portable-schema.ts";
import { spacedJson } from "./call-format.ts";
import { asChoice, type ChoicePrompt, definitionOf, type Prompt } from "./prompt.ts";
import { estimateTokens } from "./token-estimate.ts";

/** Room for a server's template: its preamble on tools, its marks around each exchange, and a repair note. */
const TEMPLATE_TOKENS = { once: 200, perExchange: 30, image: 1400 };

/** How much of a model's context the prompt and its reply may take. */
export function tokensFor(prompt: Prompt<unknown> | ChoicePrompt): number {
  const {
    instructions,
    examples = [],
    exchanges: earlier = [],
    input,
    image,
    tools,
    maxTokens,
  } = asChoice(prompt);
  const exchanges = [...examples, ...earlier];
  const definitions = tools
    .map(definitionOf)
    .map((tool) => ({ ...tool, parameters: portableSchema(tool.parameters) }));
  // Tokenizers join JSON's runs of punctuation, which the estimate would count one by one.
  const json = spacedJson([definitions, exchanges.map(({ call }) => call.arguments)]).replace(
    /[":,{}[\] ]+/g,
    " ,",
  );
  const text = [instructions, input, json, ...exchanges.map((exchange) => exchange.input)].join("\n");
  const template = TEMPLATE_TOKENS.once + TEMPLATE_TOKENS.perExchange * exchanges.length;
  return estimateTokens(text) + template + (image ? TEMPLATE_TOKENS.image : 0) + maxTokens;
}
