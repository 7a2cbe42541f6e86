/** The functions that XSLT adds to XPath, apart from `current()`, which the engine has, and `key()`. */
import { XSD_NAMESPACE } from '../../model/names.js';
import {
  inDocumentOrder,
  isNode,
  parseType,
  raise,
  stringOf,
  XPathError,
  type DateTime,
  type Decimal,
  type Floating,
  type HostFunction,
  type Item,
  type Sequence,
  type SequenceType,
} from '../../xpath/index.js';
import { fail } from '../../xpath/error.js';
import { NUMERIC } from '../../xpath/values/types.js';
import type { Evaluation } from '../evaluation.js';
import { formatDate } from './format-date.js';
import { formatNumber } from './format-number.js';

export const DOCUMENT_FUNCTIONS = new Set(['doc', 'doc-available', 'document']);

const NAMESPACES = new Map([['xs', XSD_NAMESPACE]]);
const OPTIONAL_NUMBER: SequenceType = { item: { kind: 'atomic', type: NUMERIC }, min: 0, max: 1 };

/** Types are given as they are written in XPath. */
export function defineFunction(
  parameters: (string | SequenceType)[],
  result: string,
  call: (args: Sequence[], evaluation: Evaluation, item: Item | undefined) => Sequence,
  usesFocus = false,
): HostFunction {
  const typeOf = (type: string | SequenceType) =>
    typeof type === 'string' ? parseType(type, { namespaces: NAMESPACES }) : type;
  return { parameters: parameters.map(typeOf), result: typeOf(result), usesFocus, call };
}

/** `bases` are what a relative file name is tried against. */
export function xsltFunction(
  name: string,
  arity: number,
  bases: readonly string[],
): HostFunction | undefined {
  switch (`${name}#${arity}`) {
    case 'doc#1':
      return defineFunction(['xs:string?'], 'document-node()?', ([hrefs], evaluation) =>
        hrefs!.map((href) => openDocument(String(href), bases, evaluation)),
      );
    case 'doc-available#1':
      return defineFunction(['xs:string?'], 'xs:boolean', ([hrefs], { documents }) => [
        hrefs!.some((href) => typeof documents.open(String(href), bases) === 'number'),
      ]);
    case 'document#1':
    case 'document#2':
      return defineFunction(
        ['item()*', 'node()'].slice(0, arity),
        'document-node()*',
        ([hrefs, base], evaluation) => openDocuments(hrefs!, base?.[0], bases, evaluation),
      );
    case 'generate-id#0':
      return defineFunction([], 'xs:string', (_, __, item) => [idOf(contextNode(item))], true);
    case 'generate-id#1':
      return defineFunction(['node()?'], 'xs:string', ([nodes]) => [idOf(nodes![0] as number | undefined)]);
    case 'format-number#2':
      return defineFunction([OPTIONAL_NUMBER, 'xs:string'], 'xs:string', ([numbers, pictures]) => {
        const picture = String(pictures![0]);
        return [
          formatNumber(numbers![0] as Decimal | Floating | undefined, picture) ?? refuse(picture, name),
        ];
      });
  }
  const dateType = /^format-(date|time|dateTime)$/.exec(name)?.[1];
  if (dateType === undefined || (arity !== 2 && arity !== 5)) return undefined;
  const parameters = [`xs:${dateType}?`, 'xs:string', 'xs:string?', 'xs:string?', 'xs:string?'];
  return defineFunction(parameters.slice(0, arity), 'xs:string?', ([dates, pictures]) => {
    const picture = String(pictures![0]);
    return dates!.map((date) => formatDate(date as DateTime, picture) ?? refuse(picture, name));
  });
}

/** As `document()`: a name that a node holds is first tried against that node's own document. */
export function openDocuments(
  hrefs: Sequence,
  base: Item | undefined,
  bases: readonly string[],
  evaluation: Evaluation,
): readonly number[] {
  const roots = hrefs.map((href) => {
    const holder = base ?? href;
    const ownBase = isNode(holder) ? evaluation.documents.urlOf(holder) : undefined;
    return openDocument(stringOf(href, evaluation), [ownBase, ...bases], evaluation);
  });
  return inDocumentOrder(roots);
}

function openDocument(href: string, bases: readonly (string | undefined)[], evaluation: Evaluation): number {
  const found = evaluation.documents.open(href, bases);
  if (typeof found === 'number') return found;
  evaluation.generalErrors.add(found);
  raise(found);
}

export function contextNode(item: Item | undefined): number {
  return isNode(item) ? item : fail('XPDY0002', 'no-context-item');
}

const idOf = (node: number | undefined) => (node === undefined ? '' : `n${node}`);

function refuse(picture: string, name: string): never {
  const code = name === 'format-number' ? 'XTDE1310' : 'XTDE1340';
  raise(new XPathError(code, { key: 'phrase/schematron-picture', params: { picture, function: name } }));
}
