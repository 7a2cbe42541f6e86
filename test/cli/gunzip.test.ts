import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD_LIST, folderWith, GOOD_LIST, LIST_SCHEMA, xsdkit } from '../support/command.js';

const LONG = `<list>\n${Array.from({ length: 200_000 }, (_, n) => `<n>${(n * 7919) % 1_000_003}</n>\n`).join('')}<n>x</n></list>`;
const packed = gzipSync(LONG, { level: 1 });
const cwd = folderWith({
  's.xsd': LIST_SCHEMA,
  'in/a.xml.gz': gzipSync(GOOD_LIST),
  'in/b.xml': gzipSync(BAD_LIST),
  'in/c.XML.GZ': Buffer.concat([gzipSync('<list>'), gzipSync('</list>')]),
  'in/d.tar.gz': gzipSync('other'),
  'long.gz': packed,
  'cut.gz': packed.subarray(0, packed.length - 5000),
});

test('gzip is known by its content, and folders include .xml.gz', () => {
  const { status, stdout } = xsdkit('validate -s s.xsd in', { cwd });
  assert.is(status, 1);
  assert.equal(stdout.match(/(?<=^in.)\S+: \w+/gm), ['a.xml.gz: valid', 'b.xml: invalid', 'c.XML.GZ: valid']);
  assert.match(stdout, '2 |   <n>one</n>');
});

test('a long file and standard input give the same lines', () => {
  const { stdout } = xsdkit('validate -s s.xsd long.gz', { cwd });
  assert.match(stdout, '200002 | <n>x</n></list>');
  assert.is(
    xsdkit('validate -s s.xsd', { cwd, input: packed }).stdout.replaceAll('<stdin>', 'long.gz'),
    stdout,
  );
});

test('damaged gzip is named, and the other files are still checked', () => {
  const { status, stdout, stderr } = xsdkit('validate -s s.xsd cut.gz in/a.xml.gz', { cwd });
  assert.is(status, 2);
  assert.match(stderr, "'cut.gz' could not be read: its gzip data is damaged");
  assert.match(stdout, 'a.xml.gz: valid');
  assert.match(xsdkit('decode -s s.xsd cut.gz', { cwd }).stderr, 'its gzip data is damaged');
});

test('decode and encode read gzip', () => {
  assert.is(xsdkit('decode -s s.xsd in/a.xml.gz --path //n', { cwd }).stdout, '{"$value":1}\n');
  const input = gzipSync(xsdkit('decode -s s.xsd in/a.xml.gz', { cwd }).stdout);
  assert.is(xsdkit('encode -s s.xsd --indent 0 --no-declaration', { cwd, input }).stdout, `${GOOD_LIST}\n`);
});

test('a schema may be packed, and the cache sees it change', () => {
  const statusWith = (schema) => {
    writeFileSync(join(cwd, 's.xsd.gz'), gzipSync(schema));
    return xsdkit('validate -s s.xsd.gz in/b.xml', { cwd }).status;
  };
  assert.equal([statusWith(LIST_SCHEMA), statusWith(LIST_SCHEMA.replace('xs:int', 'xs:string'))], [1, 0]);
});

test.run();
