import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as xsdkit from '../../src/node.js';

const SOURCE = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>';
const files = { 'a.xsd': SOURCE };
const schema = await xsdkit.compileSchema(SOURCE);
const { int } = await xsdkit.builtInDatatypes();
const XML = '<a>1</a>';

async function warningsOf(action) {
  const { emitWarning } = process;
  const warnings = [];
  process.emitWarning = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    process.emitWarning = emitWarning;
  }
  return warnings;
}

for (const [caller, wrong, right, call] of [
  ['loadSchema', 'catalogs', 'catalog', (more) => xsdkit.loadSchema('a.xsd', { files, ...more })],
  ['compileSchema', 'laxSchema', 'lax', (more) => xsdkit.compileSchema(SOURCE, more)],
  ['compileSchema', 'timeout', 'allowRemote.timeout', (more) => xsdkit.compileSchema(SOURCE, more)],
  ['allowRemote', 'timeOut', 'timeout', (allowRemote) => xsdkit.compileSchema(SOURCE, { allowRemote })],
  [
    'SchemaCache',
    'maxSchema',
    'maxSchemas',
    (more) => new xsdkit.SchemaCache({ files, ...more }).load('a.xsd'),
  ],
  ['SchemaRegistry', 'usehints', 'useHints', (more) => new xsdkit.SchemaRegistry(more)],
  ['validate', 'maxError', 'maxErrors', (more) => assert.ok(schema.validate(XML, more).valid)],
  ['isValid', 'maxDepth', 'limits.maxDepth', (more) => assert.ok(schema.isValid(XML, more))],
  ['validateStream', 'singal', 'signal', (more) => schema.validateStream(XML, more)],
  ['errors', 'Name', 'name', (more) => schema.errors(XML, more).next()],
  ['decode', 'useDefault', 'useDefaults', (more) => schema.decode(XML, more)],
  ['decodeStream', 'JSON', 'json', (more) => schema.decodeStream(XML, { path: '/a', ...more })],
  ['encode', 'indentation', 'indent', (more) => schema.encode({ a: 1 }, more)],
  ['sample', 'seeds', 'seed', (more) => schema.sample(more)],
  ['checkXml', 'limit', 'limits', (more) => xsdkit.checkXml(XML, more)],
  ['listNamespaces', 'local', 'locale', (more) => xsdkit.listNamespaces(XML, more)],
  ['formatDiagnostics', 'colour', 'color', (more) => xsdkit.formatDiagnostics([], more)],
  ['Datatype', 'namespace', 'namespaces', (more) => int.isValid('1', more)],
]) {
  test(`${caller} suggests ${right} for ${wrong}, once`, async () => {
    assert.equal(await warningsOf(() => call({ [wrong]: 1 })), [
      `xsdkit: ${caller} has no option '${wrong}', so it is ignored. Did you mean '${right}'?`,
    ]);
    assert.equal(await warningsOf(() => call({ [wrong]: 1 })), []);
  });
}

test('options that the methods of a schema share, or that have no value, give no warning', async () => {
  const shared = { root: 'a', convert: {}, json: true, indent: 2, whatever: undefined };
  const warnings = await warningsOf(async () => {
    schema.validate(schema.encode(schema.decode(XML, shared), shared), shared);
    await new xsdkit.SchemaRegistry({ files, maxSchemas: 1, default: 'a.xsd' }).validate(XML);
  });
  assert.equal(warnings, []);
});

test('a name stays text, and endless names give no endless warnings', async () => {
  const options = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`\x1b${index}`, 1]));
  const warnings = await warningsOf(() => schema.validate(XML, options));
  assert.is(warnings[0], "xsdkit: validate has no option '\\u001b0', so it is ignored.");
  assert.ok(warnings.length <= 100);
});

test.run();
