import type { StoredCluster } from "../archive/cluster-store.ts";
import { WinnowError } from "../base/errors.ts";
import type { TopicCatalog } from "../community/topic-catalog.ts";
import { checkTopics, findTopic, requireTopic, type Topic, topicNamed } from "../topics/topic.ts";

/** A cluster becomes a topic, under its own name or `name`, or is merged `into` one. */
export interface Adoption {
  cluster: StoredCluster;
  name?: string;
  into?: string;
}

export function requireCluster(clusters: StoredCluster[], id: number): StoredCluster {
  const cluster = clusters.find((each) => each.id === id);
  if (cluster) {
    return cluster;
  }
  throw new WinnowError(
    "usage",
    `There is no cluster ${id}. Discover the topics again, to see their numbers.`,
  );
}

/** Members can see a description, so the keywords go where only the classifier and moderators do. */
const withKeywords = ({ name, description, keywords }: StoredCluster): string =>
  `${name}: ${description} Keywords: ${keywords.join(", ")}.`;

function withCluster(topics: Topic[], { cluster, name = cluster.name, into }: Adoption): [Topic[], string] {
  if (into === undefined) {
    const taken = topicNamed(topics, name);
    if (taken) {
      throw new WinnowError(
        "usage",
        `There is a topic "${taken.topic}" already. Merge the cluster into it, or give it another name.`,
      );
    }
    return [
      [...topics, { topic: name, description: cluster.description, includes: [withKeywords(cluster)] }],
      name,
    ];
  }
  const target = requireTopic(topics, into);
  // One line would be too little beside the topic's own examples.
  const lines = [cluster.name, cluster.description, cluster.keywords.join(", ")];
  const widened = { ...target, includes: [...(target.includes ?? []), ...lines] };
  return [topics.map((topic) => (topic === target ? widened : topic)), target.topic];
}

/**
 * Adds the clusters to `topics` and saves them: all, or none. The classifier learns their names, descriptions
 * and keywords, and their typical messages only where it may learn from messages. Returns the topics' names.
 */
export function adopt(catalog: TopicCatalog, adoptions: Adoption[], topics = catalog.list()): string[] {
  const settled = adoptions.find(({ cluster }) => cluster.topic !== null)?.cluster;
  if (settled) {
    throw new WinnowError(
      "usage",
      `Cluster ${settled.id} belongs to the topic "${settled.topic}" already. Edit that topic instead.`,
    );
  }
  let all = topics;
  const clusters = adoptions.map((adoption) => {
    const [next, topic] = withCluster(all, { ...adoption, name: adoption.name?.normalize().trim() });
    all = next;
    return { ...adoption.cluster, topic, name: adoption.into ? adoption.cluster.name : topic };
  });
  catalog.save(checkTopics(all, "That"));
  catalog.linkClusters(clusters);
  return clusters.map(({ topic }) => topic);
}

/** Adopts those that are not topics yet. The starter topics make way, unless a moderator has put one to use. */
export function adoptAll(catalog: TopicCatalog, clusters: StoredCluster[]): string[] {
  const isInUse = ({ topic }: Topic): boolean =>
    Object.values(catalog.actions(topic)).some(Boolean) ||
    catalog.corrected().some((each) => each.topic === topic);
  const kept = catalog.areStarters ? catalog.list().filter(isInUse) : catalog.list();
  const adoptions = clusters
    .filter(({ topic }) => topic === null)
    .map((cluster) => ({ cluster, into: findTopic(kept, cluster.name)?.topic }));
  return adoptions.length > 0 ? adopt(catalog, adoptions, kept) : [];
}
