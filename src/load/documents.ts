/** What loading hands to building: parsed schema documents, and the links between them. */
import type { NamespaceContext, QName } from '../model/names.js';
import type { Position } from '../model/position.js';

export interface XmlAttribute extends QName {
  /** Normalised as XML says, with references expanded. */
  readonly value: string;
  readonly position: Position;
  /** Where the character at an index of `value` is written. */
  positionInValue(index: number): Position;
}

export interface XmlElement extends QName {
  /** Without namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Its own character data, joined; for `xs:documentation`, that of its descendants too. */
  readonly text: string;
  /** Its character data and its children, in order. */
  readonly content: readonly (string | XmlElement)[];
  /** Its content as written. */
  readonly markup: string;
  /** Its text is white space at most. */
  readonly isBlank: boolean;
  /** It is an `xs:annotation` of one bare `xs:documentation`, whose text it has in place of that child. */
  readonly isPlainAnnotation: boolean;
  readonly namespaces: NamespaceContext;
  readonly position: Position;
}

/** A file in one target namespace. A chameleon that is included into two namespaces is two of these. */
export interface SchemaDocument {
  /** The name that diagnostics show. */
  readonly file: string;
  /** The `xs:schema` element. */
  readonly root: XmlElement;
  /** Its own, or for a chameleon the one that it takes on. Empty for none. */
  readonly targetNamespace: string;
  readonly chameleon: boolean;
  readonly links: readonly SchemaLink[];
  /** In an inline schema of a WSDL: the definitions that another document has too, which are left out. */
  readonly repeatedDefinitions?: ReadonlySet<XmlElement>;
}

export interface SchemaLink {
  readonly kind: 'include' | 'import' | 'redefine' | 'override';
  readonly element: XmlElement;
  /** The namespace whose components it should supply. */
  readonly namespace: string;
  /** The `schemaLocation` as written. */
  readonly location?: string;
  /** Absent when nothing usable was found. */
  readonly target?: SchemaDocument;
}
