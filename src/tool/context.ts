import type { ArchiveReader } from "../archive/reader.ts";
import type { WinnowError } from "../base/errors.ts";
import type { OnProgress } from "../base/progress.ts";
import type { CommunityProfile } from "../community/community-profile.ts";
import type { ConversationModels } from "../conversations/models.ts";
import type { Encoder } from "../encoder/encoder.ts";
import type { Model, ModelRequest, ModelSet } from "../model/prompt.ts";
import type { Classification } from "../topics/classify.ts";
import type { ClassifierCache } from "../topics/lazy-classifier.ts";
import type { PublicTopic } from "../topics/topic.ts";

/** What any tool is given to work with. */
export interface ToolContext {
  model: {
    /** Resolves to an answer that has passed the request's schema. */
    call<Result>(request: ModelRequest<Result>, options?: { signal?: AbortSignal }): Promise<Result>;
  };
  community: {
    readonly topics: PublicTopic[];
    classify(text: string): Promise<Classification>;
  };
  signal?: AbortSignal;
}

/** How a tool has to treat whoever it runs for: the operator, or a member in chat. */
export interface Requester {
  /** A curator is the operator, or a moderator in private. Only they are shown examples, which may come from any channel. */
  isCurator(): Promise<boolean>;
  /** Words a failure that becomes part of a result, such as that of one row. */
  explain(error: WinnowError): string;
  /** How long to wait for something that a result can do without. Undefined means no limit. */
  patienceMs?: number;
  /** In chat: the channel in which they ask, and the ids of the message and the thread that they ask about or in. */
  at?: { channel: string; ids: string[] };
}

/** What Winnow's own tools are given. Unlike `ToolContext`, it may change from one release to the next. */
export interface CoreContext extends ToolContext {
  /** The language model for the tool that is running. */
  model: Model;
  models: ModelSet;
  encoder: Encoder;
  /** Classifiers for lists of topics other than the community's. */
  classifiers: ClassifierCache;
  community: CommunityProfile;
  /** The part of the archive that everyone who gets the result may see. */
  readArchive(): Promise<ArchiveReader>;
  conversations: {
    /** Brings the archive's conversations up to date with its messages. */
    catchUp(): Promise<void>;
    models(): Promise<ConversationModels>;
  };
  requester: Requester;
  /** `WINNOW_LOCALE`, if the operator has set it. */
  locale: string | undefined;
  onProgress?: OnProgress;
}
