import type { Command } from "commander";
import { importMessages } from "../../src/archive/import.ts";
import { checkMessage, type Message } from "../../src/archive/message.ts";
import { printable } from "../../src/bot/view.ts";
import { WinnowError } from "../../src/errors.ts";
import { examplesHelp } from "../help.ts";
import { addColumnOption, readRowsOf, textOf } from "../inputs.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import { addCommunityOption, type Session, type SessionOptions, withSession } from "../session.ts";

const MOST_PROBLEMS_SHOWN = 10;

interface Reading {
  found: { place: string; message: Message }[];
  /** Rows without text, such as a picture posted alone. They are no fault. */
  blanks: number;
  problems: string[];
}

async function readMessages(paths: string[], column: string, session: Session): Promise<Reading> {
  const reading: Reading = { found: [], blanks: 0, problems: [] };
  for (const path of paths) {
    for (const row of await readRowsOf(path, column, session)) {
      const place = `${path}, ${row.place}`;
      try {
        const text = textOf(row, column);
        if (text.trim() === "") {
          reading.blanks++;
        } else {
          reading.found.push({ place, message: checkMessage({ ...("cells" in row && row.cells), text }) });
        }
      } catch (error) {
        if (!(error instanceof WinnowError)) {
          throw error;
        }
        reading.problems.push(`${place}: ${error.message}`);
      }
    }
  }
  return reading;
}

function reportProblems(problems: string[]): void {
  for (const problem of problems.slice(0, MOST_PROBLEMS_SHOWN)) {
    console.error(printable(problem));
  }
  if (problems.length > MOST_PROBLEMS_SHOWN) {
    console.error(`And ${problems.length - MOST_PROBLEMS_SHOWN} more like these.`);
  }
  console.error("Those rows were skipped. Correct them and import again; nothing is added twice.");
  process.exitCode = 1;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("Add messages to the archive, so that they can be searched.")
    .argument(
      "<files...>",
      "Rows of text, and if known id, channel, author, ts and thread; - is standard input",
    )
    .addHelpText(
      "after",
      examplesHelp(["import messages.jsonl", "import tickets.csv --column body --community support"]),
    );

  addJsonOption(addCommunityOption(addColumnOption(command))).action(
    async (paths: string[], options: SessionOptions & { column: string; json?: boolean }) => {
      await withSession(options, async (session) => {
        const { found, blanks, problems } = await readMessages(paths, options.column, session);
        const { imported, clashes, ...known } = await importMessages(
          found.map(({ message }) => message),
          session.community,
        );
        const skipped = known.skipped + blanks + problems.length;
        const taken = clashes.map(
          (index) => `${found[index]?.place}: Its id belongs to another message in that channel.`,
        );
        if (problems.length + taken.length > 0) {
          reportProblems([...problems, ...taken]);
        }
        const text = `Imported ${imported.toLocaleString("en")} and skipped ${skipped.toLocaleString("en")}.`;
        await printOutcome({ result: { imported, skipped }, view: { text } }, options.json);
      });
    },
  );
}
