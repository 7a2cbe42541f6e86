import type { SchemaDocument, SchemaLink } from '../load/documents.js';
import type { QName } from '../model/names.js';
import type { SchemaNode } from './node.js';

/** Names clash only within one of these. */
export type SymbolSpace = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

export function symbolSpaceOf({ name }: SchemaNode): SymbolSpace {
  return name === 'simpleType' || name === 'complexType' ? 'type' : (name as SymbolSpace);
}

/** The top-level definitions of all documents. */
export class SymbolTable {
  /** What each name means, once redefinitions have taken their places. */
  readonly spaces: Record<SymbolSpace, Map<QName, SchemaNode>> = {
    type: new Map(),
    element: new Map(),
    attribute: new Map(),
    group: new Map(),
    attributeGroup: new Map(),
    notation: new Map(),
  };
  /** All of them in document order, duplicates and replaced ones too. */
  readonly definitions: SchemaNode[] = [];
  /** The definitions that a redefinition has replaced. */
  readonly replaced = new Set<SchemaNode>();
  /** From the place where a redefinition names itself to what it replaces, if that was found. */
  readonly selfReferences = new Map<SchemaNode, SchemaNode | undefined>();
  /** From a redefined group that does not name itself, and so must be a restriction, to what it replaces. */
  readonly restrictions = new Map<SchemaNode, SchemaNode>();
  /** The namespaces that each document may refer to. */
  readonly visibleNamespaces = new Map<SchemaDocument, ReadonlySet<string>>();
  /** By namespace, the links that led to no document. */
  readonly brokenLinks = new Map<string, SchemaLink>();
}
