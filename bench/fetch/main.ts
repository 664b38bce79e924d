import { resolve } from "node:path";
import { Argument, Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { fetchSet, SETS } from "./sets.ts";

async function fetchSets(given: string, names: string[], { baseUrl }: { baseUrl: string }): Promise<void> {
  // npm moves to the package's folder, but the path is relative to where the user stands.
  const folder = resolve(process.env.INIT_CWD ?? ".", given);
  const asked = Object.entries(SETS).filter(([name]) => names.length === 0 || names.includes(name));
  for (const [name, set] of asked) {
    console.error(`Fetching ${name} from ${set.source.repository}`);
    try {
      console.log((await fetchSet(set, { folder, baseUrl })).join("\n"));
    } catch (error) {
      if (!(error instanceof WinnowError)) {
        throw error;
      }
      console.error(error.message);
      process.exitCode = 1;
    }
  }
  if (!process.exitCode) {
    console.error(`Done. Set BENCH_DATA to ${folder} to run the benchmarks.`);
  }
}

await new Command("npm run bench:data --")
  .description("Fetch public data sets, and convert them into the files that the benchmarks read.")
  .argument("<folder>", "Where the files go")
  .addArgument(new Argument("[set...]", "The sets to fetch, if not all").choices(Object.keys(SETS)))
  .option("--base-url <url>", "Serves OWNER/REPOSITORY/REVISION/PATH", "https://raw.githubusercontent.com")
  .action(fetchSets)
  .parseAsync();
