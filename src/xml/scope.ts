import { XML_NAMESPACE } from '../model/names.js';

interface Declaration {
  readonly prefix: string;
  readonly namespace: string;
  /** That of the element that declares it. */
  readonly depth: number;
  readonly hidden: Declaration | undefined;
}

/** The namespace prefixes in force as a document is read or written. The empty prefix is the default. */
export class Scope {
  private readonly visible = new Map<string, Declaration>();
  private readonly open: Declaration[] = [];
  /** The depth of the innermost declaration. */
  depth = 0;

  constructor() {
    this.declareEverywhere('', '');
    this.declareEverywhere('xml', XML_NAMESPACE);
  }

  get(prefix: string): string | undefined {
    return this.visible.get(prefix)?.namespace;
  }

  depthOf(prefix: string): number | undefined {
    return this.visible.get(prefix)?.depth;
  }

  /** The innermost prefix for a namespace, other than the empty one. */
  prefixOf(namespace: string): string | undefined {
    let best: Declaration | undefined;
    for (const it of this.visible.values()) {
      if (it.prefix && it.namespace === namespace && it.depth > (best?.depth ?? -1)) best = it;
    }
    return best?.prefix;
  }

  /**
   * The prefix that a QName value is written with: the last of its element's `own` that stands for the namespace,
   * or else any other, or else the empty one.
   */
  valuePrefixOf(namespace: string, own: Iterable<string>): string | undefined {
    const prefix = [...own].findLast((it) => this.get(it) === namespace) ?? this.prefixOf(namespace);
    return prefix ?? (this.get('') === namespace ? '' : undefined);
  }

  declare(prefix: string, namespace: string, depth: number): void {
    const declaration = { prefix, namespace, depth, hidden: this.visible.get(prefix) };
    this.visible.set(prefix, declaration);
    this.open.push(declaration);
    this.depth = depth;
  }

  /** For a prefix that is not in force. It stays so to the end. */
  declareEverywhere(prefix: string, namespace: string): void {
    this.visible.set(prefix, { prefix, namespace, depth: 0, hidden: undefined });
  }

  /** Forgets what the element at this depth declared. */
  leave(depth: number): void {
    while (this.depth >= depth) {
      const { prefix, hidden } = this.open.pop()!;
      if (hidden) this.visible.set(prefix, hidden);
      else this.visible.delete(prefix);
      this.depth = this.open.at(-1)?.depth ?? 0;
    }
  }
}
