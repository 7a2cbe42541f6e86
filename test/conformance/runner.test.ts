import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { execute } from './execute.js';
import { formatReport, summarize } from './report.js';

const LABELS = { suite: 'xsd', contributor: 'us', feature: 'us/all' };

test('crashes and time-outs are told apart, and the run goes on after them', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'xsdkit-'));
  const behaving = (order, valid = true) => {
    writeFileSync(join(folder, order), order);
    return { id: order, paths: [join(folder, order)], valid };
  };
  const documents = ['hang', 'valid', 'exit', 'throw', 'invalid'].map((order) => behaving(order));
  const groups = [
    { ...LABELS, schema: behaving('valid'), documents },
    { ...LABELS, schema: behaving('invalid'), documents: [behaving('invalid', false)] },
    { ...LABELS, schema: behaving('throw', false), documents: [] },
    { ...LABELS, documents: [behaving('invalid', false)] },
  ];
  const library = new URL('./unruly-library.js', import.meta.url).href;
  const results = await execute(groups, { library, timeout: 2000 });
  rmSync(folder, { recursive: true });
  assert.is(
    results.map(({ outcome }) => outcome).join(' '),
    'pass timeout pass crash crash wrong-verdict wrong-verdict no-schema crash pass',
  );
  assert.is(results[5].detail, '1:2 a-rule: No.');
});

const result = (id, outcome) => ({
  ...LABELS,
  id,
  outcome,
  valid: true,
  paths: [`${id}.xml`],
  detail: 'Why.',
});
const judge = (results, known) => summarize(results, known, new Set(['a', 'b', 'filtered']));

test('only the listed failures are tolerated', () => {
  const results = [result('a', 'pass'), result('b', 'wrong-verdict')];
  assert.ok(judge(results, { b: 'reason', filtered: 'reason' }).ok);
  assert.not(judge(results, {}).ok, 'a new failure');
  assert.not(judge(results, { b: '' }).ok, 'no reason');
  assert.not(judge(results, { a: 'reason', b: 'reason' }).ok, 'a listed test that passes');
  assert.not(judge(results, { b: 'reason', typo: 'reason' }).ok, 'a listed test that does not exist');
  assert.not(judge([result('b', 'crash')], { b: 'reason' }).ok, 'a listed crash');
  assert.not(judge([], {}).ok, 'no tests');
});

test('the verbose report shows the diagnostic, the files and the tallies', () => {
  const text = formatReport(judge([result('a', 'pass'), result('b', 'wrong-verdict')], {}), true);
  assert.match(text, 'wrong-verdict b (expected valid)\n    Why.\n    b.xml');
  assert.match(text, /us\/all +1 of +2 failed +50\.00% right/);
  assert.match(text, /conformance: 1 passed, 1 failed$/);
});

test.run();
