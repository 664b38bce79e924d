import type { Archive } from "../archive/archive.ts";
import { archivePath, removeDrafts } from "../archive/data-folder.ts";
import { ErasureLog } from "../archive/erasure-log.ts";
import { WinnowError } from "../base/errors.ts";
import type { Settings } from "../settings.ts";
import { ArchiveHandle } from "./archive-handle.ts";
import type { CommunityProfile } from "./community-profile.ts";
import { Ingester } from "./ingester.ts";
import { Labeller } from "./labeller.ts";
import { SchemaCatalog } from "./schema-catalog.ts";
import { TopicCatalog, type TopicCatalogOptions } from "./topic-catalog.ts";

export interface CommunityOptions extends TopicCatalogOptions {
  id: string;
  settings: Pick<Settings, "dataDir" | "dataKey" | "oldDataKey" | "retentionDays" | "learnFromMessages">;
  /** Keeps the archive in memory, and writes no file. */
  inMemory?: boolean;
}

/** One workspace or server, with full access to its archive. A request is given only its `profile` and a reader. */
export class Community {
  readonly id: string;
  readonly storage: ArchiveHandle;
  readonly topics: TopicCatalog;
  readonly schemas: SchemaCatalog;
  readonly labeller: Labeller;
  readonly ingester: Ingester;
  readonly profile: CommunityProfile;
  readonly #settings: CommunityOptions["settings"];

  constructor(options: CommunityOptions) {
    const { id, settings, inMemory } = options;
    if (!/^[a-z0-9][\w-]{0,63}$/i.test(id)) {
      const remedy = "Use up to 64 letters, digits, hyphens and underscores.";
      throw new WinnowError("usage", `"${id}" cannot name a community. ${remedy}`);
    }
    this.id = id;
    this.#settings = settings;
    this.storage = new ArchiveHandle(inMemory ? ":memory:" : archivePath(settings.dataDir, id), options);
    this.topics = new TopicCatalog(this.storage, options);
    this.schemas = new SchemaCatalog(this.storage);
    this.labeller = new Labeller(this.storage, this.topics, options);
    this.ingester = new Ingester(this.storage, this.labeller, options);
    this.profile = profileOf(this);
  }

  /** Opens the archive, and creates it if there is none. */
  get archive(): Archive {
    return this.storage.open().archive;
  }

  /** For callers that only read, and should leave no file behind. */
  get existingArchive(): Archive | undefined {
    return this.storage.existing;
  }

  /** Erases the member's messages, and returns their number. `forGood` also blocks all their future messages. */
  forget(member: string, how: { forGood: boolean }): Promise<number> {
    return this.#logged(this.archive.erase.member(member, how));
  }

  /** Leaves the community as if it were new. */
  async erase(): Promise<void> {
    if (this.existingArchive) {
      await this.#logged(this.archive.erase.everything());
    }
    this.topics.invalidate();
  }

  close(): void {
    this.storage.close();
  }

  /** Completes an erasure in the archive with what has to be done in the rest of the data folder. */
  async #logged<T>(erasure: Promise<T>): Promise<T> {
    const result = await erasure;
    this.archive.roster.clear();
    new ErasureLog(this.#settings).save(this.id, this.archive.erase.requests());
    removeDrafts(this.#settings.dataDir);
    return result;
  }
}

/** A separate object, so that a tool written in JavaScript cannot reach the archive either. */
function profileOf(community: Community): CommunityProfile {
  const { id, topics, schemas, labeller } = community;
  return {
    id,
    get topics() {
      return topics.list();
    },
    get hasOnlyStarterTopics() {
      return topics.areStarters;
    },
    get classifier() {
      return topics.classifier;
    },
    get schemas() {
      return schemas.all();
    },
    classify: (text) => topics.classifier.classify(text),
    hasOptedOut: (member) => community.existingArchive?.erase.hasOptedOut(member) ?? false,
    refreshLabels: () => labeller.refresh(),
    saveCluster: (cluster) => community.archive.clusters.add(cluster),
    setClusterMembers: (cluster, leads) => community.archive.clusters.setMembers(cluster, leads),
  };
}
