import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BAD_LIST, folderWith, LIST_SCHEMA, startXsdkit, xsdkit } from '../support/command.js';

/** Each bad value is on a line of its own, and a few thousand of them span several reads. */
const listOf = (count) => `<list>\n${`<n note="${'é'.repeat(150)}">x</n>\n`.repeat(count)}</list>`;
const COUNTS = [16, 17, 1000, 1001, 3000];
const names = COUNTS.map((count) => `${count}.xml`);
const cwd = folderWith({
  's.xsd': LIST_SCHEMA,
  ...Object.fromEntries(COUNTS.map((count) => [`${count}.xml`, listOf(count)])),
  'dense.xml': `<list>${'<n/>'.repeat(1500)}</list>`,
  'wide.xml': Buffer.from(`\ufeff${listOf(3000)}`, 'utf16le'),
});
const run = (args, input = '') => xsdkit(`validate -s s.xsd ${args}`, { cwd, input }).stdout;

test('JSON is whole on both sides of each size at which errors are printed in parts', () => {
  const args = `${names.join(' ')} dense.xml --max-errors unlimited -f json`;
  const output = run(`${args} -j 1`);
  assert.equal(
    JSON.parse(output).map(({ errors }) => errors.length),
    [...COUNTS, 1500],
  );
  assert.ok(run(`${args} -j 2`) === output);
});

test('every format counts all the parts', () => {
  const [{ errors, truncated }] = JSON.parse(run('3000.xml --max-errors 2500 -f json'));
  assert.equal([errors.length, truncated], [2500, true]);
  assert.match(run('3000.xml --max-errors 2500 -f short').slice(-80), '2500');
  const [{ results, invocations }] = JSON.parse(run('3000.xml --max-errors 2500 -f sarif')).runs;
  assert.is(results.length, 2500);
  assert.match(invocations[0].toolExecutionNotifications[0].message.text, '2500');
});

test('every error has its line, from a file in any encoding and from a pipe', () => {
  const output = run('3000.xml --max-errors unlimited');
  assert.is(output.match(/^ *\d+ \| .*é/gm).length, 3000);
  assert.match(output.slice(-40), '3000 errors');
  assert.ok(run('wide.xml --max-errors unlimited').replaceAll('wide.xml', '3000.xml') === output);
  assert.ok(run('--max-errors unlimited', listOf(3000)).replaceAll('<stdin>', '3000.xml') === output);
});

test('the errors of a pipe are printed before it ends', async () => {
  const { child, finished } = startXsdkit('validate -s s.xsd -f json', { cwd });
  child.stdin.write(BAD_LIST.replace('</list>', ''));
  await once(child.stdout, 'data');
  child.stdin.end('<n>two</n></list>');
  assert.is(JSON.parse((await finished).stdout)[0].errors.length, 2);
});

test.run();
