/** How TypeScript spells names and keys. */
import { camelCase, code, pascalCase, raw, type Code, type Naming } from '../../toolkit.js';

export const naming: Naming = {
  type: pascalCase,
  field: camelCase,
  enumMember: pascalCase,
  keywords: [],
  reservedTypes: `Array Object Omit Pick Promise Record Uint8Array
    AnyDocument AnyElement Documents Extra Listed Metadata Nil Retyped Simple Untyped
    Codec Codecs Conversions DecodeOptions EncodeOptions Engine Validatable`.split(/\s+/),
};

/** A key of an object or an interface, quoted only if it must be. */
export function property(key: string): Code {
  if (key === '__proto__') return code`[${key}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? raw(key) : code`${key}`;
}
