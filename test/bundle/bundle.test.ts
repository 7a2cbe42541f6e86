// Runs the built command, since a bundle is made of built parts.
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../dist/node.js';
import { needing, PROJECT_ROOT, readCorpus } from '../support/shared.js';

const work = mkdtempSync(join(tmpdir(), 'xsdkit-bundle-'));
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
let made = 0;

const xsdkit = (...args) =>
  spawnSync(process.execPath, [join(PROJECT_ROOT, 'dist/cli.js'), ...args], { cwd: work, encoding: 'utf8' });
const codes = ({ errors }) => errors.map(({ code }) => code);

function schemaFile(body, attributes = '') {
  const path = join(work, `${++made}.xsd`);
  writeFileSync(
    path,
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`,
  );
  return path;
}

function write(...args) {
  const folder = join(work, `bundle-${++made}`);
  const { status, stderr } = xsdkit('bundle', ...args, '-o', folder);
  assert.is(status, 0, stderr);
  return folder;
}

async function bundle(...args) {
  const folder = write(...args, '--target', 'node');
  const holds = (text) => readFileSync(join(folder, 'core.wasm')).includes(text);
  return { ...(await import(pathToFileURL(join(folder, 'index.js')).href)), holds };
}

const SHOP = schemaFile(`
  <xs:element name="order">
    <xs:complexType>
      <xs:choice maxOccurs="unbounded">
        <xs:element ref="item"/>
        <xs:element name="code" type="xs:string"/>
        <xs:element name="size" type="Size"/>
        <xs:element name="opaque"><xs:complexType><xs:sequence><xs:any processContents="skip"/></xs:sequence></xs:complexType></xs:element>
      </xs:choice>
      <xs:anyAttribute processContents="lax"/>
    </xs:complexType>
  </xs:element>
  <xs:element name="item" type="Item"/>
  <xs:element name="gift" substitutionGroup="item"/>
  <xs:attribute name="rush" type="xs:boolean"/>
  <xs:complexType name="Item"/>
  <xs:complexType name="Book"><xs:complexContent><xs:extension base="Item"><xs:sequence><xs:element ref="isbn"/></xs:sequence></xs:extension></xs:complexContent></xs:complexType>
  <xs:element name="isbn" type="xs:long"/>
  <xs:simpleType name="Short"><xs:restriction base="xs:token"><xs:maxLength value="2"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Size"><xs:union memberTypes="xs:date xs:gYear"/></xs:simpleType>
  <xs:simpleType name="Year"><xs:restriction base="xs:gYear"/></xs:simpleType>
  <xs:element name="catalogue" type="Unreachable"/>
  <xs:complexType name="Unreachable"/>`);

test.after(() => rmSync(work, { recursive: true }));

test('a bundle is three files that import nothing else, and it is the same each time', () => {
  const [first, second] = [write(SHOP), write(basename(SHOP))];
  assert.equal(readdirSync(first).sort(), ['core.wasm', 'index.d.ts', 'index.js']);
  for (const name of readdirSync(first)) {
    const content = readFileSync(join(first, name));
    assert.ok(content.equals(readFileSync(join(second, name))), name);
    assert.not(content.includes(basename(work)), name);
    assert.equal(
      content.toString().match(/^import .*/gm),
      name === 'index.js' ? [`import core from './core.wasm';`] : null,
    );
  }
});

test('limits and the locale become the defaults of the bundle', async () => {
  const anything = schemaFile('<xs:element name="a"/>');
  const { schema } = await bundle(
    anything,
    '--max-depth',
    '2',
    '--max-token-size',
    'unlimited',
    '--locale',
    'zh',
  );
  assert.equal(codes(schema.validate('<a><a><a/></a></a>')), ['limit-depth']);
  assert.ok(schema.isValid('<a><a><a/></a></a>', { limits: { maxDepth: 3 } }));
  assert.match(schema.validate('<b/>').errors[0].message, /\p{sc=Han}/u);
  assert.match(schema.validate('<b/>', { locale: 'en' }).errors[0].message, 'root element');
});

test('--root drops what the root cannot reach, and keeps all that it can', async () => {
  const [whole, rooted] = [await bundle(SHOP), await bundle(SHOP, '--root', 'order')];
  for (const name of ['catalogue', 'Unreachable'])
    assert.equal([whole.holds(name), rooted.holds(name)], [true, false]);
  for (const [attributes, content, expected] of [
    ['', '<gift/>', []],
    ['', '<item xsi:type="Book"><isbn>1</isbn></item>', []],
    ['', '<code xsi:type="Short">abc</code>', ['cvc-maxLength-valid']],
    ['', '<size xsi:type="Year">2000</size>', []],
    ['', '<opaque><catalogue>anything</catalogue></opaque>', []],
    ['rush="soon"', '<item/>', ['cvc-datatype-valid']],
  ]) {
    const xml = `<order ${XSI} ${attributes}>${content}</order>`;
    assert.equal(codes(rooted.schema.validate(xml)), expected, xml);
    assert.equal(rooted.schema.validate(xml), whole.schema.validate(xml), xml);
    if (expected.length > 0) continue;
    const data = rooted.schema.decode(xml);
    assert.equal(data, whole.schema.decode(xml), xml);
    assert.equal(whole.schema.decode(rooted.schema.encode(data)), data, xml);
  }
});

test('--root keeps all that a wildcard can reach, but allows no other root', async () => {
  const path = schemaFile(`
    <xs:element name="box"><xs:complexType><xs:sequence><xs:any namespace="##other" processContents="lax"/></xs:sequence></xs:complexType></xs:element>
    <xs:element name="count" type="xs:int"/>`);
  const { schema, ValidationError } = await bundle(path, '--root', 'box');
  const boxed = (count) => `<box><a:a xmlns:a="urn:a"><count>${count}</count></a:a></box>`;
  assert.equal([schema.isValid(boxed(1)), schema.isValid(boxed('one'))], [true, false]);
  assert.not(schema.isValid('<count>1</count>'));
  assert.throws(
    () => schema.decode('<count>1</count>'),
    (error) => error instanceof ValidationError,
  );
  assert.throws(
    () => schema.encode({ count: 1 }),
    (error) => error instanceof ValidationError,
  );
  assert.equal(codes(await schema.validateStream(['<count>1</count>'])), ['cvc-elt.1']);
});

test('--root leaves the keys of decoded data as they are', async () => {
  const other = schemaFile('<xs:element name="a" type="xs:int"/>', 'targetNamespace="urn:other"');
  const wanted = schemaFile('<xs:element name="a" type="xs:int"/>', 'targetNamespace="urn:wanted"');
  const { schema } = await bundle(other, wanted, '--root', '{urn:wanted}a');
  const xml = '<a xmlns="urn:wanted">1</a>';
  assert.equal(schema.decode(xml), (await loadSchema([other, wanted])).decode(xml));
});

test('a bad schema or root is refused, and nothing is written', () => {
  for (const [args, message] of [
    [[schemaFile('<xs:element name="a" type="Missing"/>')], 'Missing'],
    [[SHOP, '--root', 'nothing'], "no global element 'nothing'"],
    [[schemaFile('<xs:element name="a" abstract="true"/>'), '--root', 'a'], 'is abstract'],
    [[SHOP, '--target', 'deno'], 'workerd, node, browser'],
  ]) {
    const { status, stderr } = xsdkit('bundle', ...args, '-o', 'refused');
    assert.is(status, 2);
    assert.match(stderr, message);
    assert.not(existsSync(join(work, 'refused')));
  }
});

test("an earlier bundle is replaced, but the user's own files are kept", () => {
  const folder = write(SHOP);
  writeFileSync(join(folder, 'mine.js'), '');
  assert.is(xsdkit('bundle', SHOP, '--target', 'node', '-o', folder).status, 0);
  assert.match(readFileSync(join(folder, 'index.js'), 'utf8'), 'node:buffer');
  assert.not(existsSync(join(folder, 'package.json')));

  mkdirSync(join(work, 'src'));
  writeFileSync(join(work, 'src/index.js'), 'mine');
  const { status, stderr } = xsdkit('bundle', SHOP, '-o', 'src');
  assert.is(status, 2);
  assert.match(stderr, 'is not from a bundle');
  assert.equal(readdirSync(join(work, 'src')), ['index.js']);
  assert.is(readFileSync(join(work, 'src/index.js'), 'utf8'), 'mine');
});

needing(test, 'shared')('bundles of the corpus give the same results as the library', async () => {
  const comparable = (result) =>
    JSON.stringify(result, (key, value) => (key === 'file' ? basename(value) : value));
  for (const { schema: path, catalog, instances } of readCorpus().filter(({ kind }) => kind === 'xsd')) {
    const loaded = await loadSchema(path, { catalog });
    const { schema } = await bundle(path, ...(catalog ? ['--catalog', catalog] : []));
    for (const instance of instances) {
      const xml = readFileSync(instance.path);
      assert.is(schema.isValid(xml), instance.valid, instance.path);
      assert.is(comparable(schema.validate(xml)), comparable(loaded.validate(xml)), instance.path);
      if (!instance.valid) continue;
      const data = schema.decode(xml);
      deepStrictEqual(data, loaded.decode(xml));
      assert.is(schema.encode(data), loaded.encode(data), instance.path);
    }
  }
});

needing(test, 'shared')('the UBL invoice bundle is under 200 kB gzipped', () => {
  const folder = write(readCorpus().find(({ name }) => name === 'ubl-2.1-invoice').schema);
  const size = ['index.js', 'core.wasm'].reduce(
    (sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length,
    0,
  );
  assert.ok(size < 200_000, `${size} bytes`);
});

test.run();
