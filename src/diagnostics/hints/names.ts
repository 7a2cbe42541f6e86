/** Hints for a name that the schema does not know, or knows in another namespace. */
import type { NamespaceContext, QName } from '../../model/names.js';
import type { SchemaNotes } from '../../model/notes.js';
import { prefixed } from '../faults/fault-report.js';
import { memoize } from '../memoize.js';
import type { MessageDraft } from '../draft.js';
import { Vocabulary } from './spelling.js';

export function vocabularyOf(names: readonly QName[]): Vocabulary<QName> {
  return new Vocabulary(names, ({ localName }) => localName);
}

/** The global elements that may stand in a document. */
export const rootsOf = memoize(({ roots }: SchemaNotes) => {
  const names = roots.filter(({ abstract }) => !abstract).map(({ name }) => name);
  const namespaces = [...new Set(names.map(({ namespace }) => namespace))];
  return { names, namespaces, vocabulary: vocabularyOf(names) };
});

/** The namespaces in which the schema declares anything. */
export const namespacesOf = memoize(
  ({ components }: SchemaNotes) =>
    new Set(components.map((note) => (note && 'name' in note ? note.name?.namespace : undefined))),
);

export function describeNamespace(namespace: string): MessageDraft {
  return namespace
    ? { key: 'phrase/in-namespace', params: { namespace } }
    : { key: 'phrase/in-no-namespace' };
}

/** A name for a message: as the document would write it, or else with its namespace in words. */
export function describeName(
  name: QName,
  bindings: NamespaceContext,
  isAttribute = false,
): string | MessageDraft {
  const params = { name: name.localName, namespace: describeNamespace(name.namespace) };
  return prefixed(name, bindings, isAttribute) ?? { key: 'phrase/name-in', params };
}

/** How to put a name into the namespace that it should have. */
export function namespaceHint(
  written: string,
  wanted: QName,
  bindings: NamespaceContext,
  isAttribute = false,
): MessageDraft {
  const { namespace, localName } = wanted;
  const text = prefixed(wanted, bindings, isAttribute);
  if (text !== undefined) return { key: 'hint/write', params: { text } };
  const prefix = written.slice(0, Math.max(written.indexOf(':'), 0));
  if (!namespace) return { key: prefix ? 'hint/namespace-none-prefixed' : 'hint/namespace-none' };
  if (prefix) return { key: 'hint/namespace-prefix', params: { prefix, namespace } };
  return {
    key: isAttribute ? 'hint/namespace-attribute' : 'hint/namespace-default',
    params: { namespace, name: localName },
  };
}
