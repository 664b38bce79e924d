import assert from "node:assert";
import { chunk, groupBy } from "es-toolkit/array";
import { memoize } from "es-toolkit/function";
import { LRUCache } from "lru-cache";
import { CHOICE_INPUTS, linkChoices, linkTerms, WINDOW } from "../../src/conversations/link-choices.ts";
import { Linker, likeliestConversation } from "../../src/conversations/linker.ts";
import { Network, softmax } from "../../src/math/network.ts";
import { addTo, dot } from "../../src/math/vector.ts";
import { Dice } from "../dataset/dice.ts";
import type { Labelled } from "./labels.ts";
import { busyChannel, type Placed, quietChannel } from "./layouts.ts";
import { Learner, vocabularyOf } from "./learner.ts";
import { type Example, wholeConversations } from "./logs.ts";
import { pairedMessages } from "./overlap.ts";

const PLAN = { passes: 4, rate: 0.003, weightDecay: 0.5, batch: 64, widths: [48, 16], leastCount: 50 };
/** How often the linker goes on from its own choice and not the right one, so that it learns to recover. */
const OWN_CHOICE = 0.5;
/** How often a message's words are hidden, which prepares the linker for other languages. */
const WORDLESS = 0.12;
/** The same for its vector, which serves other encoders. */
const VECTORLESS = 0.3;

/** The loss asks for the right conversation, and with this weight for the very message that was replied to. */
const PARENT_WEIGHT = 0.5;
const NEGLIGIBLE = 0.01;
const LONE_SHARE = 0.12;
/** The written conversations are few, and the only ones from other communities, so a pass lays them out this often. */
const WRITTEN_LAYOUTS = 4;
const TERM_DROPOUT = 0.25;

const asEarlier = memoize((message: Placed) => linkTerms(message, "old"), {
  cache: new LRUCache<Placed, string[]>({ max: 50_000 }),
});

/** The gradient of the loss that asks for any of the right choices. */
function errorsToward(chances: number[], areRight: boolean[]): number[] {
  const total = chances.reduce((sum, chance, index) => sum + (areRight[index] ? chance : 0), 0);
  return chances.map((chance, index) => (total > 0 ? chance - (areRight[index] ? chance / total : 0) : 0));
}

/** Learns from one message, and returns the conversation that it is put in. */
function learnFrom(message: Placed, window: Placed[], learner: Learner, dice: Dice): string {
  const { network } = learner;
  const isWordless = dice.chance(WORDLESS);
  const ownTerms = isWordless ? [] : linkTerms(message, "new").filter(() => !dice.chance(TERM_DROPOUT));
  const own = network.embed(ownTerms);
  const { choices: bare, overall } = linkChoices(message, window, {
    closeness: dot,
    usesVectors: !dice.chance(VECTORLESS),
  });
  addTo(own, network.embedFrom(CHOICE_INPUTS, overall));
  const choices = bare.map((choice) => {
    const terms = choice.earlier && !isWordless ? asEarlier(choice.earlier) : [];
    const embedded = [own, network.embed(terms)];
    return { ...choice, terms, run: () => network.logits(choice.numbers, embedded) };
  });
  const chances = softmax(choices.flatMap(({ run }) => run()));
  const chosen = likeliestConversation(choices, chances) ?? message.id;
  const { parents } = message;
  if (!parents) {
    return chosen;
  }

  const right = window.filter(({ id }) => parents.includes(id)).map(({ conversation }) => conversation);
  const toward = (isRight: (earlier: Placed) => boolean): number[] =>
    errorsToward(
      chances,
      choices.map(({ earlier }) => (earlier ? isRight(earlier) : parents.length === 0)),
    );
  const toConversation = toward(({ conversation }) => right.includes(conversation));
  const toParent = toward(({ id }) => parents.includes(id));
  const atShared = new Float32Array(own.length);
  let isWrong = false;
  for (const [index, { numbers, terms, run }] of choices.entries()) {
    const error = (toConversation[index] ?? 0) + PARENT_WEIGHT * (toParent[index] ?? 0);
    if (Math.abs(error) > NEGLIGIBLE) {
      run();
      addTo(atShared, learner.backward(numbers, terms, [error]));
      isWrong = true;
    }
  }
  if (isWrong) {
    learner.backwardToEmbedded(ownTerms, CHOICE_INPUTS, overall, atShared);
  }
  return dice.chance(OWN_CHOICE) ? chosen : (right.at(-1) ?? message.id);
}

