import type { Encoded } from "../encoder/encoder.ts";
import { excerpt } from "../text/excerpt.ts";
import { layOut, type Point } from "./map.ts";

const PAGE = { width: 1000, height: 560, margin: 20 };
const TOOLTIP_CHARACTERS = 160;
/** The approximate size of a label on the page. */
const LABEL = { characters: 28, characterWidth: 8.4, height: 18 };
/** A label goes where most of its topic's messages lie within this distance. */
const CROWD = 40;

export type Mapped = Encoded & { topic: string | null };

export interface MapDrawing {
  width: number;
  height: number;
  /** `group` is the topic's place in the list, or "none". */
  layers: { group: string; dots: (Point & { text: string })[] }[];
  labels: (Point & { group: string; name: string })[];
}

function densest(points: Point[]): Point | undefined {
  const crowds = points.map((a) => points.filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < CROWD).length);
  return points[crowds.indexOf(Math.max(...crowds))];
}

/** The larger topics are labelled first, and a label that finds no room near its topic is left out. */
function labelsFor(layers: (MapDrawing["layers"][number] & { name: string })[]): MapDrawing["labels"] {
  const labels: MapDrawing["labels"] = [];
  const halfWidth = (name: string): number => (name.length * LABEL.characterWidth) / 2;
  for (const { group, dots, name } of layers) {
    const centre = densest(dots);
    if (!centre) {
      continue;
    }
    const x = Math.min(PAGE.width - halfWidth(name), Math.max(halfWidth(name), centre.x));
    const isFree = (y: number): boolean =>
      y >= LABEL.height &&
      y <= PAGE.height &&
      labels.every(
        (other) =>
          Math.abs(other.y - y) >= LABEL.height ||
          Math.abs(other.x - x) >= halfWidth(name) + halfWidth(other.name),
      );
    const y = [0, -1, 1, -2, 2].map((lines) => centre.y + lines * LABEL.height).find(isFree);
    if (y !== undefined) {
      labels.push({ group, name, x: Math.round(x), y });
    }
  }
  return labels;
}

/** Undefined where there are too few messages for a map. */
export async function drawMap(messages: Mapped[], topics: string[]): Promise<MapDrawing | undefined> {
  const points = await layOut(messages.map(({ vector }) => vector));
  if (points.length === 0) {
    return undefined;
  }
  const { width, height, margin } = PAGE;
  const onPage = (share: number, length: number): number =>
    Math.round(margin + share * (length - 2 * margin));
  const dotsOf = (topic: string | null): MapDrawing["layers"][number]["dots"] =>
    points.flatMap(({ x, y }, index) => {
      const message = messages[index];
      return message?.topic === topic
        ? { x: onPage(x, width), y: onPage(y, height), text: excerpt(message.text, TOOLTIP_CHARACTERS) }
        : [];
    });
  const layers = topics.map((topic, index) => ({
    group: String(index),
    name: excerpt(topic, LABEL.characters),
    dots: dotsOf(topic),
  }));
  return {
    width,
    height,
    layers: [{ group: "none", dots: dotsOf(null) }, ...layers],
    labels: labelsFor(layers),
  };
}
