import { code, raw, type Code, type Printable, type ValueType } from '../../toolkit.js';
import { definitionOf } from './annotations.js';
import { list } from './syntax.js';

/** A default or fixed value as a Python expression. A mapped type has none, and a union only for its enums. */
export function presetValue(type: ValueType, text: string): Code | undefined {
  if (type.mapping) return undefined;
  if (type.kind === 'enum') {
    const member = type.members.find(({ value }) => value === text);
    return member && code`${type.name}.${member.name}`;
  }
  if (type.keepsText) return code`${text}`;
  if (type.kind === 'list') {
    const items = (text.match(/[^ ]+/g) ?? []).map((word): Printable => presetValue(type.item, word));
    return items.every(Boolean) ? list(items) : undefined;
  }
  if (type.kind === 'union') {
    const [first] = type.members;
    return first?.kind === 'enum' ? presetValue(first, text) : undefined;
  }
  switch (type.scalar) {
    case 'string':
    case 'anyURI':
      return code`${text}`;
    case 'boolean':
      return raw(text === 'true' || text === '1' ? 'True' : 'False');
    case 'hexBinary':
      return code`bytes.fromhex(${text})`;
    case 'base64Binary': {
      const bytes = [...atob(text)].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0'));
      return code`bytes.fromhex(${bytes.join('')})`;
    }
    case 'QName':
      return code`${definitionOf(type)}.parse(${text})`;
    case 'decimal':
      return code`${definitionOf(type)}(${/^\d{1,15}$/.test(text) ? Number(text) : text})`;
    default:
      return type.scalar.includes('int') ? code`${BigInt(text)}` : code`${definitionOf(type)}(${text})`;
  }
}
