/** Encodings that extend ASCII. The runtime's `TextDecoder` supplies the mappings, except where it is wrong. */
import type { MessageDraft } from '../diagnostics/draft.js';
import { NO_BYTES, writeUtf8, type BulkTranscoder, type Transcoder } from './transcoder.js';

/** Undefined if the encoding is unknown. */
export function legacyTranscoder(name: string): Transcoder | undefined {
  const known = tablesByName.get(name);
  if (known) return new SingleByteTranscoder(name, known);

  const label = standardLabel(name);
  let upperHalf = ownTable(label);
  if (upperHalf === undefined) {
    const encoding = runtimeEncoding(label);
    if (encoding === undefined || encoding.startsWith('utf-')) return undefined;
    if (MULTI_BYTE.test(encoding)) return new MultiByteTranscoder(name, encoding);
    upperHalf = runtimeTable(encoding, label);
  }
  const table = utf8Table(upperHalf);
  if (tablesByName.size >= MAX_KEPT_TABLES) tablesByName.clear();
  tablesByName.set(name, table);
  return new SingleByteTranscoder(name, table);
}

/** By the name as it was written, of which documents can make up any number. */
const tablesByName = new Map<string, Utf8Table>();
const MAX_KEPT_TABLES = 64;

const MULTI_BYTE = /^(big5|euc-|gb|iso-2022-|shift_jis)/;

/** Spellings that Java, .NET and Python write, and that the Encoding Standard lacks. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(us-?ascii|ascii|ansi_x3\.4-1968|iso646-us)$/, 'us-ascii'],
  [/^iso[-_]?8859[-_]?(\d+)$/, 'iso-8859-$1'],
  [/^latin[-_]?9$/, 'iso-8859-15'],
  [/^latin[-_](\d)$/, 'latin$1'],
  [/^(?:windows|win|x-cp|cp)[-_]?(125\d|874)$/, 'windows-$1'],
  [/^(cp|ms|windows-)932$/, 'shift_jis'],
  [/^(cp|ms|windows-)936$/, 'gbk'],
  [/^euc_?(jp|kr)$/, 'euc-$1'],
];

function standardLabel(name: string): string {
  return ALIASES.reduce((label, [alias, standard]) => label.replace(alias, standard), name.toLowerCase());
}

function runtimeEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The characters of the bytes from 0x80 up. */
type UpperHalf = string;

const UNMAPPED = 0xfffd;
const UPPER_BYTES = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
const LATIN_1: UpperHalf = String.fromCharCode(...UPPER_BYTES);
const C1_CONTROLS = LATIN_1.slice(0, 0x20);

/** `TextDecoder` takes ASCII for windows-1252, and in Node it lacks ISO-8859-16 and misreads windows-1252. */
function ownTable(label: string): UpperHalf | undefined {
  switch (label) {
    case 'us-ascii':
      return String.fromCharCode(UNMAPPED).repeat(0x80);
    case 'iso-8859-1':
      return LATIN_1;
    case 'windows-1252':
      return '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ' + LATIN_1.slice(0x20);
    case 'iso-8859-16':
      return (
        C1_CONTROLS +
        '\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ'
      );
    default:
      return undefined;
  }
}

function runtimeTable(encoding: string, label: string): UpperHalf {
  const table = new TextDecoder(encoding).decode(Uint8Array.from(UPPER_BYTES));
  // The web reads ISO-8859-1, -9 and -11 as Windows code pages, which have letters where ISO has controls.
  const isWidened = encoding.startsWith('windows-') && !label.startsWith('windows-');
  return isWidened ? C1_CONTROLS + table.slice(0x20) : table;
}

/** Four bytes for each byte: its UTF-8, and last the length of that or `NO_CHARACTER`. The core reads it too. */
type Utf8Table = Uint8Array;
const NO_CHARACTER = 0x80;

function utf8Table(upperHalf: UpperHalf): Utf8Table {
  const table = new Uint8Array(4 * 256);
  for (let byte = 0; byte < 256; byte++) {
    const codePoint = byte < 0x80 ? byte : upperHalf.charCodeAt(byte - 0x80);
    const entry = 4 * byte;
    table[entry + 3] = codePoint === UNMAPPED ? NO_CHARACTER : writeUtf8(table, entry, codePoint) - entry;
  }
  return table;
}

class SingleByteTranscoder implements Transcoder {
  fault?: MessageDraft;

  constructor(
    private readonly name: string,
    private readonly table: Utf8Table,
  ) {}

  push(bytes: Uint8Array, bulk?: BulkTranscoder): Uint8Array {
    if (this.fault) return NO_BYTES;
    return bulk?.fromSingleBytes(bytes, this.table) ?? this.convert(bytes);
  }

  private convert(bytes: Uint8Array): Uint8Array {
    const { table } = this;
    const output = new Uint8Array(bytes.length * 3);
    let written = 0;
    for (let read = 0; read < bytes.length; read++) {
      const byte = bytes[read]!;
      const entry = 4 * byte;
      const length = table[entry + 3]!;
      if (length === NO_CHARACTER) {
        const params = { encoding: this.name, byte: `0x${byte.toString(16).toUpperCase()}` };
        this.fault = { key: 'xml-encoding/byte', params };
        break;
      }
      for (let index = 0; index < length; index++) output[written++] = table[entry + index]!;
    }
    return output.subarray(0, written);
  }

  end(): Uint8Array {
    return NO_BYTES;
  }
}

const STREAM = { stream: true };

/**
 * A `TextDecoder` does not say where it failed, and its state cannot be saved. So a second one follows a
 * chunk behind, and goes through the chunk that failed byte by byte.
 */
class MultiByteTranscoder implements Transcoder {
  fault?: MessageDraft;
  private readonly leader: TextDecoder;
  private readonly follower: TextDecoder;
  private readonly encoder = new TextEncoder();

  constructor(
    private readonly name: string,
    encoding: string,
  ) {
    this.leader = new TextDecoder(encoding, { fatal: true });
    this.follower = new TextDecoder(encoding, { fatal: true });
  }

  push(bytes: Uint8Array): Uint8Array {
    if (this.fault) return NO_BYTES;
    try {
      this.leader.decode(bytes, STREAM);
    } catch {
      this.fault = { key: 'xml-encoding/bytes', params: { encoding: this.name } };
      return this.encoder.encode(this.decodeUpToFault(bytes));
    }
    return this.encoder.encode(this.follower.decode(bytes, STREAM));
  }

  end(): Uint8Array {
    if (this.fault) return NO_BYTES;
    try {
      return this.encoder.encode(this.follower.decode());
    } catch {
      this.fault = { key: 'xml-encoding/cut-off', params: { encoding: this.name } };
      return NO_BYTES;
    }
  }

  private decodeUpToFault(bytes: Uint8Array): string {
    let text = '';
    for (let index = 0; index < bytes.length; index++) {
      try {
        text += this.follower.decode(bytes.subarray(index, index + 1), STREAM);
      } catch {
        break;
      }
    }
    return text;
  }
}
