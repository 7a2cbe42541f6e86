/** Hints for a value that its type refuses. One that rewrites the value keeps its meaning. */
import { Fault } from '../../../assembly/layout/session.js';
import type { Note, SimpleTypeNote } from '../../model/notes.js';
import { codePointName } from '../faults/xml.js';
import { memoize } from '../memoize.js';
import type { MessageDraft } from '../draft.js';
import { dateHint, durationHint } from './dates.js';
import { numberHint } from './numbers.js';
import { Vocabulary } from './spelling.js';

const MAX_LENGTH = 100;
const MAX_MEMBERS = 8;
const NAME_TYPES = ['Name', 'NCName', 'ID', 'IDREF', 'ENTITY'];
/** What looks like a space, or like nothing, but is no white space to XML. */
const INVISIBLE = /[\p{Cf}\p{Zs}](?<! )/u;

const vocabularyOf = memoize((values: string[]) => new Vocabulary(values, (value) => value));

export function valueHint(
  fault: Fault,
  type: SimpleTypeNote,
  value: string,
  notes: readonly (Note | null)[],
): MessageDraft | undefined {
  if (fault === Fault.Lexical && type.primitive?.endsWith('Binary')) return binaryHint(value, type);
  if (value === '' || value.length > MAX_LENGTH) return undefined;
  switch (fault) {
    case Fault.Lexical:
      return lexicalHint(value, type);
    case Fault.Enumeration:
      return enumerationHint(value, type);
    case Fault.NoUnionMember:
      return unionHint(value.trim(), type, notes);
    case Fault.Pattern:
      return strayCharacterHint(value);
    case Fault.MaxLength:
      return [...value.trim()].length <= (type.length ?? type.maxLength!)
        ? strayCharacterHint(value)
        : undefined;
    default:
      return undefined;
  }
}

export function strayCharacterHint(value: string): MessageDraft | undefined {
  return invisibleHint(value) ?? (value === value.trim() ? undefined : { key: 'hint/white-space' });
}

/** A lone `$` may well be a currency, so only a `^` at the start counts. */
export function anchorHint(value: string, patterns: readonly string[]): MessageDraft | undefined {
  const isAnchored = !value.startsWith('^') && patterns.some((pattern) => /^\(*\^/.test(pattern));
  return isAnchored ? { key: 'hint/anchor' } : undefined;
}

function invisibleHint(value: string): MessageDraft | undefined {
  const character = INVISIBLE.exec(value)?.[0];
  return character ? { key: 'hint/invisible', params: { character: codePointName(character) } } : undefined;
}

function enumerationHint(
  value: string,
  { enumeration, primitive }: SimpleTypeNote,
): MessageDraft | undefined {
  if (primitive && primitive !== 'string' && primitive !== 'anyURI') return undefined;
  const vocabulary = vocabularyOf(enumeration!);
  if (vocabulary.exactly(value.trim()).length) return strayCharacterHint(value);
  return invisibleHint(value) ?? didYouMean(vocabulary.nearest(value));
}

export function didYouMean(names: readonly (string | MessageDraft)[]): MessageDraft | undefined {
  if (names.length === 0) return undefined;
  return { key: names.length === 1 ? 'hint/did-you-mean' : 'hint/did-you-mean-any', params: { names } };
}

/** The core does not say why each member refused the value, so this gives only hints that propose another value. */
function unionHint(
  value: string,
  type: SimpleTypeNote,
  notes: readonly (Note | null)[],
): MessageDraft | undefined {
  let lossy: MessageDraft | undefined;
  for (const index of type.members?.slice(0, MAX_MEMBERS) ?? []) {
    const member = notes[index] as SimpleTypeNote;
    if (member.patterns || member.bounds) continue;
    const hint = member.enumeration ? enumerationHint(value, member) : lexicalHint(value, member);
    const text = hint?.params?.text;
    if (hint?.key === 'hint/date-only' || hint?.key === 'hint/time-needed') lossy ??= hint;
    else if (hint?.params?.names || (text !== undefined && text !== value)) return hint;
  }
  return lossy;
}

function lexicalHint(value: string, type: SimpleTypeNote): MessageDraft | undefined {
  switch (type.primitive) {
    case 'decimal':
    case 'float':
    case 'double':
      return numberHint(value, type) ?? invisibleHint(value);
    case 'boolean':
      return invisibleHint(value) ?? booleanHint(value);
    case 'string':
      return invisibleHint(value) ?? nameHint(value, type.builtIn);
    case 'duration':
      return invisibleHint(value) ?? durationHint(type.builtIn);
    default:
      return invisibleHint(value) ?? dateHint(value, type);
  }
}

function booleanHint(value: string): MessageDraft {
  if (/^(true|t|yes|y|on)$/i.test(value)) return { key: 'hint/write', params: { text: 'true' } };
  if (/^(false|f|no|n|off)$/i.test(value)) return { key: 'hint/write', params: { text: 'false' } };
  return { key: 'hint/boolean' };
}

function nameHint(value: string, builtIn: string): MessageDraft | undefined {
  if (builtIn === 'language') {
    return /^[a-z]{2,3}(_[a-z\d]{2,8})+$/i.test(value)
      ? { key: 'hint/write', params: { text: value.replaceAll('_', '-') } }
      : { key: 'hint/example', params: { example: 'en-GB' } };
  }
  if (NAME_TYPES.includes(builtIn) && /^[\d.-]/.test(value)) return { key: 'hint/name-start' };
  // Of the ASCII characters, only letters, digits and these may be in a name.
  const character = (/^N(ame|MTOKEN)$/.test(builtIn) ? /[^\w.:\x80-\uffff-]/ : /[^\w.\x80-\uffff-]/).exec(
    value,
  )?.[0];
  const isName = NAME_TYPES.includes(builtIn) || builtIn === 'NMTOKEN';
  return isName && character ? { key: 'hint/name-character', params: { character } } : undefined;
}

function binaryHint(value: string, { primitive }: SimpleTypeNote): MessageDraft | undefined {
  // Only the start of a long value is known.
  const isCut = value.endsWith('…');
  const known = isCut ? value.slice(0, -1) : value;
  const isHex = primitive === 'hexBinary';
  const symbols = isHex ? known : known.replace(/[ \t\r\n]/g, '');
  const character = (isHex ? /[^\da-f]/iu : /[^\dA-Za-z+/=]/u).exec(symbols)?.[0];
  if (character) {
    const key = !isHex && '-_'.includes(character) ? 'hint/base64-url' : 'hint/binary-character';
    return invisibleHint(character) ?? { key, params: { character } };
  }
  if (isCut) return undefined;
  const group = isHex ? 2 : 4;
  const params = { length: symbols.length, group };
  return symbols.length % group ? { key: 'hint/binary-length', params } : { key: 'hint/base64-padding' };
}
