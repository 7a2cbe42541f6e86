/** Paths that select elements: `/Document/Stmt/Ntry`, `//Ntry`, `/{urn:shop}order/*`. */
import type { NameTest } from '../../model/components.js';
import { parseClarkName, type QName } from '../../model/names.js';

export interface Step extends NameTest {
  readonly text: string;
  /** It follows `//`. */
  readonly descendant: boolean;
}

/** A prefix belongs to a document and not to a path, so it is passed over. */
const STEP = /(\/\/?)(?:[^\s/{}:[\]@*]+:)?((?:\{[^}]*\})?(?:\*|[^\s/{}:[\]@*]+))/gy;

const MAX_NAMED = 20;

export function parsePath(path: string): Step[] {
  const matches = typeof path === 'string' ? [...path.matchAll(STEP)] : [];
  if (matches.length === 0 || matches.map(([whole]) => whole).join('') !== path) {
    throw new RangeError(
      `The path must be element names such as '/order/item' or '//item', but it is '${path}'.`,
    );
  }
  return matches.map(([, slashes, text]) => {
    const { namespace, localName } = parseClarkName(text!);
    return {
      text: text!,
      descendant: slashes === '//',
      namespace: text!.startsWith('{') ? namespace : undefined,
      localName: localName === '*' ? undefined : localName,
    };
  });
}

export function matchesStep(step: Step, { namespace, localName }: QName): boolean {
  return (step.localName ?? localName) === localName && (step.namespace ?? namespace) === namespace;
}

/** From the indexes of the steps that an element could match to those that its children can. The last is a match. */
export function stepsAfter(name: QName, indexes: readonly number[], steps: readonly Step[]): number[] {
  const next = new Set<number>();
  for (const index of indexes) {
    const step = steps[index]!;
    if (step.descendant) next.add(index);
    if (matchesStep(step, name)) next.add(index + 1);
  }
  return [...next];
}

/** `candidates` are the elements that the schema has in the step's place. */
export function unmatchedStep({ text }: Step, candidates: readonly QName[]): RangeError {
  const names = [...new Set(candidates.map(({ localName }) => `'${localName}'`))];
  const known = names.length > 0 && names.length <= MAX_NAMED ? ` It has ${names.join(', ')}.` : '';
  return new RangeError(`The schema has no element '${text}' at that point of the path.${known}`);
}
