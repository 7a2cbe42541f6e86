/** Finds what `asElement` and `asType` name. */
import { vocabularyOf } from '../../diagnostics/hints/names.js';
import { clarkName, parseClarkName, XSD_NAMESPACE } from '../../model/names.js';
import type { Declarations, TableElement, TableType } from './declarations.js';
import { matchesStep, parsePath, unmatchedStep } from './path.js';

/** The elements at a path, one for each name. A path may end in `*`, or in the head of a substitution group. */
export function findElements(declarations: Declarations, path: string): TableElement[] {
  let candidates = [...declarations.globalElements.values()];
  let matched: TableElement[] = [];
  for (const [index, step] of parsePath(path).entries()) {
    if (index > 0) candidates = childrenOf(matched, declarations);
    if (step.descendant) candidates = withDescendants(candidates, declarations);
    matched = candidates.filter(({ name }) => matchesStep(step, name));
    if (matched.length > 0) continue;
    throw unmatchedStep(
      step,
      candidates.map(({ name }) => name),
    );
  }

  const byName = new Map<string, TableElement>();
  for (const element of matched) {
    const name = clarkName(element.name);
    const namesake = byName.get(name) ?? element;
    if (namesake.type !== element.type) {
      throw new RangeError(
        `The path '${path}' is ambiguous: it leads to elements '${name}' of different types. Give more of its steps, or use asType.`,
      );
    }
    byName.set(name, namesake);
  }
  return [...byName.values()];
}

/** With those of derived types, which `xsi:type` may name. Global elements count only if no other has the name. */
function childrenOf(parents: readonly TableElement[], declarations: Declarations): TableElement[] {
  const declared = new Set(parents.map(({ type }) => type));
  const isDerived = ({ ancestry }: TableType) =>
    ancestry.some((ancestor) => declared.has(ancestor) && ancestor !== declarations.anyType);
  const named = [...declarations.namedTypes.values()].map((address) => declarations.type(address));
  const types = [...[...declared].map((address) => declarations.type(address)), ...named.filter(isDerived)];
  const children = new Map(types.flatMap((type) => type.children).map((child) => [child.address, child]));
  if (!types.some(({ hasWildcard }) => hasWildcard)) return [...children.values()];

  const names = new Set([...children.values()].map(({ name }) => clarkName(name)));
  const globals = [...declarations.globalElements].flatMap(([name, global]) =>
    names.has(name) ? [] : global,
  );
  return [...children.values(), ...globals];
}

function withDescendants(elements: TableElement[], declarations: Declarations): TableElement[] {
  const found = new Map<number, TableElement>();
  for (let newest = elements; newest.length > 0;) {
    for (const element of newest) found.set(element.address, element);
    newest = childrenOf(newest, declarations).filter(({ address }) => !found.has(address));
  }
  return [...found.values()];
}

/** `wanted` is `{namespace}name`, a local name that is unique, or `xs:name` for a built-in type. */
export function findType(declarations: Declarations, wanted: string): TableType {
  const { namedTypes } = declarations;
  const names = [...namedTypes.keys()].map(parseClarkName);
  const own = names.filter(({ namespace, localName }) => localName === wanted && namespace !== XSD_NAMESPACE);
  const exact = namedTypes.get(wanted.replace(/^\{\}/, ''));
  if (!exact && own.length > 1) {
    throw new RangeError(`The type '${wanted}' is ambiguous. Name one of ${own.map(clarkName).join(', ')}.`);
  }
  const name = own[0] ?? { namespace: XSD_NAMESPACE, localName: wanted.replace(/^xsd?:/, '') };
  const address = exact ?? namedTypes.get(clarkName(name));
  if (address) return declarations.type(address);

  const near = vocabularyOf(names).nearest(wanted.replace(/^.*[:}]/, ''));
  const hint = near.length ? ` Did you mean ${near.map((it) => `'${clarkName(it)}'`).join(' or ')}?` : '';
  throw new RangeError(`The schema has no type '${wanted}'.${hint}`);
}
