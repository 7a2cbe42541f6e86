// The documents of `faults/generated`, on which 0.1.0 went wrong: the valid ones come back, and the others are refused.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as assert from 'uvu/assert';
import { loadSchema } from '../../../src/node.js';
import { needing, sharedPath } from '../../support/shared.js';
import { newWorkspace, runJobs, writeUnit, type Driver } from '../harness/driver.js';
import { valueJudgeOf } from '../harness/value-judge.js';

/** A language that has no codecs for multi-byte encodings must say so. */
export function testFaults(test, given: Driver, { hasCodecs }: { hasCodecs: boolean }): void {
  if (!new RegExp(process.env.SUBJECTS ?? '').test('faults')) return;
  const driver = { ...given, ...given.structures };
  needing(
    test,
    'shared',
    ...driver.needs,
  )('the documents that 0.1.0 got wrong', async () => {
    const workspace = newWorkspace(driver, 'faults');
    const jobs = [];
    for (const name of readdirSync(sharedPath('faults/generated'))) {
      const folder = sharedPath('faults/generated', name);
      const documents = readdirSync(folder).filter((file) => file.endsWith('.xml'));
      if (documents.length === 0) continue;
      const unit = await writeUnit(
        driver,
        workspace,
        name.replace(/\W/g, ''),
        await loadSchema(join(folder, 'schema.xsd')),
      );
      for (const file of documents)
        jobs.push({
          unit,
          input: join(folder, file),
          output: join(workspace, 'documents', `${name}-${file}`),
        });
    }
    await driver.build([...new Set(jobs.map(({ unit }) => unit))], workspace);
    const results = await runJobs(driver, workspace, 'copy', jobs);
    for (const [index, { unit, input, output }] of jobs.entries()) {
      const result = `${results[index]} for ${input}`;
      if (basename(input).startsWith('invalid')) assert.match(result, /^invalid/, result);
      else if (unit.name.includes('multibyte') && !hasCodecs)
        assert.match(result, /^invalid.*not built in/, result);
      else {
        assert.match(result, /^ok/, result);
        assert.is(valueJudgeOf(unit.schema)(readFileSync(input), readFileSync(output)), undefined);
      }
    }
  });
}
