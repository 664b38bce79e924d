import { join, relative } from "node:path";
import type { Command } from "commander";
import type { Picture } from "../../prompts/sight.ts";
import { spoilsOnlyItsInput, WinnowError } from "../../src/base/errors.ts";
import { extractionOf } from "../../src/extraction/extract.ts";
import type { Shape } from "../../src/extraction/field.ts";
import { extractionSchema } from "../../src/extraction/result.ts";
import { readShape } from "../../src/extraction/schema.ts";
import { findingsSeen } from "../../src/extraction/seen.ts";
import { SourceText } from "../../src/extraction/source-text.ts";
import { counted } from "../../src/text/excerpt.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import {
  forEveryRow,
  type LabelledPicture,
  labelledPictures,
} from "../../src/training/pictures/labelled-pictures.ts";
import {
  FEWEST_PICTURES,
  type PictureRow,
  pictureRow,
  withSplits,
} from "../../src/training/pictures/picture-rows.ts";
import { type Attempt, scoresOf, scoresView } from "../../src/training/pictures/scoring.ts";
import { printable } from "../../src/view.ts";
import { extractFields } from "../../tools/extract-fields/tool.ts";
import { examplesHelp } from "../help.ts";
import { readFile, readRowsOf } from "../inputs.ts";
import { addJsonOption, print, printOutcome } from "../results.ts";
import { addCommunityOption, type Session, type SessionOptions, withSession } from "../session.ts";
import { addFlags } from "../tool-options.ts";
import { fileWriter, makeFolder } from "../write-file.ts";

type Flags = Record<string, unknown>;
type Options = SessionOptions & { input: string; column: string; output: string; json?: boolean } & Flags;

/** What both commands start from. */
interface Job {
  options: Options;
  /** The input of `extract`, without a picture. */
  asked: Flags;
  shape: Shape;
  session: Session;
  /** Reads each picture in turn. */
  forEach(task: string, work: (picture: Picture, labelled: LabelledPicture) => Promise<void>): Promise<void>;
}

async function openJob(
  folder: string,
  asked: Job["asked"],
  options: Options,
  session: Session,
): Promise<Job> {
  const { runtime, community, onProgress } = session;
  const context = runtime.context(community);
  const { schema, fields = [] } = extractFields.input.parse(asked);
  const shape = readShape(schema, fields, context.community.schemas);
  const { input: name, column } = options;
  const rows = await readRowsOf(name, column, session);
  const pictures = await labelledPictures({ name, rows, column, folder }, shape, context);
  const forEach: Job["forEach"] = (task, work) =>
    forEveryRow(name, pictures, async (labelled) => {
      const { image, text } = await readFile(labelled.path, session);
      if (!image) {
        throw new WinnowError("invalid_input", `${labelled.path} is not a picture. Save it as PNG or JPEG.`);
      }
      await work({ image, text }, labelled);
      onProgress({ task, done: pictures.indexOf(labelled) + 1, total: pictures.length, unit: "items" });
    });
  return { options, asked, shape, session, forEach };
}

async function prepare({ options: { output }, shape, forEach }: Job): Promise<void> {
  makeFolder(join(output, "pictures"));
  const rows: PictureRow[] = [];
  await forEach("Reading pictures", async (picture, { seen }) => {
    const { row, jpeg } = pictureRow(picture, seen, shape);
    await fileWriter(join(output, row.picture))(jpeg);
    rows.push(row);
  });
  if (new Set(rows.map(({ picture }) => picture)).size < FEWEST_PICTURES) {
    throw new WinnowError("invalid_input", "One picture is too few to train on. Give fifty or more.");
  }
  const lines = withSplits(rows);
  await fileWriter(join(output, "rows.jsonl"))(lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  const heldOut = lines.filter(({ split }) => split === "validation").length;
  await print(
    `Wrote ${counted(rows.length, "picture")} to ${output}, with ${heldOut} held out to choose a checkpoint.`,
  );
}

async function score({
  options,
  asked,
  shape,
  session: { runtime, community },
  forEach,
}: Job): Promise<void> {
  if (!runtime.models.vision) {
    console.error("VISION_MODEL is not set, so this scores what Winnow makes of each picture's text alone.");
  }
  const attempts: Attempt[] = [];
  const failures: WinnowError[] = [];
  await forEach("Scoring pictures", async (picture, { path, seen }) => {
    // The picture's text may tell the currency, or the order of a date's parts.
    const source = new SourceText(picture.text, runtime.context(community));
    const expected = await extractionOf(await findingsSeen(seen, shape, source), shape, source);
    const attempt: Attempt = { file: relative(".", path), expected: expected.fields };
    attempts.push(attempt);
    try {
      const { result } = await runtime.run(extractFields, { ...asked, ...picture }, community);
      attempt.got = extractionSchema.parse(result).fields;
    } catch (error) {
      if (!spoilsOnlyItsInput(error)) {
        throw error;
      }
      failures.push(error);
      console.error(printable(`${attempt.file}: ${error.message}`));
    }
  });
  if (failures.length === attempts.length) {
    throw new WinnowError("model_failed", "No picture got an answer, so there is nothing to score.");
  }
  const result = scoresOf(attempts, shape);
  await printOutcome({ result, view: scoresView(result) }, options.json);
}

function addTableOptions(command: Command, work: (job: Job) => Promise<void>): Command {
  command
    .argument("<folder>", "The folder of pictures")
    .requiredOption("--input <file>", "A CSV, Excel or JSON Lines table, with each picture's file and fields")
    .option("--column <name>", "The column that names the picture", "file");
  const flags = parametersOf(extractFields).filter(({ key }) => key === "schema" || key === "fields");
  const readFlags = addFlags(command, extractFields.input, flags);
  return addCommunityOption(command).action((folder: string, options: Options) => {
    const asked = readFlags(options);
    return withSession(options, async (session) => work(await openJob(folder, asked, options, session)));
  });
}

export function addVisionCommand(program: Command): void {
  const vision = program.command("vision").description("Tune and score a vision model on your own pictures.");
  addTableOptions(vision.command("prepare"), prepare)
    .description("Check a table of pictures and their fields, and write the trainer's set.")
    .requiredOption("--output <folder>", "Where the set goes")
    .addHelpText(
      "after",
      examplesHelp(["vision prepare photos --input train.csv --schema part.yaml --output set"]),
    );
  addJsonOption(addTableOptions(vision.command("score"), score))
    .description("Extract from each picture of a table, and count what is right, field by field.")
    .addHelpText("after", examplesHelp(["vision score photos --input test.csv --schema part.yaml"]));
}
