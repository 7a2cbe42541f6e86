import type { Fault } from '../../../assembly/layout/session.js';
import { XML_NAMESPACE, type NamespaceContext, type QName } from '../../model/names.js';
import type { DeclarationNote, Note, SchemaNotes, WildcardNote } from '../../model/notes.js';
import type { Position } from '../../model/position.js';
import type { Problem } from '../problem.js';

/** A report of the core, read out of its memory. See `Report` for the fields. */
export interface Finding {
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
  expected: (DeclarationNote | WildcardNote)[];
  notes: SchemaNotes;
  /** The `root` option. */
  root?: QName;
  /** The prefixes in scope. It can be called only while the core waits. */
  bindings(): NamespaceContext;
}

/** A problem, but for its place. */
export type Description = Omit<Problem, 'position' | 'path' | 'element'>;

/** A name as the document would write it here, or in Clark's notation if it has no prefix for it. */
export function spell(
  { namespace, localName }: QName,
  bindings: NamespaceContext,
  isAttribute = false,
): string {
  if (namespace === (isAttribute ? '' : (bindings.get('') ?? ''))) return localName;
  if (namespace === XML_NAMESPACE) return `xml:${localName}`;
  for (const [prefix, uri] of bindings) if (prefix && uri === namespace) return `${prefix}:${localName}`;
  return `{${namespace}}${localName}`;
}
