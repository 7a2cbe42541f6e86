import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ANY_NUMBER, attribute, element, sequence } from '../../data/support.js';
import { folderWith, schemaOf, xsdkit } from '../../support/command.js';

const cwd = folderWith({
  'a.xsd': schemaOf(
    `<xs:complexType name="Item">${sequence(element('n', 'xs:long', ANY_NUMBER) + element('item', 'Item', 'minOccurs="0"'))}
    ${attribute('f', 'xs:double') + attribute('b', 'xs:hexBinary')}</xs:complexType>${element('item', 'Item')}`,
  ),
});
const run = (command, input, flags = '') => xsdkit(`${command} -s a.xsd ${flags}`.trim(), { cwd, input });

test('what decode prints goes back through encode whole', () => {
  const xml = '<item xmlns:p="urn:p" f="-0" b="0aFF"><n>9007199254740993</n><item f="INF"/></item>';
  const { stdout, status } = run('decode', xml);
  assert.is(status, 0);
  assert.equal(JSON.parse(stdout), {
    item: { $xmlns: { p: 'urn:p' }, f: '-0', b: '0aFF', n: ['9007199254740993'], item: { f: 'INF', n: [] } },
  });
  assert.is(run('encode', stdout, '--indent 0 --no-declaration').stdout, `${xml}\n`);
});

test('so does a deep document', () => {
  const xml = `${'<item>'.repeat(9000)}<n>1</n>${'</item>'.repeat(9000)}\n`;
  assert.ok(
    run('encode', run('decode', xml, '--compact').stdout, '--indent 0 --no-declaration').stdout === xml,
  );
});

test('--path prints JSON Lines, up to the first fault', () => {
  const { stdout, status, stderr } = run(
    'decode',
    '<item><n>1</n><n>2</n><n>x</n><n>4</n></item>',
    '--path /item/n',
  );
  assert.equal([stdout, status], ['"1"\n"2"\n', 1]);
  assert.match(stderr, '<stdin>:1:');
  assert.is(run('decode', '<item/>', '--path /item/m').status, 2);
});

test('an invalid document gives no data when strict, and exit code 1 unless validation is skipped', () => {
  const outcomes = ['strict', 'lax', 'skip'].map((mode) => {
    const { stdout, stderr, status } = run(
      'decode',
      '<item><n>x</n></item>',
      `--compact --validation ${mode}`,
    );
    return [stdout, stderr !== '', status];
  });
  const data = '{"item":{"n":["x"]}}\n';
  assert.equal(outcomes, [
    ['', true, 1],
    [data, true, 1],
    [data, false, 0],
  ]);
});

test('encode points at the fault in the JSON, and prints no XML', () => {
  const { stdout, stderr, status } = run('encode', '{ "item": {\n  "n": [1, "x"]\n} }');
  assert.equal([stdout, status], ['', 1]);
  assert.match(stderr, 'item.n[1]: ');
  assert.match(stderr, '<stdin>:2:12');
  const broken = run('encode', '{ "item": ');
  assert.equal([broken.stdout, broken.status], ['', 1]);
  assert.match(broken.stderr, 'is not JSON');
});

test('encode keeps every digit of a JSON number', () => {
  const json =
    '{"item": {"f": 1.10000000000000000001, "n": [-9007199254740993, 1e3, 2.0], "item": {"f": 1e-400}}}';
  assert.is(
    run('encode', json, '--indent 0 --no-declaration').stdout,
    '<item f="1.10000000000000000001"><n>-9007199254740993</n><n>1000</n><n>2</n><item f="1e-400"/></item>\n',
  );
});

test('encode refuses a repeated key', () => {
  const json = '{"item": {"n": ["1", "1"], "item": {"n": []},\n"\\u006e": [2]}}';
  const { stdout, stderr, status } = run('encode', json);
  assert.equal([stdout, status], ['', 1]);
  assert.match(stderr, "The key 'n' is in this object twice");
  assert.match(stderr, '<stdin>:2:1');
});

test.run();
