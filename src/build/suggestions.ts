/** What a name that resolves to nothing was meant to be. */
import { vocabularyOf } from '../diagnostics/hints/names.js';
import type { Vocabulary } from '../diagnostics/hints/spelling.js';
import { didYouMean } from '../diagnostics/hints/values.js';
import type { Phrase } from '../diagnostics/problem.js';
import { builtInType, builtInTypes } from '../model/builtins.js';
import { XSD_NAMESPACE, type QName } from '../model/names.js';
import type { SchemaNode } from './node.js';
import type { SymbolSpace, SymbolTable } from './symbols.js';

const TYPES_OF_1_1 = ['anyAtomicType', 'dateTimeStamp', 'dayTimeDuration', 'error', 'yearMonthDuration'];

const vocabularies = new WeakMap<ReadonlyMap<QName, SchemaNode>, Vocabulary<QName>>();

export function builtInHint({ localName }: QName): Phrase {
  return { key: 'hint/schema-built-in', params: { name: localName } };
}

export function suggestionFor(name: QName, space: SymbolSpace, symbols: SymbolTable): Phrase | undefined {
  const { namespace, localName } = name;
  if (space === 'type' && builtInType(localName)) return builtInHint(name);
  if (space === 'type' && namespace === XSD_NAMESPACE && TYPES_OF_1_1.includes(localName))
    return { key: 'hint/schema-1.1' };

  const vocabulary = namesIn(space, symbols);
  const [namesake] = vocabulary.exactly(localName);
  if (namesake) {
    const key = namesake.namespace ? 'hint/schema-in-namespace' : 'hint/schema-in-no-namespace';
    return { key, params: { name: localName, namespace: namesake.namespace } };
  }
  const near = vocabulary.nearest(localName, (other) => other.namespace === namespace);
  return didYouMean(near.map((other) => other.localName));
}

function namesIn(space: SymbolSpace, { spaces }: SymbolTable): Vocabulary<QName> {
  let vocabulary = vocabularies.get(spaces[space]);
  if (!vocabulary) {
    const builtIn = space === 'type' ? builtInTypes().map(({ name }) => name!) : [];
    vocabularies.set(spaces[space], (vocabulary = vocabularyOf([...spaces[space].keys(), ...builtIn])));
  }
  return vocabulary;
}
