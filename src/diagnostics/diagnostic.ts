import type { Position } from '../model/position.js';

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
}
