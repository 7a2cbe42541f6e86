// The functions that read the context, or that end the evaluation: sections 3, 4, 8, 15.5 and 16.
import { Code } from '../compile/code.js';
import { NOTHING, ON_CONTEXT, ON_ITEM } from '../compile/dependencies.js';
import {
  ANY_ITEM,
  ANY_NODE,
  ANYTHING,
  NODES,
  one,
  ONE_BOOLEAN,
  optional,
} from '../compile/sequence-types.js';
import { contextItem, wrongCount } from '../compile/convert.js';
import type { DynamicContext } from '../dynamic-context.js';
import { fail } from '../error.js';
import { NodeKind } from '../tree/names.js';
import { NO_NODE, type Tree } from '../tree/tree.js';
import { invalidValue } from '../values/cast.js';
import { integer } from '../values/decimal.js';
import { Textual, type QualifiedName } from '../values/items.js';
import { ANY_URI, INTEGER, QNAME, STRING } from '../values/types.js';
import { isAbsoluteUri, isUriReference, resolveUri } from '../values/uri.js';
import {
  CODEPOINT_COLLATION,
  define,
  items,
  omissible,
  onContext,
  oneString,
  optionalNode,
  optionalOf,
  optionalString,
} from './builtin.js';
import type { Builtin, Library } from './builtin.js';
import { xmlAttribute } from './nodes.js';

const OPTIONAL_URI = optional(ANY_URI);

const asUri = (uri: string | undefined) => (uri === undefined ? undefined : new Textual(ANY_URI, uri));

function ofFocus(read: (context: DynamicContext) => number): Builtin {
  const code = new Code(
    one(INTEGER),
    { ...ON_ITEM, position: true },
    {
      first(item, context) {
        contextItem(item);
        return integer(read(context));
      },
    },
  );
  return { arity: [0, 0], compile: () => code };
}

function withBaseUri(make: (baseUri: string | undefined) => Builtin): Builtin {
  return {
    arity: make(undefined).arity,
    usesBaseUri: true,
    compile: (args, scope, subject) => make(scope.host.baseUri).compile(args, scope, subject),
  };
}

function resolve(reference: string, base: string | undefined): string {
  if (!isUriReference(reference)) invalidValue(reference, ANY_URI, 'FORG0002');
  if (isAbsoluteUri(reference)) return reference;
  if (base === undefined) fail('FONS0005', 'no-base-uri', { uri: reference });
  if (!isUriReference(base) || !isAbsoluteUri(base) || base.includes('#'))
    invalidValue(base, ANY_URI, 'FORG0002');
  return resolveUri(reference, base);
}

function findDocument(context: DynamicContext, uri: string, base: string | undefined): number | undefined {
  if (!isUriReference(uri)) invalidValue(uri, ANY_URI, 'FODC0005');
  return context.findDocument(base === undefined ? uri : resolveUri(uri, base));
}

function baseUriOf(node: number, tree: Tree): string | undefined {
  if (tree.kind(node) === NodeKind.Namespace) return undefined;
  const references: string[] = [];
  for (; node !== NO_NODE; node = tree.parents[node]!) {
    const reference = tree.documentUris.get(node) ?? xmlAttribute(node, 'base', tree);
    if (reference !== undefined) references.push(reference);
  }
  return references.length === 0
    ? undefined
    : references.reduceRight((base, reference) => resolveUri(reference, base));
}

const noCollection: (...args: unknown[]) => never = () => fail('FODC0002', 'no-collection');

const raiseError = define(
  [omissible(optionalOf<QualifiedName>(QNAME)), omissible(oneString), omissible(items)],
  ANYTHING,
  (_, ...args) => {
    const [name, description] = args;
    if ((args as unknown[]).length === 1 && !name) wrongCount('error()', one(QNAME), 0);
    const code = name?.localName ?? 'FOER0000';
    fail(code, 'raised', { description: description ?? code });
  },
  { omissible: 3 },
);

export const CONTEXT_FUNCTIONS: Library = {
  position: ofFocus(({ position }) => position),
  last: ofFocus(({ size }) => size),
  error: raiseError,
  // There is nowhere to write a trace to.
  trace: define([items, oneString], ANYTHING, (_, value) => value),
  'default-collation': define([], one(STRING), () => CODEPOINT_COLLATION),
  'static-base-uri': withBaseUri((baseUri) => define([], OPTIONAL_URI, () => asUri(baseUri))),
  'resolve-uri': withBaseUri((baseUri) =>
    define(
      [optionalString, omissible(oneString)],
      OPTIONAL_URI,
      (_, reference, base = baseUri) =>
        reference === undefined ? undefined : asUri(resolve(reference, base)),
      { omissible: 1 },
    ),
  ),
  'base-uri': onContext(
    define([optionalNode], OPTIONAL_URI, ({ tree }, node) =>
      node === undefined ? undefined : asUri(baseUriOf(node, tree)),
    ),
  ),
  'document-uri': define([optionalNode], OPTIONAL_URI, ({ tree }, node) =>
    asUri(tree.documentUris.get(node ?? NO_NODE)),
  ),
  doc: withBaseUri((baseUri) =>
    define(
      [optionalString],
      optional(ANY_NODE),
      (context, uri) =>
        uri === undefined
          ? undefined
          : (findDocument(context, uri, baseUri) ?? fail('FODC0002', 'no-document', { uri })),
      { depends: ON_CONTEXT },
    ),
  ),
  'doc-available': withBaseUri((baseUri) =>
    define(
      [optionalString],
      ONE_BOOLEAN,
      (context, uri) => uri !== undefined && findDocument(context, uri, baseUri) !== undefined,
      { depends: ON_CONTEXT },
    ),
  ),
  collection: define([omissible(optionalString)], NODES, noCollection, {
    omissible: 1,
  }),
};

/** XSLT's `current()`. To the rewrites it is a variable that the host sets. */
export const CURRENT: Builtin = {
  arity: [0, 0],
  compile: () =>
    new Code(
      one(ANY_ITEM),
      { ...NOTHING, locals: [CURRENT] },
      { first: (_, { current }) => contextItem(current) },
    ),
};
