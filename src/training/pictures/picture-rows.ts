import assert from "node:assert";
import { type Picture, type Seen, sightPrompt } from "../../../prompts/sight.ts";
import { sha256 } from "../../base/sha256.ts";
import type { Shape } from "../../extraction/field.ts";
import { schemaOf } from "../../extraction/seen.ts";
import { spacedJson } from "../../model/call-format.ts";
import { pictureRequest } from "../../model/chat-request.ts";
import { defused } from "../../model/special-tokens.ts";

/** A line of the file that the vision trainer reads. */
export interface PictureRow {
  /** The path of the picture, within the training set's folder. */
  picture: string;
  prompt: string;
  reply: string;
}

const ONE_HELD_OUT_IN = 8;
/** One to train on, and one to choose the checkpoint by. */
export const FEWEST_PICTURES = 2;

/** The picture and the text just as `extract` sends them to a server, with the reply that is wanted. */
export function pictureRow(picture: Picture, seen: Seen, shape: Shape): { row: PictureRow; jpeg: Buffer } {
  const schema = schemaOf(shape.all);
  const [{ content } = {}] = defused(pictureRequest(sightPrompt(picture, schema), schema)).messages;
  const part = Array.isArray(content) ? content.at(-1) : undefined;
  assert(part?.type === "text");
  const jpeg = Buffer.from(picture.image.slice(picture.image.indexOf(",")), "base64");
  const path = `pictures/${sha256(jpeg).slice(0, 16)}.jpg`;
  return { row: { picture: path, prompt: part.text, reply: defused(spacedJson(seen)) }, jpeg };
}

/** Pictures are held out in the order of their hashes, so that the choice is random and copies stay together. */
export function withSplits(rows: PictureRow[]): (PictureRow & { split: "train" | "validation" })[] {
  const pictures = [...new Set(rows.map(({ picture }) => picture))].sort();
  const heldOut = new Set(pictures.slice(0, Math.ceil(pictures.length / ONE_HELD_OUT_IN)));
  return rows.map((row) => ({ ...row, split: heldOut.has(row.picture) ? "validation" : "train" }));
}
