import { randomBytes } from "node:crypto";
import { z } from "zod";
import { DAY_MS } from "../../base/durations.ts";
import { WinnowError } from "../../base/errors.ts";
import { logFailure } from "../../log/logger.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { State } from "../../state/state.ts";
import { type MessageRef, tagsOf } from "../../state/tags.ts";
import type { Control } from "../control.ts";
import { type Call, callSchema, type Request } from "../events.ts";
import type { ShownControl } from "../platform.ts";

// A control's call is stored in the state. The platform gets only an id, since its fields are too short for
// text.

const SHARING = "share-";

const storedSchema = z.object({
  call: callSchema,
  choices: z.array(callSchema.partial({ command: true })),
  asksFor: z.string().optional(),
});

/** Whether the answer to a press is for the whole channel. Discord has to be told before the work starts. */
export const isSharing = (controlId: string): boolean => controlId.startsWith(SHARING);

/** `sources` are the messages whose text the calls hold. If the state is down, the reply goes without controls. */
export async function showControls(
  { state, logger }: Pick<Runtime, "state" | "logger">,
  community: string,
  controls: Control[],
  sources: Partial<MessageRef>[],
): Promise<ShownControl[]> {
  const show = async ({
    label,
    call,
    choices,
    asksFor,
    shares,
    holdsNoText,
  }: Control): Promise<ShownControl> => {
    const id = (shares ? SHARING : "press-") + randomBytes(12).toString("hex");
    const stored = JSON.stringify({
      call,
      asksFor,
      choices: choices?.map(({ command, input }) => ({ command, input })) ?? [],
    });
    const keeping = holdsNoText
      ? { ttlMs: 30 * DAY_MS, tags: [community] }
      : { ttlMs: DAY_MS, tags: tagsOf(community, sources) };
    await state.append(`control/${community}/${id}`, stored, { ...keeping, most: 1 });
    return { id, label, choices: choices?.map((choice) => choice.label), isAsking: asksFor !== undefined };
  };
  return Promise.all(controls.map(show)).catch((error: unknown) => {
    logFailure(logger, error, "keeping a button");
    return [];
  });
}

export async function pressedCall(
  state: State,
  community: string,
  { control: id, choice = -1, typed = "" }: Extract<Request, { kind: "press" }>,
): Promise<Call> {
  const [stored] = await state.read(`control/${community}/${id}`);
  if (!stored) {
    throw new WinnowError("invalid_input", "That control has expired. Run the command again.");
  }
  const { call, choices, asksFor } = storedSchema.parse(JSON.parse(stored));
  const { command = call.command, input } = choices[choice] ?? {};
  return { ...call, command, input: { ...call.input, ...input, ...(asksFor && { [asksFor]: typed }) } };
}
