import { excerpt } from "../text/excerpt.ts";
import type { CoreContext } from "../tool/context.ts";
import type { Reference, Turn } from "./history.ts";

type Context = Pick<CoreContext, "readArchive">;

const oneLine = (text: string): string => excerpt(text, Infinity);

/** The current text of each message that this request's audience may still see. */
async function textsOf(references: Reference[], { readArchive }: Context): Promise<string[]> {
  const archive = await readArchive();
  return references.flatMap((reference) => archive.find(reference)?.text ?? []);
}

/**
 * The turn as it is stored. `shown` are the archived messages in its answer. A turn that carries on with text from
 * the previous one takes over that turn's references.
 */
export async function toStored(
  turn: Turn,
  shown: Reference[],
  previous: Partial<Turn> | undefined,
  context: Context,
): Promise<Turn> {
  const earlier = [...(previous?.texts ?? []), ...Object.values(previous?.quoted ?? {})].map(oneLine);
  const held = [...turn.texts, ...Object.values(turn.quoted)].map(oneLine);
  const carriesOn = earlier.some((text) => held.some((each) => each.includes(text)));
  const references = [...shown, ...((carriesOn && previous?.references) || [])].map(({ channel, id }) => ({
    channel,
    id,
  }));
  if (references.length === 0) {
    return turn;
  }
  const archived = new Set(await textsOf(references, context));
  const pointsAtReferences = turn.texts.length > 0 && turn.texts.every((text) => archived.has(text));
  return { ...turn, references, ...(pointsAtReferences && { texts: [], pointsAtReferences }) };
}

/** A stored turn, without any text that came from a message which the audience may no longer see. */
export async function fromStored(turn: Turn, context: Context): Promise<Turn> {
  const { references = [], pointsAtReferences } = turn;
  if (references.length === 0) {
    return turn;
  }
  const visible = await textsOf(references, context);
  if (visible.length === references.length) {
    return pointsAtReferences ? { ...turn, texts: visible } : turn;
  }
  // Arguments that stand for a quoted text mean nothing without it.
  const call = Object.keys(turn.quoted).length > 0 ? { ...turn.call, arguments: {} } : turn.call;
  return { ...turn, call, quoted: {}, texts: pointsAtReferences ? visible : [] };
}