const windowBefore = (timeline: Placed[], index: number): Placed[] =>
  timeline.slice(Math.max(0, index - WINDOW), index);

function timelinesOf(logs: Example[][], written: Labelled[], dice: Dice): Placed[][] {
  const quiet = (conversations: Example[][]): Placed[] =>
    quietChannel(conversations, dice.pick([0, 0, 0, 0, 0.3, 0.7, 0.95]), dice);
  // Most of the written conversations are a lone message, which is far more than in a real channel.
  const drawn = written.filter(({ messages }) => messages.length > 1 || dice.chance(LONE_SHARE));
  const communities = Object.values(groupBy(drawn, ({ group }) => group.replace(/^\w+ (?=\d+$)/, "")));
  return [
    ...logs.map((log) => busyChannel(log, 1, dice)),
    ...logs.map((log) =>
      dice.chance(0.5) ? busyChannel(log, dice.pick([0, 0, 0.3]), dice) : quiet(wholeConversations(log)),
    ),
    ...Array.from({ length: WRITTEN_LAYOUTS }, () => communities)
      .flat()
      .flatMap((some) => chunk(dice.shuffle(some), dice.pick([3, 8, 25, 50])))
      .map((some) => quiet(some.map(({ messages }) => messages))),
  ];
}

export function trainLinker(logs: Example[][], written: Labelled[]): Network {
  const dice = new Dice(1);
  const bags = [...logs.flat(), ...written.flatMap(({ messages }) => messages)].map(({ nameless }) => [
    ...linkTerms(nameless, "new"),
    ...linkTerms(nameless, "old"),
  ]);
  const any = dice.pick(busyChannel(dice.pick(logs), 1, dice));
  const { choices, overall } = linkChoices(any, [any], { closeness: dot, usesVectors: true });
  assert.equal(choices[1]?.numbers.length, CHOICE_INPUTS);
  const inputs = CHOICE_INPUTS + overall.length;
  const learner = new Learner(
    new Network([inputs, ...PLAN.widths, 1], vocabularyOf(bags, PLAN.leastCount)),
    1,
  );
  for (let pass = 0; pass < PLAN.passes; pass++) {
    // Each timeline is read in order, and all of them side by side, so that a batch is a fair sample.
    const turns = timelinesOf(logs, written, dice)
      .flatMap((timeline) => timeline.map((message, index) => ({ timeline, message, index })))
      .sort((a, b) => (a.index + 0.5) / a.timeline.length - (b.index + 0.5) / b.timeline.length);
    const batches = chunk(turns, PLAN.batch);
    for (const [count, batch] of batches.entries()) {
      for (const { timeline, message, index } of batch) {
        message.conversation = learnFrom(message, windowBefore(timeline, index), learner, dice);
      }
      learner.step(PLAN.rate * (1 - (pass + count / batches.length) / PLAN.passes), PLAN.weightDecay);
    }
  }
  return learner.network;
}

/** The one-to-one overlap on some logs, as they are and in the other layouts, and on some written conversations. */
export function scoreLinker(
  network: Network,
  logs: Example[][],
  written: Labelled[],
): Record<string, number> {
  const [linker, dice] = [new Linker(network, dot, true), new Dice(0)];
  const overlap = (layout: (log: Example[]) => Placed[], some = logs): number => {
    const marked = some.map(layout).map((timeline) => {
      for (const [index, message] of timeline.entries()) {
        message.conversation = message.hasThread
          ? message.id
          : linker.conversationOf(message, windowBefore(timeline, index));
      }
      return timeline.flatMap(({ parents, truth = "", conversation: found }) =>
        parents ? { truth, found } : [],
      );
    });
    return marked.reduce((sum, messages) => sum + pairedMessages(messages), 0) / marked.flat().length;
  };
  return {
    busy: overlap((log) => busyChannel(log, 1, dice)),
    nameless: overlap((log) => busyChannel(log, 0, dice)),
    quiet: overlap((log) => quietChannel(wholeConversations(log), 0, dice)),
    written: overlap(
      (log) => quietChannel(wholeConversations(log), 0, dice),
      chunk(dice.shuffle(written), 12).map((some) => some.flatMap(({ messages }) => messages)),
    ),
    threaded: overlap((log) => quietChannel(wholeConversations(log), 0.7, dice)),
  };
}
