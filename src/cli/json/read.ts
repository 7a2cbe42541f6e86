/** `JSON.parse` without its two silent losses: the digits of a long number, and the first of a repeated key. */
import { ValidationError } from '../../diagnostics/errors.js';
import type { Locale } from '../../diagnostics/locale.js';
import { renderDiagnostic } from '../../diagnostics/render.js';
import { decodeText, positionsAt, type DecodedText } from '../text.js';
import { JsonFault, walkJson } from './walk.js';

const NUMBER = /(\d+)(?:\.(\d+))?(?:[eE][+-]?(\d+))?/;
/** A double holds any number of this many digits, unless its exponent is this far out. */
const EXACT_DIGITS = 15;
const EXACT_EXPONENT = 290;

export function readJson(
  bytes: Uint8Array,
  file: string,
  locale?: Locale,
): { source: DecodedText; data: object } {
  const source = decodeText(bytes);
  const { text, fault } = source;
  try {
    if (fault) throw new JsonFault({ key: 'data-json/byte', params: fault }, text.length);
    return { source, data: JSON.parse(quoteLongNumbers(text)) as object };
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    const position = { ...positionsAt(source, [error.index])[0]!, file };
    throw new ValidationError([renderDiagnostic({ ...error.draft, position }, locale)]);
  }
}

/** The encoder takes any value as its text. On the way, this finds every fault of the JSON. */
function quoteLongNumbers(json: string): string {
  /** For each open object, its keys so far. */
  const openKeys: (Set<string> | undefined)[] = [];
  let exact = '';
  let copied = 0;
  walkJson(json, {
    open: () => openKeys.push(undefined),
    close: () => openKeys.pop(),
    entry(key, index) {
      if (typeof key !== 'string') return;
      const keys = (openKeys[openKeys.length - 1] ??= new Set());
      if (keys.has(key)) throw new JsonFault({ key: 'data-json/repeated-key', params: { key } }, index);
      keys.add(key);
    },
    number(text, index) {
      if (fitsInDouble(text)) return;
      exact += `${json.slice(copied, index)}"${text}"`;
      copied = index + text.length;
    },
  });
  return exact + json.slice(copied);
}

function fitsInDouble(number: string): boolean {
  const [, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(number)!;
  return whole.length + fraction.length <= EXACT_DIGITS && Number(exponent) <= EXACT_EXPONENT;
}
