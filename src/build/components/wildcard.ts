/** `xs:any` and `xs:anyAttribute`. */
import type { NamespaceConstraint, Wildcard } from '../../model/components.js';
import { annotationOf, tokensOf, type SchemaNode } from '../node.js';

export function buildWildcard(node: SchemaNode): Wildcard {
  const { namespace = '##any', processContents = 'strict' } = node.attributes;
  return {
    kind: 'wildcard',
    ...namespaceConstraint(namespace, node.document.targetNamespace),
    processContents: processContents as Wildcard['processContents'],
    ...annotationOf(node),
  };
}

function namespaceConstraint(written: string, target: string): NamespaceConstraint {
  if (written === '##any') return { except: true, namespaces: [] };
  if (written === '##other') return { except: true, namespaces: target === '' ? [''] : [target, ''] };
  const listed = tokensOf(written).map((item) => {
    if (item === '##local') return '';
    return item === '##targetNamespace' ? target : item;
  });
  return { except: false, namespaces: [...new Set(listed)] };
}

const STRICTNESS = { skip: 0, lax: 1, strict: 2 };

export function isLaxerThan(a: Wildcard, b: Wildcard): boolean {
  return STRICTNESS[a.processContents] < STRICTNESS[b.processContents];
}
