import { MINUTE_MS, WEEK_MS } from "../base/durations.ts";
import { codeOf } from "../base/errors.ts";
import { readerFor } from "../community/visibility.ts";
import { questionFigures, withQuestions } from "../reports/questions.ts";
import { chartedView, recentTrends } from "../reports/trends-view.ts";
import { PlatformDown } from "./platform.ts";
import type { Services } from "./services.ts";

const CHECK_MS = 5 * MINUTE_MS;

/** Posts the trends and the questions of what everyone in the channel can read. After a week without messages it says nothing. */
async function postDigest(services: Services, id: string, channel: string): Promise<void> {
  const { platform, runtime } = services;
  const community = services.community(id);
  const archive = await readerFor(community, (channels) =>
    platform.access.readableByAllIn(id, { id: channel, parent: null }, channels),
  );
  const week = { since: Date.now() - WEEK_MS };
  if (archive.count(week) === 0) {
    return;
  }
  await community.labeller.refresh();
  await runtime.organiserOf(community).catchUp();
  const questions = await questionFigures(week, archive, await runtime.conversationModels.get());
  const view = withQuestions(await chartedView(await recentTrends(archive, {})), questions);
  await platform.replies.post(channel, { view, controls: [], community: id });
}

/** Posts each weekly digest when it is due. One that fell due during downtime is posted once, on return. */
export class Digests {
  readonly #services: Services;
  #timer: NodeJS.Timeout | undefined;

  constructor(services: Services) {
    this.#services = services;
  }

  start(): void {
    this.stop();
    this.#timer = setInterval(() => this.#check(), CHECK_MS).unref();
    this.#check();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #check(): void {
    for (const id of this.#services.platform.presence().communities) {
      this.#services.inBackground("posting a digest", this.#postDue(id));
    }
  }

  async #postDue(id: string): Promise<void> {
    const digests = this.#services.community(id).existingArchive?.digests;
    const now = Date.now();
    const all = digests?.list().filter(({ due }) => due <= now) ?? [];
    // The next due time is stored before posting, so that a crash cannot cause a digest to be posted twice.
    for (const { channel, due } of all) {
      digests?.postpone(channel, due + WEEK_MS * (1 + Math.floor((now - due) / WEEK_MS)));
    }
    await Promise.all(
      all.map(({ channel, due }) =>
        postDigest(this.#services, id, channel).catch((error: unknown) => {
          if (error instanceof PlatformDown || codeOf(error) === "busy") {
            digests?.postpone(channel, due);
          }
          throw error;
        }),
      ),
    );
  }
}
