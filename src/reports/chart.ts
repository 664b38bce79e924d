import { createRequire } from "node:module";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import { counted, excerpt } from "../text/excerpt.ts";
import { printable } from "../view.ts";
import type { TopicTrend, Trends } from "./trends.ts";
import { lengthOf, periodOf } from "./wording.ts";

const COLUMNS = 3;
const [MARGIN, HEADER] = [32, 96];
const PANEL = { width: 360, height: 190, gap: 28, heading: 56 };
const COLOUR = {
  paper: "#fffdf8",
  ink: "#24211b",
  faint: "#6f6a5e",
  rule: "#ddd6c6",
  bar: "#d9a441",
  rising: "#c2452d",
};

// A server may have no fonts at all. Those that it has still serve for other scripts.
const FAMILIES = ["latin", "latin-ext", "cyrillic", "greek"].map((script) => {
  const family = `Winnow ${script}`;
  for (const weight of [400, 700]) {
    const file = `@fontsource/noto-sans/files/noto-sans-${script}-${weight}-normal.woff2`;
    GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), family);
  }
  return `"${family}"`;
});

interface Lettering {
  size: number;
  colour: string;
  isBold?: boolean;
  mostWidth?: number;
}

function write(
  pen: SKRSContext2D,
  text: string,
  x: number,
  y: number,
  { size, colour, isBold, mostWidth = Infinity }: Lettering,
): void {
  pen.font = `${isBold ? 700 : 400} ${size}px ${FAMILIES.join(", ")}, sans-serif`;
  pen.fillStyle = colour;
  let shown = excerpt(printable(text), 200);
  for (let length = shown.length; length > 0 && pen.measureText(shown).width > mostWidth; length--) {
    shown = excerpt(shown, length);
  }
  pen.fillText(shown, x, y);
}

function drawPanel(
  pen: SKRSContext2D,
  { topic, total, counts, isRising }: TopicTrend,
  highest: number,
): void {
  const { width, height, heading } = PANEL;
  const remark = `${counted(total, "conversation")}${isRising ? ", rising" : ""}`;
  write(pen, topic, 0, 20, { size: 20, colour: COLOUR.ink, isBold: true, mostWidth: width });
  write(pen, remark, 0, 44, { size: 16, colour: isRising ? COLOUR.rising : COLOUR.faint });
  pen.fillStyle = COLOUR.rule;
  pen.fillRect(0, heading, width, 1);
  pen.fillRect(0, height, width, 1);
  pen.fillStyle = isRising ? COLOUR.rising : COLOUR.bar;
  const step = width / counts.length;
  for (const [index, count] of counts.entries()) {
    const tall = ((height - heading) * count) / highest;
    pen.fillRect(index * step, height - tall, step * 0.8, tall);
  }
}

/** A PNG with one small chart for each of the topics, all on one scale. Lines in one chart would hide each other. */
export function drawChart(trends: Trends, topics: TopicTrend[]): Promise<Buffer> {
  const [across, down] = [PANEL.width + PANEL.gap, PANEL.height + PANEL.gap];
  const canvas = createCanvas(
    2 * MARGIN + COLUMNS * across - PANEL.gap,
    HEADER + Math.ceil(topics.length / COLUMNS) * down,
  );
  const pen = canvas.getContext("2d");
  const highest = Math.max(1, ...topics.flatMap(({ counts }) => counts));
  pen.fillStyle = COLOUR.paper;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  write(pen, `Topics, ${periodOf(trends)}`, MARGIN, 44, { size: 26, colour: COLOUR.ink, isBold: true });
  const scale = `Each bar is ${trends.stepDays > 7 ? "" : "a "}${lengthOf(trends.stepDays)}. The upper line is ${counted(highest, "conversation")}.`;
  write(pen, scale, MARGIN, 72, { size: 16, colour: COLOUR.faint });
  for (const [index, topic] of topics.entries()) {
    pen.setTransform(
      1,
      0,
      0,
      1,
      MARGIN + (index % COLUMNS) * across,
      HEADER + Math.floor(index / COLUMNS) * down,
    );
    drawPanel(pen, topic, highest);
  }
  return canvas.encode("png");
}
