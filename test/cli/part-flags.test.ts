import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ANY_NUMBER, element, root, sequence } from '../data/support.js';
import { envelope, service, typed, wsdl } from '../soap/support.js';
import { folderWith, schemaOf, xsdkit } from '../support/command.js';

const call = (value) => envelope(`<t:add><a href="#a"/></t:add>\n<multiRef id="a">${value}</multiRef>`);
const cwd = folderWith({
  'list.xsd': schemaOf(root(sequence(element('n', 'xs:int', ANY_NUMBER)))),
  'box.xml': '<box><r><n>1</n></r>\n<r><n>x</n></r></box>',
  'add.wsdl': wsdl('', service('rpc', 'encoded', [{ name: 'add', input: typed('a', 'xs:int') }])),
  ...Object.fromEntries(
    Array.from({ length: 300 }, (_, index) => [`calls/${index}.xml`, call(index || 'x')]),
  ),
});
const run = (args, input = '') => xsdkit(args, { cwd, input });

test('validate takes --only, --as-element and --as-type', () => {
  const { status, stdout } = run('validate -s list.xsd --only /box/r box.xml -f short');
  assert.equal([status, stdout.match(/^box.xml:\d+:\d+/gm)], [1, ['box.xml:2:4']]);
  assert.is(run('validate -s list.xsd --as-element /r/n', '<n>1</n>').status, 0);
  assert.is(run('validate -s list.xsd --as-type xs:date', '<n>1</n>').status, 1);
});

test('a part that the schema lacks, or two at once, is the fault of the command line', () => {
  const unknown = run('validate -s list.xsd --as-element /r/m box.xml');
  assert.equal([unknown.status, unknown.stdout], [2, '']);
  assert.match(unknown.stderr, "no element 'm'");
  assert.match(run('decode -s list.xsd --soap --as-type T box.xml').stderr, '--as-type and --soap cannot');
});

test('--soap works from the cache and on threads, and shares no entry with a run without it', () => {
  assert.match(run('validate -s add.wsdl calls/1.xml').stdout, '--soap');
  for (const more of ['-j 1', '-j 2']) {
    const { status, stdout } = run(`validate -s add.wsdl --soap calls -f short ${more}`);
    assert.equal([status, stdout.match(/^calls.\d+.xml:\d+/gm)], [1, [join('calls', '0.xml:2')]]);
  }
});

test('what decode prints, encode takes with the same flags', () => {
  const message = run('decode -s add.wsdl --soap calls/7.xml').stdout;
  assert.equal(JSON.parse(message).body, { add: { a: 7 } });
  assert.match(run('encode -s add.wsdl --soap --indent 0', message).stdout, /Body><t:add><a>7<\/a>/);
  const line = run('decode -s list.xsd --path /r/n', '<r><n>4</n></r>').stdout;
  assert.is(run('encode -s list.xsd --as-element /r/n --no-declaration', line).stdout, '<n>4</n>\n');
});

test('lax encoding prints the XML and the errors, and exits with 1', () => {
  const { status, stdout, stderr } = run(
    'encode -s list.xsd --validation lax --indent 0',
    '{"r":\n{"n":["x"]}}',
  );
  assert.is(status, 1);
  assert.match(stdout, '<r><n>x</n></r>');
  assert.match(stderr, /:2:7\b/);
});

test('a bundle takes messages if it is of a WSDL or made with --soap, and carries SOAP encoding only if needed', async () => {
  const bundle = async (folder, args) => {
    assert.is(run(`bundle ${args} --target node -o ${folder}`).status, 0);
    const path = join(cwd, folder, 'index.js');
    return { code: readFileSync(path, 'utf8'), ...(await import(pathToFileURL(path).href)) };
  };
  const soap = { soap: true };
  const full = await bundle('full', 'add.wsdl');
  const data = full.schema.decode(call(7), soap);
  assert.equal(data, { version: '1.1', headers: {}, body: { add: { a: 7 } } });
  assert.ok(full.schema.isValid(full.schema.encode(data, soap), soap));
  assert.is(full.schema.validate(call('x'), soap).errors[0].position.line, 2);

  const plain = await bundle('plain', 'list.xsd');
  assert.throws(() => plain.schema.validate(call(7), soap), /--soap/);
  assert.ok(plain.schema.isValid('<n>1</n>', { asElement: '/r/n' }));
  const literal = await bundle('literal', 'list.xsd --soap');
  assert.ok(literal.schema.isValid(envelope('<r/>'), soap));
  assert.equal(
    [full, plain, literal].map(({ code }) => code.includes('soap-rpc')),
    [true, false, false],
  );
});

test.run();
