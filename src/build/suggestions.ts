/** What a name that resolves to nothing was meant to be. */
import { vocabularyOf } from '../diagnostics/hints/names.js';
import { didYouMean } from '../diagnostics/hints/values.js';
import { memoize } from '../diagnostics/memoize.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import { builtInType, builtInTypes } from '../model/builtins.js';
import { type QName } from '../model/names.js';
import type { SchemaNode } from './node.js';
import type { SymbolSpace, SymbolTable } from './symbols.js';

type Definitions = ReadonlyMap<QName, SchemaNode>;

const namesIn = memoize((definitions: Definitions) => vocabularyOf([...definitions.keys()]));
const typeNamesIn = memoize((types: Definitions) =>
  vocabularyOf([...types.keys(), ...builtInTypes().map(({ name }) => name!)]),
);

export function builtInHint({ localName }: QName): MessageDraft {
  return { key: 'hint/schema-built-in', params: { name: localName } };
}

export function suggestionFor(
  name: QName,
  space: SymbolSpace,
  symbols: SymbolTable,
): MessageDraft | undefined {
  const { namespace, localName } = name;
  if (space === 'type' && builtInType(localName)) return builtInHint(name);

  const vocabulary = (space === 'type' ? typeNamesIn : namesIn)(symbols.spaces[space]);
  const [sameLocalName] = vocabulary.exactly(localName);
  if (sameLocalName) {
    const key = sameLocalName.namespace ? 'hint/schema-in-namespace' : 'hint/schema-in-no-namespace';
    return { key, params: { name: localName, namespace: sameLocalName.namespace } };
  }
  const near = vocabulary.nearest(localName, (other) => other.namespace === namespace);
  return didYouMean(near.map((other) => other.localName));
}
