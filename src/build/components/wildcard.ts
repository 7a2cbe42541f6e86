/** `xs:any` and `xs:anyAttribute`. */
import type { DisallowedName, NamespaceConstraint, Wildcard } from '../../model/components.js';
import { allowsNamespace } from '../../model/wildcards.js';
import type { BuildContext } from '../context.js';
import { annotationOf, tokensOf, type SchemaNode, type Writable } from '../node.js';
import { expandName } from '../references.js';

export function buildWildcard(context: BuildContext, node: SchemaNode): Wildcard {
  const wildcard: Writable<Wildcard> = {
    kind: 'wildcard',
    ...namespaceConstraint(node),
    processContents: (node.attributes.processContents ?? 'strict') as Wildcard['processContents'],
    ...annotationOf(node),
  };
  if (node.attributes.notQName) wildcard.disallowedNames = readDisallowedNames(context, node, wildcard);
  return wildcard;
}

function namespaceConstraint({ attributes, document }: SchemaNode): NamespaceConstraint {
  const { namespace = '##any', notNamespace } = attributes;
  const target = document.targetNamespace;
  if (notNamespace !== undefined) return { except: true, namespaces: readNamespaces(notNamespace, target) };
  if (namespace === '##any') return { except: true, namespaces: [] };
  if (namespace === '##other') return { except: true, namespaces: target === '' ? [''] : [target, ''] };
  return { except: false, namespaces: readNamespaces(namespace, target) };
}

function readNamespaces(list: string, target: string): string[] {
  const listed = tokensOf(list).map((item) => {
    if (item === '##local') return '';
    return item === '##targetNamespace' ? target : item;
  });
  return [...new Set(listed)];
}

function readDisallowedNames(context: BuildContext, node: SchemaNode, wildcard: Wildcard): DisallowedName[] {
  const names = new Set<DisallowedName>();
  for (const written of tokensOf(node.attributes.notQName)) {
    const name =
      written === '##defined' || written === '##definedSibling'
        ? written
        : expandName(context, node, written);
    if (!name) {
      context.fail(node, 'src-qname', { name: written, prefix: written.split(':')[0]! }, 'notQName');
    } else if (typeof name === 'object' && !allowsNamespace(wildcard, name.namespace)) {
      context.fail(node, 'w-props-correct.4', { name: written }, 'notQName');
    } else {
      names.add(name);
    }
  }
  // Comparing two wildcards compares each name of one with each of the other.
  context.spend(node, names.size ** 2);
  return [...names];
}

const STRICTNESS = { skip: 0, lax: 1, strict: 2 };

export function isLaxerThan(a: Wildcard, b: Wildcard): boolean {
  return STRICTNESS[a.processContents] < STRICTNESS[b.processContents];
}
