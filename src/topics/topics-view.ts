import { counted } from "../text/excerpt.ts";
import type { View } from "../view.ts";
import { syntheticOf, type Topic } from "./topic.ts";

export function topicsView(topics: Topic[]): View {
  const describe = (topic: Topic): string => {
    const { length } = syntheticOf(topic);
    const count =
      counted(topic.examples?.length ?? 0, "example") + (length > 0 ? `, and ${length} model-written` : "");
    return topic.description ? `${topic.description} (${count})` : count;
  };
  return { fields: topics.map((topic) => ({ label: topic.topic, value: describe(topic) })) };
}
