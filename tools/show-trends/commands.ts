import { defineCommand } from "../../src/bot/commands/command.ts";
import { chartedView } from "../../src/reports/trends-view.ts";
import { STILL_READING } from "../../src/tool/conversations.ts";
import { withNotes } from "../../src/view.ts";
import { readTrends, showTrends } from "./tool.ts";

/** The tool's command, with a chart and a way to the full report. */
export const trendsCommand = defineCommand({
  name: "trends",
  kind: "slash",
  description: "Chart the topics over time, and show what is rising.",
  input: showTrends.input,
  isCostly: true,

  async run(filters, context) {
    const { trends, isPartial } = await readTrends(filters, context);
    return {
      view: withNotes(await chartedView(trends), isPartial ? [STILL_READING] : []),
      controls: [{ label: "Full report", call: { command: "report", input: filters } }],
      isShareable: true,
    };
  },
});
