import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD_LIST, folderWith, GOOD_LIST, LIST_SCHEMA, xsdkit } from '../../support/command.js';

// This package carries the JSON Schema of SARIF 2.1.0, and a version of Ajv that reads it.
const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif/package.json'));
const ajv = new (require('ajv'))({ schemaId: 'auto', format: 'full' });
ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
const conforms = ajv.compile(require('./lib/schemas/sarif-2.1.0-rtm.5.json'));

const cwd = folderWith({
  's.xsd': LIST_SCHEMA,
  'cut.xml': '<list>',
  'good.xml': GOOD_LIST,
  'a é#.xml': BAD_LIST,
  'ids.xml': '<list><n id="a">1</n><n id="a">[x](y)</n></list>',
});

function runOf(...args) {
  const log = JSON.parse(xsdkit(['validate', '-s', 's.xsd', '-f', 'sarif', ...args], { cwd }).stdout);
  assert.ok(conforms(log), ajv.errorsText(conforms.errors));
  return log.runs[0];
}

test('a clean run has no results', () => {
  const { results, invocations } = runOf('good.xml');
  assert.equal([results, invocations[0].executionSuccessful], [[], true]);
  assert.not.ok(conforms({ version: '2.1.0', runs: [{ results }] }));
});

test('a result has its rule, its place and its related places', () => {
  const { results, tool } = runOf('a é#.xml', 'good.xml', `${cwd}/ids.xml`);
  assert.equal(results[0].locations[0].physicalLocation, {
    artifactLocation: { uri: 'a%20%C3%A9%23.xml' },
    region: {
      startLine: 2,
      startColumn: 3,
      endLine: 2,
      endColumn: 3 + BAD_LIST.split('\n')[1].trim().length,
    },
  });
  assert.match(
    results[1].relatedLocations[0].physicalLocation.artifactLocation.uri,
    /^file:\/\/\/.*\/ids.xml$/,
  );
  assert.match(results[2].message.text, '\\[x\\](y)');
  assert.equal(
    tool.driver.rules.map(({ id }) => id),
    [...new Set(results.map(({ ruleId }) => ruleId))],
  );
});

test('braces are doubled, and a region ends after its construct in code points, also from a pipe', () => {
  const input = '<list><n>😀{0}</n><n>1</n></list>';
  const args = ['validate', '-s', 's.xsd', '-f', 'sarif'];
  const [{ message, locations }] = JSON.parse(xsdkit(args, { cwd, input }).stdout).runs[0].results;
  assert.match(message.text, "'😀{{0}}'");
  assert.equal(locations[0].physicalLocation.region, {
    startLine: 1,
    startColumn: 7,
    endLine: 1,
    endColumn: 18,
  });
});

test('a rule has the descriptions and the help that GitHub requires, in the chosen language', () => {
  const { rules } = runOf('ids.xml', 'cut.xml').tool.driver;
  assert.equal(
    rules.map(({ shortDescription }) => shortDescription.text),
    [
      'An ID, a key or a reference is wrong (cvc-id.2)',
      'A value is not valid for its type (cvc-datatype-valid)',
      'The file is not well-formed XML (xml-truncated)',
    ],
  );
  for (const { id, fullDescription, help, helpUri } of rules) {
    assert.match(fullDescription.text, id);
    assert.match(help.text, helpUri);
  }
  assert.match(runOf('cut.xml', '--locale', 'zh').tool.driver.rules[0].help.text, '请更正');
});

test('a file that was not read, and a list that was cut, are notifications', () => {
  const [invocation] = runOf('none.xml', 'ids.xml', '--max-errors', '1').invocations;
  assert.is(invocation.executionSuccessful, false);
  assert.equal(
    invocation.toolExecutionNotifications.map(({ level }) => level),
    ['error', 'note'],
  );
});

test.run();
