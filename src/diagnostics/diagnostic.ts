import type { Position } from '../model/position.js';

/** An error or a warning about a document, a schema or rules. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** The spec's name for the broken rule (`cvc-maxLength-valid`), or `xml-…`, `load-…`, `limit-…`. */
  code: string;
  message: string;
  position: Position;
  /** The open elements, as written: `/Invoice/cac:InvoiceLine/cbc:ID`. */
  path?: string;
  element?: string;
  attribute?: string;
  expected?: string[];
  actual?: string;
  /** A link to the rule. */
  specRef?: string;
  hints?: string[];
  related?: { message: string; position: Position }[];
  /** The Schematron assertion that it comes from. */
  schematron?: SchematronFinding;
}

/** What a diagnostic tells of the Schematron assert or report that gave it. */
export interface SchematronFinding {
  kind: 'assert' | 'report';
  id?: string;
  /** As written, with abstract patterns' parameters filled in. */
  test: string;
  flag?: string;
  role?: string;
  /** `/Q{urn:x}Invoice[1]/Q{urn:y}Line[2]/@id` */
  location: string;
  /** The diagnostics that the assertion refers to. Their texts are the `hints` too. */
  diagnostics?: { id: string; text: string; language?: string }[];
  properties?: { id: string; text: string; role?: string; scheme?: string }[];
}
