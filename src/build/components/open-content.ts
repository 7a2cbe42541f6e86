/** `xs:openContent` and `xs:defaultOpenContent`. */
import type { OpenContent } from '../../model/components.js';
import { wildcardUnion } from '../../model/wildcards.js';
import type { BuildContext } from '../context.js';
import { childNamed, isTrue, type SchemaNode } from '../node.js';
import { buildWildcard } from './wildcard.js';

/** The open content of a type: what it or its document says, joined with what it inherits by extension. */
export function openContentFor(
  context: BuildContext,
  body: SchemaNode,
  isEmpty: boolean,
  inherited: OpenContent | undefined,
): OpenContent | undefined {
  const node = childNamed(body, 'openContent') ?? defaultFor(body, isEmpty);
  const own = node && buildOpenContent(context, node);
  if (!own || !inherited) return own ?? inherited;
  if (inherited.mode === 'interleave' && own.mode === 'suffix')
    context.fail(node, 'cos-ct-extends.1.4.3.2.2.3', {}, 'mode');
  const { disallowedNames, ...namespaces } = wildcardUnion(own.wildcard, inherited.wildcard);
  return { mode: own.mode, wildcard: { ...own.wildcard, ...namespaces, disallowedNames } };
}

const defaults = new WeakMap<SchemaNode, SchemaNode | undefined>();

function defaultFor({ schema }: SchemaNode, isEmpty: boolean): SchemaNode | undefined {
  if (!schema) return undefined;
  if (!defaults.has(schema)) defaults.set(schema, childNamed(schema, 'defaultOpenContent'));
  const node = defaults.get(schema);
  return isEmpty && !isTrue(node?.attributes.appliesToEmpty) ? undefined : node;
}

export function buildOpenContent(context: BuildContext, node: SchemaNode): OpenContent | undefined {
  const { mode = 'interleave' } = node.attributes;
  const any = childNamed(node, 'any');
  if (mode === 'none') {
    if (any) context.report(any, 'src-ct.4/open-content');
    return undefined;
  }
  if (!any && !node.damaged) context.fail(node, 'src-ct.3');
  return any && { mode: mode as OpenContent['mode'], wildcard: buildWildcard(context, any) };
}
