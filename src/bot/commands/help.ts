import { closest, distance } from "fastest-levenshtein";
import { z } from "zod";
import { flagOf, optionsOf } from "../../tool/parameters.ts";
import type { View } from "../../view.ts";
import { type Command, defineCommand, pathOf } from "./command.ts";
import { describeOption, usageOf } from "./options.ts";

const listOf = (commands: Command[]): View["fields"] =>
  commands.map((command) => ({ label: pathOf(command), value: command.description }));

export function overview(commands: Command[], isModerator: boolean): View {
  const offered = commands.filter(
    ({ forModerators, isUnlisted }) => !isUnlisted && (isModerator || !forModerators),
  );
  const actions = offered.filter(({ kind }) => kind === "action").map(({ name }) => name);
  return {
    title: "Winnow",
    text: "Mention me or write to me, in your own words. Only you see the answer to a command, until you share it.",
    fields: listOf(offered.filter(({ kind }) => kind === "slash")),
    note: `In any message's menu: ${actions.join(", ")}. "/winnow help search" shows a command's options.`,
  };
}

function details(command: Command): View {
  const fields = optionsOf(command).map((parameter) => ({
    label: flagOf(parameter.key),
    value: describeOption(parameter),
  }));
  return { title: pathOf(command), text: command.description, fields, note: usageOf(command) };
}

export const help = defineCommand({
  name: "help",
  kind: "slash",
  description: "Show what Winnow can do.",
  input: z.object({ command: z.string().max(100).optional().describe("A command whose options to show") }),

  async run({ command: typed }, { bot: { commands }, asModerator }) {
    const wanted = typed?.trim().toLowerCase();
    if (!wanted) {
      return { view: overview(commands, (await asModerator()) !== undefined) };
    }
    const slash = commands.filter(({ kind }) => kind === "slash");
    const exact = slash.find(({ name }) => name === wanted);
    if (exact) {
      return { view: details(exact) };
    }
    const group = slash.filter(({ name }) => name.startsWith(`${wanted.split(" ")[0]} `));
    if (group.length > 0) {
      return { view: { fields: listOf(group) } };
    }
    const nearest = slash.find(
      ({ name }) =>
        name ===
        closest(
          wanted,
          slash.map(({ name }) => name),
        ),
    );
    const isSlip = nearest && distance(wanted, nearest.name) <= 2;
    const remedy = isSlip ? `Did you mean ${pathOf(nearest)}?` : "/winnow help lists them.";
    return { view: { text: `There is no command "${wanted}". ${remedy}` } };
  },
});
