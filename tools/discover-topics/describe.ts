import { digestOf } from "../../src/discovery/corpus.ts";
import type { Cluster } from "../../src/discovery/find-clusters.ts";
import {
  MOST_SHOWN,
  type Naming,
  nameFromKeywords,
  nameSubject,
  type Subject,
  subjectOf,
} from "../../src/discovery/naming.ts";
import type { ReadItem } from "../../src/discovery/read-items.ts";
import { recognise } from "../../src/discovery/recognise.ts";
import { showcase } from "../../src/discovery/representatives.ts";
import { spread } from "../../src/math/random.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { backgroundOf, newTerms } from "../../src/text/keywords.ts";
import { countTerms, termsOf } from "../../src/text/terms.ts";
import { titleKey } from "../../src/text/words.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { classify } from "../../src/topics/classify.ts";

/** A run names many clusters, so the model is shown less of each message than for a single name. */
const SHOWN_CHARACTERS = 80;
/** A word in a smaller share of a cluster's messages is a detail, and not its subject. */
const DETAIL_SHARE = 0.03;
/** The messages that are kept with a cluster, to serve as its examples where that is allowed. */
const KEPT_MESSAGES = 20;
/** A topic covers a cluster if it confidently claims this share of a sample of the cluster's messages. */
const COVERAGE = { share: 0.6, messages: 30 };

export interface Described extends Naming {
  id: number | null;
  keywords: string[];
  typical: ReadItem[];
  is_new: boolean;
  topic: string | null;
}

/** The model's name for the cluster, or the first alternative that no other cluster has. */
function distinctName(name: string, keywords: string[], taken: Set<string>): string {
  const candidates = [
    name,
    ...newTerms(keywords, name).map((keyword) => `${name} (${keyword})`),
    nameFromKeywords(keywords).topic_name,
    ...Array.from(taken, (_, index) => `${name} ${index + 2}`),
  ];
  const free = candidates.find((candidate) => !taken.has(titleKey(candidate))) ?? name;
  taken.add(titleKey(free));
  return free;
}

/** Each item as its lead message tells it. A typical conversation may open with a remark that is not. */
const leadsOf = ({ sample }: Cluster): ReadItem[] => sample.map((each) => ({ ...each, ...each.lead }));

/** The starter topics are too general to cover anything. */
async function coveringTopic({ sample }: Cluster, { community }: CoreContext): Promise<string | null> {
  if (community.hasOnlyStarterTopics) {
    return null;
  }
  const results = await classify(spread(sample, COVERAGE.messages), await community.classifier.fitted());
  const sure = results.flatMap(({ unsure, primary_topic }) => (unsure ? [] : primary_topic));
  return (
    sure.find((topic) => sure.filter((each) => each === topic).length >= COVERAGE.share * results.length) ??
    null
  );
}

/**
 * A small model may name a cluster after a detail of one message, so it is shown the messages with the fewest
 * rare words.
 */
function briefly(subject: Subject, typical: ReadItem[], { sample }: Cluster): Subject {
  const uses = countTerms(sample.map(({ text }) => termsOf(text)));
  const detailsIn = (text: string): number =>
    termsOf(text).filter((term) => (uses.get(term) ?? 0) < DETAIL_SHARE * sample.length).length;
  const excerpts = typical.map(({ text, vector }) => ({ text: excerpt(text, SHOWN_CHARACTERS), vector }));
  return {
    ...subject,
    typical: excerpts.sort((a, b) => detailsIn(a.text) - detailsIn(b.text)).slice(0, MOST_SHOWN),
  };
}

/**
 * Gives each cluster a distinct name. A cluster from an earlier run keeps its name and number. Only a
 * curator's run is saved, so that clusters which a member finds are still new to the moderators.
 */
export async function describeClusters(
  clusters: Cluster[],
  isOfArchive: boolean,
  context: CoreContext,
): Promise<Described[]> {
  const { community, encoder, onProgress } = context;
  const [archive, isCurator] = [await context.readArchive(), await context.requester.isCurator()];
  const earlier = recognise(clusters, archive.clusters(isCurator));
  const texts = clusters.flatMap(({ sample }) => sample.map(({ text }) => text));
  const run = digestOf(texts.toSorted().join("\n"));
  const background = backgroundOf(texts);
  const reserved = new Set([...earlier.values()].map(({ name }) => titleKey(name)));
  const reused = new Set<string>();

  const described: Described[] = [];
  for (const [done, cluster] of clusters.entries()) {
    onProgress?.({ task: "Naming", done, total: clusters.length, unit: "items" });
    const subject = await subjectOf(cluster.sample, encoder, background);
    const { keywords, centre } = subject;
    const typical = showcase(leadsOf(cluster), centre, KEPT_MESSAGES);
    const known = earlier.get(cluster);
    const { topic_name, topic_description } = known
      ? { topic_name: known.name, topic_description: known.description }
      : await nameSubject(briefly(subject, typical, cluster), {
          ...context,
          model: context.models.for("name"),
        });
    const name = distinctName(topic_name, keywords, known ? reused : reserved);
    const topic = known?.topic ?? (await coveringTopic(cluster, context));
    const remember = (): number =>
      community.saveCluster({
        name,
        description: topic_description,
        keywords,
        centre,
        channels: isOfArchive ? [...new Set(cluster.sample.map(({ item }) => item.channel ?? ""))] : null,
        typical: isOfArchive ? typical.map(({ item }) => item.position) : [],
        firstRun: run,
      });
    const id = known?.id ?? (isCurator ? remember() : null);
    if (id !== null && isCurator && isOfArchive) {
      community.setClusterMembers(
        id,
        cluster.members.map(({ position }) => position),
      );
    }
    described.push({
      id,
      topic_name: name,
      topic_description,
      keywords,
      typical,
      is_new: topic === null && (known?.firstRun ?? run) === run,
      topic,
    });
  }
  onProgress?.({ task: "Naming", done: clusters.length, total: clusters.length, unit: "items" });
  return described;
}
