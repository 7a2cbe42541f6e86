// Functions and Operators, sections 2, 11, 14 and 15.5.
import { XML_NAMESPACE } from '../../model/names.js';
import { convertedItem } from '../compile/convert.js';
import type { Run } from '../compile/code.js';
import { ANY_NODE, many, NODES, one, ONE_BOOLEAN, optional } from '../compile/sequence-types.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import { lexicalName, NodeKind, type NodeName } from '../tree/names.js';
import { NO_NODE, type Tree } from '../tree/tree.js';
import { invalidValue, parseQName } from '../values/cast.js';
import { QualifiedName, Textual, type Atomic } from '../values/items.js';
import { isNcName, normalizeSpace, splitQName } from '../values/text.js';
import { ANY_URI, BOOLEAN, NCNAME, QNAME, STRING, type AtomicType } from '../values/types.js';
import {
  define,
  manyOf,
  onContext,
  oneNode,
  oneString,
  optionalNode,
  optionalOf,
  optionalString,
  text,
} from './builtin.js';
import type { Library, Parameter } from './builtin.js';

const oneElement: Parameter<number> = (argument, scope, subject) =>
  convertedItem(
    argument,
    one({ kind: 'node', test: { nodeKind: NodeKind.Element } }),
    scope,
    subject,
  ) as Run<number>;

/** The value of `xml:lang`, `xml:base` or the like on this very node. */
export function xmlAttribute(node: number, localName: string, tree: Tree): string | undefined {
  for (let attribute = tree.firstChild(node) - 1; attribute > node; attribute--) {
    const name = tree.name(attribute)!;
    if (name.localName === localName && name.namespace === XML_NAMESPACE) return tree.stringValue(attribute);
  }
  return undefined;
}

function hasLanguage({ tree }: DynamicContext, wanted: string, node: number): boolean {
  for (; node !== NO_NODE; node = tree.parents[node]!) {
    const language = xmlAttribute(node, 'lang', tree);
    if (language !== undefined) return `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
  }
  return false;
}

/** The elements by their `xml:id`, which is the only kind of ID that an untyped tree has. */
function findByIds(context: DynamicContext, references: readonly Atomic[], node: number): number[] {
  const { tree } = context;
  const root = documentOf(node, tree);
  const wanted = new Set(
    references.flatMap((list) => normalizeSpace(String(list)).split(' ')).filter(isNcName),
  );
  const found: number[] = [];
  context.spend(tree.ends[root]! - root);
  for (let element = root; element < tree.ends[root]!; element++) {
    if (wanted.delete(normalizeSpace(xmlAttribute(element, 'id', tree) ?? ''))) found.push(element);
  }
  return found;
}

function documentOf(node: number, tree: Tree): number {
  const root = tree.root(node);
  return tree.kind(root) === NodeKind.Document ? root : fail('FODC0001', 'no-document-root');
}

function namePart(type: AtomicType, read: (name: NodeName) => string) {
  return onContext(
    define([optionalNode], one(type), ({ tree }, node) => {
      const name = node === undefined ? undefined : tree.name(node);
      const part = name ? read(name) : '';
      return type === STRING ? part : new Textual(type, part);
    }),
  );
}

function qualifiedNamePart(type: AtomicType, read: (name: QualifiedName) => string | undefined) {
  return define([optionalOf<QualifiedName>(QNAME)], optional(type), (_, name) => {
    const part = name && read(name);
    return part === undefined ? undefined : new Textual(type, part);
  });
}

const strings = manyOf(STRING);
const id = onContext(define([strings, oneNode], NODES, findByIds));

export const NODE_FUNCTIONS: Library = {
  name: namePart(STRING, lexicalName),
  'local-name': namePart(STRING, ({ localName }) => localName),
  'namespace-uri': namePart(ANY_URI, ({ namespace }) => namespace),
  'node-name': define([optionalNode], optional(QNAME), ({ tree }, node) => {
    const name = node === undefined ? undefined : tree.name(node);
    return name && new QualifiedName(QNAME, name.prefix, name.namespace, name.localName);
  }),
  nilled: define([optionalNode], optional(BOOLEAN), ({ tree, annotations }, node) =>
    node !== undefined && tree.kind(node) === NodeKind.Element
      ? (annotations?.isNilled(node) ?? false)
      : undefined,
  ),
  root: onContext(
    define([optionalNode], optional(ANY_NODE), ({ tree }, node) =>
      node === undefined ? undefined : tree.root(node),
    ),
  ),
  lang: onContext(define([text, oneNode], ONE_BOOLEAN, hasLanguage)),
  id,
  'element-with-id': id,
  // Only validation makes a node an IDREF, and the tree of an assertion has no document node.
  idref: onContext(
    define([manyOf(STRING), oneNode], NODES, ({ tree }, _, node) => {
      documentOf(node, tree);
      return [];
    }),
  ),

  QName: define([text, oneString], one(QNAME), (_, namespace, name) => {
    const [prefix, localName] = splitQName(name) ?? invalidValue(name, QNAME, 'FOCA0002');
    if (prefix && !namespace) invalidValue(name, QNAME, 'FOCA0002');
    return new QualifiedName(QNAME, prefix, namespace, localName);
  }),
  'resolve-QName': define([optionalString, oneElement], optional(QNAME), ({ tree }, name, element) =>
    name === undefined ? undefined : parseQName(name, QNAME, tree.namespacesInScope(element), 'FOCA0002'),
  ),
  'prefix-from-QName': qualifiedNamePart(NCNAME, ({ prefix }) => prefix || undefined),
  'local-name-from-QName': qualifiedNamePart(NCNAME, ({ localName }) => localName),
  'namespace-uri-from-QName': qualifiedNamePart(ANY_URI, ({ namespace }) => namespace),
  'namespace-uri-for-prefix': define([text, oneElement], optional(ANY_URI), ({ tree }, prefix, element) => {
    const namespace = tree.namespacesInScope(element).get(prefix);
    return namespace === undefined ? undefined : new Textual(ANY_URI, namespace);
  }),
  'in-scope-prefixes': define([oneElement], many(STRING), ({ tree }, element) => [
    ...tree.namespacesInScope(element).keys(),
  ]),
};

/** From XPath 3.0. */
export const LATER_NODE_FUNCTIONS: Library = {
  'has-children': onContext(
    define(
      [optionalNode],
      ONE_BOOLEAN,
      ({ tree }, node) => node !== undefined && tree.firstChild(node) < tree.ends[node]!,
    ),
  ),
  nilled: onContext(NODE_FUNCTIONS.nilled!),
  'node-name': onContext(NODE_FUNCTIONS['node-name']!),
};
