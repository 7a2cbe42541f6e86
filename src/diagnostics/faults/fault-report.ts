import type { Fault } from '../../../assembly/layout/session.js';
import { clarkName, XML_NAMESPACE, type NamespaceContext, type QName } from '../../model/names.js';
import type { ComplexTypeNote, DeclarationNote, Note, SchemaNotes, WildcardNote } from '../../model/notes.js';
import type { Position } from '../../model/position.js';
import type { MessageDraft, DiagnosticDraft } from '../draft.js';

/** A model group within a content model. */
export interface Group {
  kind: 'sequence' | 'choice' | 'all';
  optional: boolean;
  /** It, or a group around it, may occur more than once. */
  repeats: boolean;
  depth: number;
  parent?: Group;
}

/** An element or a wildcard within a content model. */
export interface Leaf {
  note: DeclarationNote | WildcardNote;
  optional: boolean;
  minOccurs: number;
  maxOccurs: number;
  ordinal: number;
  /** For the wildcard of open content. */
  openContent?: 'interleave' | 'suffix';
  parent?: Group;
}

/** What the options for parts of documents, and for SOAP, have asked for. */
export interface PartDescription {
  /** The path of the option `only`, and its steps. */
  readonly only?: string;
  readonly steps?: readonly { readonly text: string }[];
  /** The elements that the root may be. */
  readonly roots?: readonly { readonly name: QName }[];
  readonly soap?: boolean;
}

/** A report of the core, read out of its memory. See `Report` for the fields. */
export interface FaultReport {
  fault: Fault;
  position: Position;
  related?: Position;
  path: string;
  /** The last name of the path, and the one before it. */
  element: string;
  parent: string;
  attribute: string;
  text: string;
  namespace: string;
  declaration?: Note;
  type?: Note;
  detail: number;
  expected: Leaf[];
  notes: SchemaNotes;
  /** The `root` option. */
  root?: QName;
  part?: PartDescription;
  /** The prefixes in scope. It can be called only while the core waits. */
  bindings(): NamespaceContext;
  /** The leaves of a type's content model, by address. It too can be called only while the core waits. */
  leavesOf(type: ComplexTypeNote): ReadonlyMap<number, Leaf>;
}

/** A draft that still lacks its place in the document. */
export type Description = Omit<DiagnosticDraft, 'position' | 'path' | 'element'>;

/** `Diagnostic.expected` holds no more than this. */
export const MAX_EXPECTED = 1000;

/** A name as the document would write it here, if it has a prefix for it. */
export function prefixed(
  { namespace, localName }: QName,
  bindings: NamespaceContext,
  isAttribute = false,
): string | undefined {
  if (namespace === (isAttribute ? '' : (bindings.get('') ?? ''))) return localName;
  if (namespace === XML_NAMESPACE) return `xml:${localName}`;
  for (const [prefix, uri] of bindings) if (prefix && uri === namespace) return `${prefix}:${localName}`;
  return undefined;
}

/** As `prefixed`, or else in Clark's notation. */
export function spell(name: QName, bindings: NamespaceContext, isAttribute = false): string {
  return prefixed(name, bindings, isAttribute) ?? clarkName(name);
}

/** The expanded form of the name that the report is about. */
export function nameOf({ namespace }: FaultReport, written: string): QName {
  return { namespace, localName: written.slice(written.indexOf(':') + 1) };
}

/** Where the schema has a component, unless it is built in. */
export function placeOf(
  note: Note | undefined,
  key: MessageDraft['key'],
  params: MessageDraft['params'],
): NonNullable<DiagnosticDraft['related']> {
  return note?.position ? [{ key, params, position: { ...note.position } }] : [];
}

export function hintsOf(...hints: (MessageDraft | false | undefined)[]): { hints: MessageDraft[] } {
  return { hints: hints.filter((hint) => typeof hint === 'object') };
}
