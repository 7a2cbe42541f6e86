import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { caseSubjects, OWN_SUBJECT, replayOf, XSD_1_1_SUBJECT } from './fuzz/subjects.js';
import { needing, readCorpus, sharedPath } from './support/shared.js';

async function check(subject, path, valid) {
  const { errors } = await (await replayOf(subject)).validateInChunks(readFileSync(path), {}, () => 997);
  assert.is(errors.length === 0, valid, `${path}: ${errors[0]?.message}`);
  for (const { code, message, path: where, position } of errors) {
    assert.ok(code && message && where && position.line >= 1 && position.column >= 1, message);
  }
  return errors;
}

test("the fuzzers' own documents are valid", async () => {
  for (const subject of [OWN_SUBJECT, XSD_1_1_SUBJECT]) await check(subject, subject.documents[0], true);
});

needing(test, 'shared')('all 111 corpus documents get their verdicts on every path', async () => {
  const instances = readCorpus().flatMap((family) => family.instances.map((instance) => [family, instance]));
  assert.is(instances.length, 111);
  for (const [family, { path, valid }] of instances) await check(family, path, valid);
});

needing(test, 'shared')('every case gets its verdict', async () => {
  for (const subject of caseSubjects()) {
    for (const path of subject.documents) await check(subject, path, basename(path).startsWith('valid'));
  }
});

needing(test, 'shared')('the errors after a misplaced element are each reported once', async () => {
  const subject = { schema: sharedPath('cases/errors-after-misplaced/schema.xsd') };
  const errors = await check(subject, sharedPath('cases/errors-after-misplaced/invalid.xml'), false);
  assert.equal(
    errors.map(({ position }) => position.line),
    [3, 4, 5],
  );
});

test.run();
