/** `JSON.parse` without its two silent losses: the digits of a long number, and the first of a repeated key. */
import { ValidationError } from '../../api/index.js';
import type { Locale } from '../../diagnostics/locale.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import { renderDiagnostic } from '../../diagnostics/render.js';
import { closingQuote, positionsAt } from './locate.js';

const NUMBER = /-?(\d+)(?:\.(\d+))?(?:[eE][+-]?(\d+))?/y;
/** A double holds any number of this many digits, unless its exponent is this far out. */
const EXACT_DIGITS = 15;
const EXACT_EXPONENT = 290;

export function readJson(bytes: Uint8Array, file: string, locale?: Locale): { json: string; data: object } {
  let json = '';
  let data: object;
  const fault = (message: MessageDraft, index: number) => {
    const position = { ...positionsAt(json, [index])[0]!, file };
    return new ValidationError([renderDiagnostic({ ...message, position }, locale)]);
  };
  try {
    // PowerShell redirects to UTF-16.
    json = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
    data = JSON.parse(json) as object;
  } catch (error) {
    const reason = (error as Error).message;
    throw fault({ key: 'data-json', params: { reason } }, Number(/at position (\d+)/.exec(reason)?.[1] ?? 0));
  }
  const exact = quoteLongNumbers(json, (key, index) => {
    throw fault({ key: 'data-json/repeated-key', params: { key } }, index);
  });
  return { json, data: exact === json ? data : (JSON.parse(exact) as object) };
}

/** For valid JSON. The encoder takes any value as its text. */
function quoteLongNumbers(json: string, onRepeatedKey: (key: string, index: number) => void): string {
  const open: (Set<string> | undefined)[] = [];
  let exact = '';
  let copied = 0;
  let startsEntry = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index]!;
    if (character <= ' ') continue;
    if (character === '"') {
      const end = closingQuote(json, index);
      const keys = startsEntry && open.at(-1);
      if (keys) {
        const key = JSON.parse(json.slice(index, end + 1)) as string;
        if (keys.has(key)) onRepeatedKey(key, index);
        keys.add(key);
      }
      index = end;
    } else if (character === '-' || (character >= '0' && character <= '9')) {
      NUMBER.lastIndex = index;
      const [number, whole, fraction = '', exponent = '0'] = NUMBER.exec(json)!;
      const isLong = whole!.length + fraction.length > EXACT_DIGITS;
      if (isLong || Number(exponent) > EXACT_EXPONENT) {
        exact += `${json.slice(copied, index)}"${number}"`;
        copied = index + number.length;
      }
      index += number.length - 1;
    } else if (character === '{' || character === '[') {
      open.push(character === '{' ? new Set() : undefined);
    } else if (character === '}' || character === ']') {
      open.pop();
    }
    startsEntry = character === '{' || character === ',';
  }
  return copied ? exact + json.slice(copied) : json;
}
