import { z } from "zod";
import { type ModelProfile, STOCK_MODEL } from "./model-profile.ts";

const LARGE_PARAMETERS = 1e9;

// In each, the first form is llama-server's and the second is Ollama's.

const toolless = z.union([
  z.object({ chat_template: z.string().refine((template) => !template.includes("tools")) }),
  z.object({ capabilities: z.array(z.string()).refine((all) => !all.includes("tools")) }),
]);

const large = z.union([
  z.object({ data: z.tuple([z.object({ meta: z.object({ n_params: z.number().min(LARGE_PARAMETERS) }) })]) }),
  z.object({ model_info: z.object({ "general.parameter_count": z.number().min(LARGE_PARAMETERS) }) }),
]);

/** What a vision model can do, from all that its server tells of it. */
export function visionProfileIn(told: unknown[]): ModelProfile {
  const says = (schema: z.ZodType): boolean => told.some((each) => schema.safeParse(each).success);
  return { ...STOCK_MODEL, lacksTools: says(toolless), isSmall: says(toolless) && !says(large) };
}
