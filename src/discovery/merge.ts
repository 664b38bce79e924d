import type { Matrix } from "../math/matrix.ts";
import { addTo, dot } from "../math/vector.ts";
import type { Edge } from "./graph.ts";

/** The weight of the edges between two groups in the cost of merging them. */
const LINKAGE = 0.7;
/** Keeps groups with no edge between them comparable. */
const LEAST_LINK = 0.05;

interface Group {
  members: number[];
  sum: Float32Array;
  degree: number;
  links: Map<Group, number>;
  /** The group's cheapest merger, as last computed. */
  best?: { partner: Group; cost: number };
}

function groupsOf(labels: number[], vectors: Matrix, edges: Edge[]): Group[] {
  const groups = new Map<number | undefined, Group>();
  for (const [index, label] of labels.entries()) {
    const group: Group = groups.get(label) ?? {
      members: [],
      sum: new Float32Array(vectors.columns),
      degree: 0,
      links: new Map(),
    };
    group.members.push(index);
    addTo(group.sum, vectors.row(index));
    groups.set(label, group);
  }
  for (const { from, to, weight } of edges) {
    const [a, b] = [groups.get(labels[from]), groups.get(labels[to])];
    if (a && b) {
      link(a, b, weight);
      a.degree += weight;
      b.degree += weight;
    }
  }
  return [...groups.values()];
}

function link(a: Group, b: Group, weight: number): void {
  const sum = (a.links.get(b) ?? 0) + weight;
  a.links.set(b, sum);
  b.links.set(a, sum);
}

/** Ward's criterion, lowered where more edges join the two than chance would. */
function costOf(a: Group, b: Group, allDegrees: number): number {
  const cosine = dot(a.sum, b.sum) / Math.sqrt(dot(a.sum, a.sum) * dot(b.sum, b.sum));
  const size = (a.members.length * b.members.length) / (a.members.length + b.members.length);
  const linkage = ((a.links.get(b) ?? 0) * allDegrees) / (a.degree * b.degree || 1);
  return (size * (1 - cosine)) / (LEAST_LINK + linkage) ** LINKAGE;
}

/**
 * Merges groups, the most alike first, until there are at most `most` and none has under `leastSize` messages.
 * Gives each message's new group, numbered from 0.
 */
export function mergeGroups(
  labels: number[],
  vectors: Matrix,
  edges: Edge[],
  { most, leastSize }: { most: number; leastSize: number },
): number[] {
  let groups = groupsOf(labels, vectors, edges);
  const allDegrees = groups.reduce((sum, { degree }) => sum + degree, 0);
  const cheapest = <T extends { cost: number }>(options: T[]): T =>
    options.reduce((a, b) => (b.cost < a.cost ? b : a));
  const bestFor = (group: Group): { group: Group; partner: Group; cost: number } => {
    group.best ??= cheapest(
      groups
        .filter((other) => other !== group)
        .map((partner) => ({ partner, cost: costOf(group, partner, allDegrees) })),
    );
    return { group, ...group.best };
  };

  while (groups.length > 1) {
    const due = groups.length > most ? groups : groups.filter(({ members }) => members.length < leastSize);
    if (due.length === 0) {
      break;
    }
    const { group, partner } = cheapest(due.map(bestFor));
    groups = groups.filter((other) => other !== partner);
    group.members.push(...partner.members);
    group.degree += partner.degree;
    addTo(group.sum, partner.sum);
    for (const other of groups) {
      link(group, other, partner.links.get(other) ?? 0);
      if (other === group || other.best?.partner === group || other.best?.partner === partner) {
        other.best = undefined;
      }
    }
  }

  const merged = labels.slice();
  for (const [label, { members }] of groups.entries()) {
    for (const index of members) {
      merged[index] = label;
    }
  }
  return merged;
}
