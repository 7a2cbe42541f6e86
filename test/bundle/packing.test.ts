import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TABLES_ADDRESS } from '../../assembly/layout/tables.js';
import { withoutFolders } from '../../src/bundle/file-names.js';
import { Numbering, packJson, unpackJson } from '../../src/bundle/packed-json.js';
import { packTables, unpackTables } from '../../src/bundle/packed-tables.js';

test('tables come back whole, with words on each side of every boundary', () => {
  const count = 40_000;
  const addressOf = (index) => TABLES_ADDRESS + index * 4;
  const edges = [
    0,
    99,
    100,
    255,
    TABLES_ADDRESS - 1,
    TABLES_ADDRESS,
    TABLES_ADDRESS + 1,
    addressOf(count - 1),
    addressOf(count),
    2 ** 31,
    2 ** 32 - 1,
  ];
  const words = Uint32Array.from({ length: count }, (_, index) =>
    index % 2 ? edges[(index >> 1) % edges.length] : addressOf(index + ((index >> 1) % 201) - 100),
  );
  for (const length of [0, 1, 2, 3, count]) {
    const tables = new Uint8Array(words.buffer, 0, length * 4);
    assert.is(Buffer.compare(unpackTables(packTables(tables).buffer), tables), 0);
  }
});

test('JSON comes back whole, from documents that share their strings', () => {
  const texts = [
    '[null,true,false,0,-1,0.5,1e+21,536870911,-536870911,536870912,9007199254740991,"","null","\\ud800",[],{}]',
    '{"__proto__":{"a":1},"constructor":"a","":[{"a":"b"},{"b":2,"a":[{"a":3}]}]}',
    '[{"0":"a","17":{"3":[1]}},{"1":1,"01":2},{"123456789012":1}]',
    '"a"',
  ];
  const strings = new Numbering();
  const packed = texts.map((text) => JSON.stringify(packJson(JSON.parse(text), strings)));
  const unpacked = packed.map((text) => JSON.stringify(unpackJson(JSON.parse(text), [...strings.keys()])));
  assert.equal(unpacked, texts);
});

test('files lose their folders, and URLs their secrets', () => {
  const files = [
    '/home/me/a.xsd',
    'C:\\me\\a.xsd',
    '../a.xsd',
    'https://me:secret@example.com/x/a.xsd?token=b/c',
  ];
  for (const file of files) {
    assert.equal(withoutFolders([{ position: { file }, name: 'urn:a/b' }]), [
      { position: { file: 'a.xsd' }, name: 'urn:a/b' },
    ]);
  }
});

test.run();
