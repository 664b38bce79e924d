import type { View } from "../bot/view.ts";
import { counted } from "../text/excerpt.ts";
import type { Topic } from "./topic.ts";

export function topicsView(topics: Topic[]): View {
  const describe = ({ description, examples = [] }: Topic): string => {
    const count = counted(examples.length, "example");
    return description ? `${description} (${count})` : count;
  };
  return { fields: topics.map((topic) => ({ label: topic.topic, value: describe(topic) })) };
}
