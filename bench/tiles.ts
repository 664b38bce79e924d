import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { packageFile } from "../src/base/package-file.ts";
import { shuffled } from "../src/math/random.ts";
import { dataPath, readSet } from "./data.ts";
import { shareOf } from "./intervals.ts";
import { LlamaServer } from "./llama-server.ts";
import { type Benchmark, type Figure, needed } from "./measure.ts";

interface Row {
  file: string;
  fields: Record<string, unknown>;
}

const FEW_PICTURES = 100;
const SCHEMA = JSON.stringify({
  fields: {
    defect_found: { type: "boolean" },
    defect_type: { enum: ["blowhole", "break", "crack", "fray", "uneven"] },
  },
});

function run(program: string, args: string[], env: object = {}): string {
  return execFileSync(program, args, {
    cwd: packageFile("training"),
    env: { ...process.env, VISION_PICTURE_SIZE: "512", ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
}

const winnow = (args: string[], env?: object): string =>
  run(process.execPath, [packageFile("dist/cli/main.js"), ...args], env);

/** Follows the steps of docs/vision.md. Without rows, the model is the stock one. */
function buildModel(rows: Row[], folder: string): void {
  const python = needed("BENCH_PYTHON", "a Python with the trainer's packages");
  const [table, set] = [join(folder, "table.jsonl"), join(folder, "set")];
  mkdirSync(folder, { recursive: true });
  if (rows.length > 0 && !existsSync(join(set, "rows.jsonl"))) {
    writeFileSync(table, rows.map((row) => JSON.stringify(row)).join("\n"));
    winnow(["vision", "prepare", dataPath("images"), "--input", table, "--schema", SCHEMA, "--output", set]);
  }
  run(python, [
    "-m",
    "trainer",
    ...(rows.length > 0 ? ["train-vision", set] : ["export-vision"]),
    "--output",
    folder,
  ]);
}

async function rightIn(rows: Row[], folder: string): Promise<boolean[]> {
  const server = await LlamaServer.start(join(folder, "model.gguf"), [
    "--mmproj",
    join(folder, "mmproj.gguf"),
  ]);
  try {
    const files = rows.map(({ file }) => dataPath(`images/${file}`));
    const settings = { VISION_API_URL: server.url, VISION_MODEL: folder, WINNOW_DATA_DIR: folder };
    const lines = winnow(["extract", "--json", "--schema", SCHEMA, "--file", ...files], settings).split("\n");
    return rows.map(({ fields }, index) =>
      isDeepStrictEqual(JSON.parse(lines[index] ?? "{}").fields, fields),
    );
  } finally {
    await server.stop();
  }
}

/** With `BENCH_KEEP`, a run that was stopped goes on where it was. */
export const tiles: Benchmark = async ({ dataDir }) => {
  const [training, test] = [
    readSet<Row>("images/tiles.train.jsonl"),
    readSet<Row>("images/tiles.test.jsonl"),
  ];
  const figures: Figure[] = [];
  for (const rows of [training, shuffled(training, 0).slice(0, FEW_PICTURES), []]) {
    const folder = join(process.env.BENCH_KEEP ?? dataDir, `tiles-${rows.length}`);
    buildModel(rows, folder);
    const model = rows.length > 0 ? `tuned on ${rows.length} pictures` : "stock";
    figures.push([`${test.length} tiles, ${model}: both fields right`, shareOf(await rightIn(test, folder))]);
  }
  return figures;
};
