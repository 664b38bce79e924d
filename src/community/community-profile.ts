import type { NewCluster } from "../archive/cluster-store.ts";
import type { Classification } from "../topics/classify.ts";
import type { LazyClassifier } from "../topics/lazy-classifier.ts";
import type { Topic } from "../topics/topic.ts";

/** What a tool or a member's command may know of a community. Nothing in it leads to a message. */
export interface CommunityProfile {
  readonly id: string;
  readonly topics: Topic[];
  readonly hasOnlyStarterTopics: boolean;
  readonly classifier: LazyClassifier;
  /** The extraction schemas, by name. */
  readonly schemas: ReadonlyMap<string, unknown>;
  classify(text: string): Promise<Classification>;
  hasOptedOut(member: string): boolean;
  /** Brings every message's topic up to date. Await it before counting or filtering by topic. */
  refreshLabels(): Promise<void>;
  /** Stores a discovered cluster, so that it can be adopted later. Returns its id. */
  saveCluster(cluster: NewCluster): number;
  /** Stores which conversations adopting the cluster would file, by the `seq` of their lead messages. */
  setClusterMembers(id: number, leads: number[]): void;
}
