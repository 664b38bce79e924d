import type { CommunityProfile } from "../../community/community-profile.ts";
import { nameKey } from "../../text/words.ts";
import { flagOf, optionsOf, type Parameter } from "../../tool/parameters.ts";
import { type Command, pathOf } from "./command.ts";

export function describeOption({ type, schema }: Parameter): string {
  const separator = schema.messages ? "a | between them" : "commas between them";
  return `${schema.description ?? ""}${type === "array" ? `, with ${separator}` : ""}`;
}

export function usageOf(command: Command): string {
  const options = optionsOf(command).map(({ key, isRequired }) =>
    isRequired ? `${flagOf(key)}:…` : `[${flagOf(key)}:…]`,
  );
  return [pathOf(command), ...options].join(" ");
}

/** The community's names that fit what has been typed so far, those that start with it first. */
export function suggestions(community: CommunityProfile, { schema }: Parameter, typed: string): string[] {
  const names =
    schema.names === "topic" ? community.topics.map(({ topic }) => topic) : [...community.schemas.keys()];
  const position = (name: string): number => nameKey(name).indexOf(nameKey(typed.trim()));
  return names.filter((name) => position(name) >= 0).sort((a, b) => position(a) - position(b));
}
