/** Wildcards as sets of namespaces. */
import type { NamespaceConstraint } from './components.js';

export function allowsNamespace({ except, namespaces }: NamespaceConstraint, namespace: string): boolean {
  return namespaces.includes(namespace) !== except;
}

export function wildcardIntersection(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  if (a.except && b.except) {
    return { except: true, namespaces: [...new Set([...a.namespaces, ...b.namespaces])] };
  }
  const [list, other] = a.except ? [b, a] : [a, b];
  const named = new Set(other.namespaces);
  return { except: false, namespaces: list.namespaces.filter((name) => named.has(name) !== other.except) };
}

export function wildcardUnion(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  return complement(wildcardIntersection(complement(a), complement(b)));
}

export function wildcardsOverlap(a: NamespaceConstraint, b: NamespaceConstraint): boolean {
  const { except, namespaces } = wildcardIntersection(a, b);
  return except || namespaces.length > 0;
}

export function isWildcardSubset(subset: NamespaceConstraint, superset: NamespaceConstraint): boolean {
  return !wildcardsOverlap(subset, complement(superset));
}

/** XSD 1.0 can leave out nothing, unqualified names, or those and one namespace. */
export function isExpressible({ except, namespaces }: NamespaceConstraint): boolean {
  return !except || namespaces.length === 0 || (namespaces.length <= 2 && namespaces.includes(''));
}

function complement({ except, namespaces }: NamespaceConstraint): NamespaceConstraint {
  return { except: !except, namespaces };
}
