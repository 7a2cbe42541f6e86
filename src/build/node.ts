import type { SchemaDocument, XmlElement } from '../load/documents.js';
import type { Annotated, Derivation } from '../model/components.js';
import type { Position } from '../model/position.js';

/** An element of a schema document whose structure has been checked. What was faulty is left out. */
export interface SchemaNode {
  /** Its local name in the XML Schema namespace. */
  readonly name: string;
  /** The valid ones, with white space collapsed where their type says so. */
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** Without annotations. */
  readonly children: readonly SchemaNode[];
  /** The content of each `xs:documentation`, as written. */
  readonly documentationMarkup: readonly string[] | undefined;
  /** Something was left out, so it may not say what its author meant. */
  readonly damaged: boolean;
  readonly xml: XmlElement;
  readonly document: SchemaDocument;
  /** The `xs:schema` whose defaults apply: its own, or inside `xs:override` that of the overridden document. */
  readonly schema: SchemaNode | undefined;
}

/** A component while it is being built. */
export type Writable<Component> = { -readonly [Key in keyof Component]: Component[Key] };

export function childNamed(node: SchemaNode, name: string): SchemaNode | undefined {
  return node.children.find((child) => child.name === name);
}

/** Where the attribute stands, or without it the element. */
export function positionOf({ xml }: Pick<SchemaNode, 'xml'>, attribute?: string): Position {
  const found = xml.attributes.find(({ localName, namespace }) => localName === attribute && !namespace);
  return (found ?? xml).position;
}

export function annotationOf({ xml, documentationMarkup }: SchemaNode): Annotated {
  return { position: xml.position, documentationMarkup };
}

export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

export function tokensOf(list: string | undefined): string[] {
  return list ? list.split(' ') : [];
}

/** The value of a non-negative integer. However large, it stays below `unbounded`. */
export function countOf(digits: string): number {
  return Math.min(Math.abs(Number(digits)), Number.MAX_VALUE);
}

export const NO_DERIVATIONS: ReadonlySet<Derivation> = new Set();

/** `final` or `block`, or the document's default for it, as far as it is `relevant` to this component. */
export function derivationsOf(
  node: SchemaNode,
  attribute: 'final' | 'block',
  relevant: readonly Derivation[],
): ReadonlySet<Derivation> {
  const value =
    node.attributes[attribute] ??
    node.schema?.attributes[attribute === 'final' ? 'finalDefault' : 'blockDefault'];
  if (!value) return NO_DERIVATIONS;
  return new Set(value === '#all' ? relevant : relevant.filter((name) => tokensOf(value).includes(name)));
}

/** The namespace of a local element or attribute. */
export function localNamespaceOf(node: SchemaNode): string {
  if (node.attributes.targetNamespace !== undefined) return node.attributes.targetNamespace;
  const form =
    node.attributes.form ??
    node.schema?.attributes[node.name === 'element' ? 'elementFormDefault' : 'attributeFormDefault'];
  return form === 'qualified' ? node.document.targetNamespace : '';
}
