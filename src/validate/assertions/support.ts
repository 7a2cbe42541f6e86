/** How validation reaches XPath without importing it, so that a schema of XSD 1.0 never loads the engine. */
import type { Core, XPathListener } from '../../../bindings/core.js';
import type { Description, FaultReport } from '../../diagnostics/faults/fault-report.js';
import type { NamespaceContext, QName } from '../../model/names.js';
import type { SchemaNotes } from '../../model/notes.js';
import type { Limits } from '../../xml/limits.js';

/** Evaluates a schema's XPath for one document. */
export interface DocumentXPath extends XPathListener {
  /** Nothing, unless one of its own answers has caused the fault. */
  describe(report: FaultReport): Description | undefined;
  /** Once it is, the document ends at the next fault. */
  readonly isOverLimit: boolean;
  close(): void;
}

/** An element as its type alternatives see it. */
export interface Candidate {
  readonly name: QName & { readonly prefix?: string };
  /** Its own, and those that it inherits and does not hide. */
  readonly attributes: Iterable<readonly [name: Candidate['name'], value: string]>;
  readonly namespaces?: () => NamespaceContext;
  readonly baseUri?: string;
}

export interface SchemaXPath {
  open(core: Core, limits: Limits, file: string | undefined): DocumentXPath;
  /** The index of the first of an element's alternatives that applies, or else their count. */
  chooseAlternative(element: number, candidate: Candidate, limits: Limits): number;
}

/** What `./index.ts` exports. */
export interface XPathSupport {
  forSchema(notes: SchemaNotes): SchemaXPath;
}
