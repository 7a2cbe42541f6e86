// The vector passes over UTF-8 and line ends, against the runtime's decoder and a plain count.
import * as assert from 'uvu/assert';
import { cut, Replay } from '../support/replay.js';

const LEGAL = [
  'x',
  'x'.repeat(40),
  '\n',
  '\t',
  'é',
  '中文',
  '\u0800',
  '\ud7ff',
  '，',
  '\ufffd',
  '🌲',
  '\u{10ffff}',
];
const BYTES = [
  0, 0x0b, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbe, 0xbf, 0xc0, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
];
const START = '<a>';

/** The text before the first byte that is no part of a legal character. */
function legalStart(bytes) {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  try {
    for (const byte of bytes) text += decoder.decode(Uint8Array.of(byte), { stream: true });
  } catch {
    // What has been decoded so far is the answer.
  }
  return /^[\t\n\r -\ufffd]*/.exec(text)[0];
}

let schema;

export async function fuzzCharacters(random) {
  schema ??= await Replay.of('<xs:element name="a" type="xs:string"/>');
  const pieces = random.times(1, 4, () => random.pick([...LEGAL, '\r', '\r\n']));
  const text = () => Buffer.from(random.times(0, 60, () => random.pick(pieces)).join(''));
  const damage = Buffer.from(random.times(0, 4, () => random.pick(BYTES)));
  // The end tag is wrong, so that every document has one error with a position.
  const bytes = Buffer.concat([Buffer.from(START), text(), damage, text(), Buffer.from('</b>')]);

  const before = legalStart(bytes).replace('</b>', '');
  const lines = before.split(/\r\n|\r|\n/);
  const position = {
    line: lines.length,
    column: [...lines.at(-1)].length + 1,
    offset: Buffer.byteLength(before),
  };
  const streamed = await schema.debug.validateStream(cut(bytes, () => random.between(1, 200)));
  for (const { errors } of [schema.release.validate(bytes), streamed]) {
    assert.equal(errors[0].position, position, bytes.toString('hex'));
  }
}
