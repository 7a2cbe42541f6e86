/** The XPath tests that a type of XSD 1.1 puts on its elements and values. */
import type { TypeDefinition, XPathExpression } from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { documentationOf } from './documentation.js';
import { literal, paragraph, table, type Block, type Span } from './page.js';

const STRING_OR_SPACE = /("[^"]*"|'[^']*')|\s+/g;

/** On one line. White space inside a string stays as it is. */
export function testOf({ xpath }: XPathExpression): Span {
  return literal(xpath.replace(STRING_OR_SPACE, (_, string?: string) => string ?? ' ').trim());
}

/** Those of the value come first, as they are checked first. */
export function assertionsOf(type: TypeDefinition): Block[] {
  const assertions = new Set([...(valueTypeOf(type)?.assertions ?? []), ...(type.assertions ?? [])]);
  const rows = [...assertions].map((assertion) => {
    const message = assertion.message ? [paragraph(assertion.message)] : [];
    return { cells: [[paragraph(testOf(assertion.test))], [...message, ...documentationOf(assertion)]] };
  });
  return table(['Must be true', 'Description'], rows);
}
