/** Wildcards as sets of namespaces, less the names that XSD 1.1 lets them rule out. */
import type { DisallowedName, NamespaceConstraint } from './components.js';
import { clarkName, type QName } from './names.js';

/** Whether a wildcard admits names of a namespace. */
export function allowsNamespace({ except, namespaces }: NamespaceConstraint, namespace: string): boolean {
  return namespaces.includes(namespace) !== except;
}

/** Wildcard allows Expanded Name. It leaves out `##defined` and `##definedSibling`, which depend on the schema. */
export function allowsName(wildcard: NamespaceConstraint, name: QName): boolean {
  return allowsNamespace(wildcard, name.namespace) && !disallows(wildcard, name);
}

/** Whether `notQName` lists the name or the keyword. */
export function disallows({ disallowedNames }: NamespaceConstraint, name: DisallowedName): boolean {
  return disallowedNames?.some((other) => isSameName(other, name)) ?? false;
}

/** What both wildcards admit. */
export function wildcardIntersection(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  const shared = intersectNamespaces(a, b);
  const isStillNeeded = (name: DisallowedName) =>
    typeof name === 'string' || allowsNamespace(shared, name.namespace);
  return withDisallowedNames(shared, disallowedByEither(a, b).filter(isStillNeeded));
}

/** What either wildcard admits. */
export function wildcardUnion(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  const namespaces = complement(intersectNamespaces(complement(a), complement(b)));
  const isRefusedByBoth = (name: DisallowedName) => refuses(a, name) && refuses(b, name);
  return withDisallowedNames(namespaces, disallowedByEither(a, b).filter(isRefusedByBoth));
}

/** A namespace has endless names, so disallowed ones cannot keep two wildcards apart. */
export function wildcardsOverlap(a: NamespaceConstraint, b: NamespaceConstraint): boolean {
  const { except, namespaces } = intersectNamespaces(a, b);
  return except || namespaces.length > 0;
}

/** Whether the second wildcard admits all that the first does. */
export function isWildcardSubset(subset: NamespaceConstraint, superset: NamespaceConstraint): boolean {
  if (wildcardsOverlap(subset, complement(superset))) return false;
  return superset.disallowedNames?.every((name) => refuses(subset, name)) ?? true;
}

/** XSD 1.0 can leave out nothing, unqualified names, or those and one namespace. */
export function isExpressible({ except, namespaces }: NamespaceConstraint): boolean {
  return !except || namespaces.length === 0 || (namespaces.length <= 2 && namespaces.includes(''));
}

function intersectNamespaces(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  if (a.except && b.except) {
    return { except: true, namespaces: [...new Set([...a.namespaces, ...b.namespaces])] };
  }
  const [list, other] = a.except ? [b, a] : [a, b];
  const named = new Set(other.namespaces);
  return { except: false, namespaces: list.namespaces.filter((name) => named.has(name) !== other.except) };
}

function complement({ except, namespaces }: NamespaceConstraint): NamespaceConstraint {
  return { except: !except, namespaces };
}

function refuses(wildcard: NamespaceConstraint, name: DisallowedName): boolean {
  return typeof name === 'string' ? disallows(wildcard, name) : !allowsName(wildcard, name);
}

function isSameName(a: DisallowedName, b: DisallowedName): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.localName === b.localName && a.namespace === b.namespace;
}

function disallowedByEither(a: NamespaceConstraint, b: NamespaceConstraint): DisallowedName[] {
  const names = [...(a.disallowedNames ?? []), ...(b.disallowedNames ?? [])];
  return [
    ...new Map(names.map((name) => [typeof name === 'string' ? name : clarkName(name), name])).values(),
  ];
}

function withDisallowedNames(
  namespaces: NamespaceConstraint,
  disallowedNames: DisallowedName[],
): NamespaceConstraint {
  return disallowedNames.length > 0 ? { ...namespaces, disallowedNames } : namespaces;
}
