/**
 * Where order is kept. A content model becomes a row of slots, such that writing the slots one after another
 * gives back the children in the order of the document:
 *
 *     title, (isbn | issn), author+      title  isbn?  issn?  author[]
 *     (a, b?) | b                        a?  b?            branches share a slot
 *     title, (walk | turn)*, end         title  $content[]  end
 *     (a, b) | (b, a)                    $content[]        no one row serves both branches
 */
import type { Content, ElementDeclaration, ModelGroup, Particle, Wildcard } from '../../model/components.js';
import { clarkName } from '../../model/names.js';
import { flatPartsOf, isEmptiable, isModelGroup } from '../../model/particles.js';

export interface Leaf {
  readonly particle: Particle;
  readonly term: ElementDeclaration | Wildcard;
  /** Its place among all leaves of the content model, depth first. */
  readonly ordinal: number;
}

export type Slot = {
  readonly leaves: readonly Leaf[];
  readonly repeats: boolean;
  readonly required: boolean;
} & (
  | { readonly kind: 'element' | 'substitution'; readonly element: ElementDeclaration }
  | { readonly kind: 'wildcard' | 'content'; readonly element?: undefined }
);

/** The elements that may appear where a content model names this one. */
export function candidatesOf(element: ElementDeclaration): readonly ElementDeclaration[] {
  return element.abstract ? element.substitutes : [element, ...element.substitutes];
}

/** The content model with its open content as a last wildcard, which is how the core numbers the leaves. */
export function childrenParticleOf(content: Content): Particle | undefined {
  if (!('particle' in content)) return undefined;
  const { particle, openContent } = content;
  if (!openContent) return particle;
  const open: Particle = { kind: 'particle', minOccurs: 0, maxOccurs: Infinity, term: openContent.wildcard };
  const term: ModelGroup = { kind: 'sequence', particles: [particle, open] };
  return { kind: 'particle', minOccurs: 1, maxOccurs: 1, term };
}

export function slotsOf(root: Particle, mixed: boolean): Slot[] {
  const leaves: Leaf[] = [];
  let ordinal = 0;

  function visit(particle: Particle): Slot[] {
    const { term } = particle;
    const repeats = particle.maxOccurs > 1;
    const required = !isEmptiable(particle);
    if (!isModelGroup(term)) {
      const leaf = { particle, term, ordinal: ordinal++ };
      if (term.kind === 'element' && candidatesOf(term).length === 0) return [];
      leaves.push(leaf);
      return slotsOfLeaf(leaf, repeats, required);
    }
    const first = leaves.length;
    const parts = flatPartsOf(term).map(visit);
    const row = repeats ? undefined : rowOf(term, parts);
    if (row) return particle.minOccurs > 0 ? row : row.map((slot) => ({ ...slot, required: false }));
    return slotsOfRun(leaves.slice(first), required);
  }

  const row = visit(root);
  return mixed ? [{ kind: 'content', leaves, repeats: true, required: !isEmptiable(root) }] : row;
}

/** A substitution group that occurs once is a choice like any other. */
function slotsOfLeaf(leaf: Leaf, repeats: boolean, required: boolean): Slot[] {
  const { term } = leaf;
  const common = { leaves: [leaf], repeats, required };
  if (term.kind === 'wildcard') return [{ kind: 'wildcard', ...common }];
  if (repeats && term.substitutes.length) return [{ kind: 'substitution', element: term, ...common }];
  const candidates = candidatesOf(term);
  common.required &&= candidates.length === 1;
  return candidates.map((element) => ({ kind: 'element', element, ...common }));
}

/** Leaves that may come in any number and order need one array between them. */
function slotsOfRun(leaves: readonly Leaf[], required: boolean): Slot[] {
  if (leaves.length === 0) return [];
  const alone = leaves.map((leaf) => slotsOfLeaf(leaf, true, required)[0]!);
  if (alone.every((slot) => areAlike(slot, alone[0]!))) return [{ ...alone[0]!, leaves }];
  return [{ kind: 'content', leaves, repeats: true, required }];
}

function rowOf({ kind }: ModelGroup, parts: Slot[][]): Slot[] | undefined {
  if (kind === 'choice') return mergeBranches(parts);
  // A member of `all` wins over a wildcard for as long as it has room, so wildcards are written last.
  const rank = (slot: Slot) => Number(slot.kind === 'wildcard');
  return kind === 'all' ? parts.flat().sort((a, b) => rank(a) - rank(b)) : parts.flat();
}

function areAlike({ kind, element: a }: Slot, { kind: otherKind, element: b }: Slot): boolean {
  if (kind !== otherKind || !a || !b || a === b) return kind === otherKind;
  return (
    kind === 'element' &&
    clarkName(a.name) === clarkName(b.name) &&
    a.type === b.type &&
    a.nillable === b.nillable &&
    a.valueConstraint?.text === b.valueConstraint?.text
  );
}

/** Slots of different branches that become one. It is a node of the graph that `mergeBranches` sorts. */
interface Shared {
  slots: Slot[];
  next: Shared[];
  predecessors: number;
}

/** One row that has each branch's slots in that branch's order, if there is such a row. */
function mergeBranches(branches: Slot[][]): Slot[] | undefined {
  const all: Shared[] = [];
  const byName = new Map<string | undefined, Shared[]>();
  for (const branch of branches) {
    const used = new Set<Shared>();
    let previous: Shared | undefined;
    for (const slot of branch) {
      const name = slot.element?.name.localName;
      const namesakes = byName.get(name) ?? [];
      let shared = namesakes.find((it) => !used.has(it) && areAlike(it.slots[0]!, slot));
      if (!shared) {
        shared = { slots: [], next: [], predecessors: 0 };
        all.push(shared);
        byName.set(name, [...namesakes, shared]);
      }
      used.add(shared);
      shared.slots.push(slot);
      previous?.next.push(shared);
      if (previous) shared.predecessors++;
      previous = shared;
    }
  }

  const row: Slot[] = [];
  const ready = all.filter(({ predecessors }) => predecessors === 0).reverse();
  for (let shared = ready.pop(); shared; shared = ready.pop()) {
    const { slots, next } = shared;
    row.push({
      ...slots[0]!,
      leaves: slots.flatMap(({ leaves }) => leaves),
      repeats: slots.some(({ repeats }) => repeats),
      required: slots.length === branches.length && slots.every(({ required }) => required),
    });
    for (const follower of next.reverse()) {
      follower.predecessors--;
      if (follower.predecessors === 0) ready.push(follower);
    }
  }
  return row.length === all.length ? row : undefined;
}
