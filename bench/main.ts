import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Runtime } from "../src/runtime/runtime.ts";
import { readSettings } from "../src/settings.ts";
import { coreTools } from "../tools/index.ts";
import { agent, agentDev, realQuestions } from "./agent.ts";
import { entities, relations, sentiment, summaries } from "./analysis.ts";
import { answers, answersDev, forumAnswers } from "./answers.ts";
import { invoices, receipts } from "./bills.ts";
import { banking, engines, offTopic, twoTopics } from "./classification.ts";
import { linking, picking, questions } from "./conversations.ts";
import { discovery, smallDiscovery } from "./discovery.ts";
import { extraction, extractionLanguages } from "./extraction.ts";
import { coverage, filing } from "./filing.ts";
import { importing } from "./importing.ts";
import { encoderSpeed, languages, languagesDev } from "./languages.ts";
import { improveBanking, improveSpam, review } from "./learning.ts";
import type { Benchmark } from "./measure.ts";
import { memory } from "./memory.ts";
import { prior } from "./prior.ts";
import { replay, suggestions } from "./replay.ts";
import { scale } from "./scale.ts";
import { search } from "./search.ts";
import { searchSpeed } from "./search-speed.ts";
import { modelStart, speed } from "./speed.ts";
import { start } from "./start.ts";
import { throughput } from "./throughput.ts";
import { tiles } from "./tiles.ts";
import { validCalls } from "./valid-calls.ts";
import { workers } from "./workers.ts";
import { generation, names } from "./writing.ts";

const USUAL = {
  throughput,
  start,
  memory,
  banking,
  "off-topic": offTopic,
  "two-topics": twoTopics,
  engines,
  languages,
  "encoder-speed": encoderSpeed,
  filing,
  coverage,
  discovery,
  "small-discovery": smallDiscovery,
  review,
  "improve-spam": improveSpam,
  "improve-banking": improveBanking,
  agent,
  "real-questions": realQuestions,
  names,
  generation,
  search,
  linking,
  questions,
  picking,
  answers,
  "forum-answers": forumAnswers,
  extraction,
  "extraction-languages": extractionLanguages,
  receipts,
  invoices,
  entities,
  relations,
  summaries,
  sentiment,
};
const benchmarks = new Map<string, Benchmark>(
  Object.entries({
    ...USUAL,
    "languages-dev": languagesDev,
    "agent-dev": agentDev,
    "answers-dev": answersDev,
    import: importing,
    "search-speed": searchSpeed,
    suggestions,
    prior,
    speed,
    "model-start": modelStart,
    "valid-calls": validCalls,
    replay,
    scale,
    tiles,
    workers,
  }),
);

const asked = process.argv.slice(2);
if (asked.some((name) => !benchmarks.has(name))) {
  console.error(`Usage: npm run bench -- [${[...benchmarks.keys()].join(" | ")}]...`);
  process.exit(2);
}

// The benchmarks, and the commands that they start, leave the operator's own data alone.
const dataDir = mkdtempSync(join(tmpdir(), "winnow-bench-"));
process.env.WINNOW_DATA_DIR = dataDir;
const runtime = new Runtime(readSettings(process.env), Object.values(coreTools));
try {
  console.log("| Figure | Value |\n|---|---|");
  for (const name of asked.length > 0 ? asked : Object.keys(USUAL)) {
    for (const [what, value] of (await benchmarks.get(name)?.(runtime)) ?? []) {
      console.log(`| ${what} | ${value} |`);
    }
  }
  const { replies, valid } = runtime.model.tally;
  if (replies > 0) {
    console.log(`| Valid tool calls, without repair | ${valid} of ${replies} |`);
  }
} finally {
  await runtime.close();
  rmSync(dataDir, { recursive: true });
}
