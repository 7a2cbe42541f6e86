/** A content model as a deterministic automaton over element names, built as far as it is used. */
import type { ElementDeclaration, OpenContent, Particle, Wildcard } from '../../../model/components.js';
import type { QName } from '../../../model/names.js';
import { leavesOf, type LeafParticle } from '../../../model/particles.js';
import { allowsName, disallows } from '../../../model/wildcards.js';
import type { BuildContext } from '../../context.js';
import { Remainders, type Move, type Remainder } from './remainders.js';

export interface ContentModel {
  readonly particle: Particle;
  readonly openContent?: OpenContent;
}

export interface State {
  readonly id: number;
  readonly canEnd: boolean;
  readonly elementMoves: ReadonlyMap<QName, readonly (Move & { declaration: ElementDeclaration })[]>;
  readonly wildcardMoves: readonly Move[];
}

/** What a name matches in a state. */
export interface Match {
  /** Absent for open content. */
  readonly particle?: LeafParticle;
  readonly term: ElementDeclaration | Wildcard;
  next(): State;
}

export class Automaton {
  readonly leaves: readonly LeafParticle[];
  /** Those of its elements and their substitutes. */
  readonly names = new Set<QName>();
  readonly wildcards: Wildcard[] = [];
  private readonly remainders: Remainders;
  private readonly states = new Map<string, State>();

  constructor(
    private readonly context: BuildContext,
    readonly model: ContentModel,
    private readonly spend: (steps: number) => void,
  ) {
    this.remainders = new Remainders(spend);
    this.leaves = leavesOf(model.particle);
    for (const { term } of this.leaves) {
      if (term.kind === 'wildcard') this.wildcards.push(term);
      else for (const { name } of context.substitutionGroupOf(term)) this.names.add(name);
    }
    if (model.openContent) this.wildcards.push(model.openContent.wildcard);
  }

  get start(): State {
    return this.stateOf([this.remainders.startOf(this.model.particle)]);
  }

  /** An element particle wins over a wildcard, and both win over open content. */
  match(state: State, name: QName): Match | undefined {
    this.spend(1 + state.wildcardMoves.length);
    const elements = state.elementMoves.get(name);
    const moves =
      elements ?? state.wildcardMoves.filter(({ particle }) => this.allows(particle.term as Wildcard, name));
    if (moves[0]) {
      const { particle } = moves[0];
      return {
        particle,
        term: elements?.[0]!.declaration ?? particle.term,
        next: () => this.stateOf(moves.map(({ to }) => to)),
      };
    }
    const { openContent } = this.model;
    if (!openContent || !this.allows(openContent.wildcard, name)) return undefined;
    if (openContent.mode === 'interleave') return { term: openContent.wildcard, next: () => state };
    return state.canEnd ? { term: openContent.wildcard, next: () => this.stateOf([undefined]) } : undefined;
  }

  allows(wildcard: Wildcard, name: QName): boolean {
    if (!allowsName(wildcard, name)) return false;
    if (disallows(wildcard, '##defined') && this.context.globalElement(name)) return false;
    return !(disallows(wildcard, '##definedSibling') && this.names.has(name));
  }

  private stateOf(remainders: readonly (Remainder | undefined)[]): State {
    const key = [...new Set(remainders.map((remainder) => remainder?.id))].sort().join();
    const known = this.states.get(key);
    if (known) return known;
    const { moves, canEnd } = this.remainders.follow(remainders);
    const elementMoves = new Map<QName, (Move & { declaration: ElementDeclaration })[]>();
    for (const move of moves) {
      const { term } = move.particle;
      for (const declaration of term.kind === 'element' ? this.context.substitutionGroupOf(term) : []) {
        this.spend(1);
        if (!elementMoves.has(declaration.name)) elementMoves.set(declaration.name, []);
        elementMoves.get(declaration.name)!.push({ ...move, declaration });
      }
    }
    const wildcardMoves = moves.filter(({ particle }) => particle.term.kind === 'wildcard');
    const state = { id: this.states.size, canEnd, elementMoves, wildcardMoves };
    this.states.set(key, state);
    return state;
  }
}
