import type { ElementDeclaration, Particle, Wildcard } from '../../model/components.js';
import type { QName } from '../../model/names.js';
import { allowsNamespace, wildcardsOverlap } from '../../model/wildcards.js';
import type { BuildContext } from '../context.js';

/** One place of an element or wildcard in a content model. A group used twice has two for each particle. */
interface Leaf {
  readonly particle: Particle;
}

/** Two particles that could both take the same element. Two wildcards have no name for it. */
export interface Competition {
  readonly earlier: Particle;
  readonly later: Particle;
  readonly name?: QName;
}

/** Leaves, by what they match. */
export class LeafSet {
  /** Two leaves for a name are enough: whichever leaf is compared with them, at least one is a different leaf. */
  private elements: Map<QName, readonly Leaf[]> | undefined;
  private wildcards: Map<Leaf, Wildcard> | undefined;

  constructor(
    private readonly context: BuildContext,
    private readonly spend: (steps: number) => void,
  ) {}

  addLeaf(
    particle: Particle,
    term: ElementDeclaration | Wildcard,
    mayCompete: (name: QName) => boolean,
  ): void {
    if (term.kind === 'wildcard') {
      this.addWildcard({ particle }, term);
      return;
    }
    const leaves = [{ particle }];
    for (const { name } of this.context.substitutionGroupOf(term))
      if (mayCompete(name)) this.addElement(name, leaves);
  }

  addAll({ elements, wildcards }: LeafSet): void {
    this.spend((elements?.size ?? 0) + (wildcards?.size ?? 0));
    elements?.forEach((leaves, name) => this.addElement(name, leaves));
    wildcards?.forEach((wildcard, leaf) => this.addWildcard(leaf, wildcard));
  }

  /** Reports the leaves of `later` that compete with a different one here. */
  findCompetitors(later: LeafSet, report: (competition: Competition) => void): void {
    const compete = (a: Leaf, b: Leaf, name?: QName) => {
      if (a !== b) report({ earlier: a.particle, later: b.particle, name });
    };
    // In XSD 1.1 an element wins over a wildcard.
    const { isXsd11 } = this.context;
    later.elements?.forEach((leaves, name) => {
      for (const leaf of leaves) {
        this.spend(1);
        this.elements?.get(name)?.forEach((competitor) => compete(competitor, leaf, name));
        if (isXsd11) continue;
        this.wildcards?.forEach((wildcard, competitor) => {
          this.spend(1 + wildcard.namespaces.length);
          if (allowsNamespace(wildcard, name.namespace)) compete(competitor, leaf, name);
        });
      }
    });
    later.wildcards?.forEach((wildcard, leaf) => {
      (isXsd11 ? undefined : this.elements)?.forEach(([competitor], name) => {
        this.spend(1 + wildcard.namespaces.length);
        if (allowsNamespace(wildcard, name.namespace)) compete(competitor!, leaf, name);
      });
      this.wildcards?.forEach((other, competitor) => {
        this.spend(1 + wildcard.namespaces.length + other.namespaces.length);
        if (wildcardsOverlap(wildcard, other)) compete(competitor, leaf);
      });
    });
  }

  private addWildcard(leaf: Leaf, wildcard: Wildcard): void {
    this.wildcards ??= new Map();
    this.wildcards.set(leaf, wildcard);
  }

  private addElement(name: QName, leaves: readonly Leaf[]): void {
    this.elements ??= new Map();
    const known = this.elements.get(name);
    if (!known || leaves.length > known.length) this.elements.set(name, leaves);
    else if (known.length === 1 && known[0] !== leaves[0]) this.elements.set(name, [known[0]!, leaves[0]!]);
  }
}
