/**
 * XmlSerializer escapes the names that it is given: `unit price` as `unit_x0020_price`, and whatever looks like an
 * escape once more. So it must be given such a name decoded, and no input at all makes it write `a_x002e_b`.
 */
import { allElementsOf } from '../../plan/queries.js';
import type { Field, GenerationContext, Element, Named } from '../../toolkit.js';

const LOOKS_ESCAPED = /_x([\da-f]{4}|[\da-f]{8})_/i;
/** The common characters that no name may have, less the colon, at which an attribute's name would be split. */
const ALWAYS_ESCAPED = /[ -,/;-@[-^`{-~\u00a0-\u00b6\u00b8-\u00bf\u2010-\u20cf]/;
const ESCAPED_AT_START = /[\d.-]/;

/** What to tell XmlSerializer, so that it reads and writes this name. */
export function serializerName(localName: string): string {
  return localName.replace(/_x([\dA-F]{4})_/g, (escape, digits: string, offset: number) => {
    const character = String.fromCharCode(parseInt(digits, 16));
    const isEscaped = ALWAYS_ESCAPED.test(character) || (offset === 0 && ESCAPED_AT_START.test(character));
    return isEscaped ? character : escape;
  });
}

const isUnspellable = ({ xmlName }: { xmlName?: Element['xmlName'] }) =>
  xmlName !== undefined && LOOKS_ESCAPED.test(serializerName(xmlName.localName));

/** Makes the elements whose names XmlSerializer cannot write untyped, and returns them. Such attributes are removed. */
export function avoidUnspellableNames({ plan, warn }: GenerationContext): Element[] {
  const records = plan.records.filter(({ soapArray }) => !soapArray);
  const fields = records.flatMap(({ ownFields }) => ownFields);
  const roots = plan.roots.filter(({ type }) => type.kind === 'record');
  const elements = allElementsOf({ ...plan, roots, records }).filter(isUnspellable);
  for (const element of elements) element.type = { kind: 'any' };

  const isKept = (field: Field) => field.kind !== 'attribute' || !isUnspellable(field);
  // Unlike `removeFields`, this has readers refuse them and not drop them.
  for (const record of records) {
    for (const list of ['fields', 'ownFields', 'narrowed'] as const)
      record[list] = record[list].filter(isKept);
  }

  const substitutes = records.filter((record) => record.base && isUnspellable(record));
  const lost: Named[] = [...elements, ...fields.filter((field) => !isKept(field)), ...substitutes];
  if (lost[0]) warn({ key: 'generate-csharp-escape', params: { name: lost[0].label, count: lost.length } });
  return elements;
}
