// The tests that every language passes. A language's own test is a `Driver`:
//
//     testLanguage(test, { language: 'go', needs: ['go'], build, run });
//
// SUBJECTS=regex picks subjects by name (`hostile|case`, `nist`), and NETEX=1 builds NeTEx for every language.
// `structures.ts` explains W3C=all.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Test } from 'uvu';
import * as assert from 'uvu/assert';
import { newWorkspace, runJobs, writeUnit, type Driver, type Unit } from './driver.js';
import { planOf } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { needing } from '../../support/shared.js';
import { judgeOf } from './judge.js';
import { nistUnits } from './nist.js';
import { testStructures } from './structures.js';
import { allSubjects } from './subjects.js';

export { execute, newWorkspace, writeFiles, type Driver, type Unit } from './driver.js';

const MIN_AGREEMENT = 0.99;
const SAMPLED_ROOTS = 25;
const filter = process.env.SUBJECTS;
const isPicked = ({ name }: { name: string }) => new RegExp(filter ?? '').test(name);

export function testLanguage(test: Test, driver: Driver): void {
  const check = needing(test, 'shared', ...driver.needs);
  for (const version of isPicked({ name: 'w3c' }) ? (driver.structures?.versions ?? ['1.0']) : []) {
    const name = `the W3C's instances of XSD ${version} come back the same, or are refused or warned of`;
    if (process.env.W3C) test.only(name, () => testStructures(driver, version));
    else check(name, () => testStructures(driver, version));
  }
  check('valid documents are read, validated and written back the same', () => testRoundTrips(driver));
  if (driver.checksXml !== false)
    check('validators agree with the core on the NIST facet tests', () => testFacets(driver));
}

async function testRoundTrips(driver: Driver): Promise<void> {
  const hasNetex = driver.netex || process.env.NETEX;
  const subjects = allSubjects().filter((it) => isPicked(it) && (hasNetex || !it.name.startsWith('netex')));
  if (subjects.length === 0) return;
  const { units, workspace } = await prepare(driver, 'subjects', subjects);
  const jobs = [];
  for (const [index, unit] of units.entries()) {
    const { valid } = subjects[index]!;
    const inputs = valid.length > 0 ? valid : await writeSamples(driver, unit, join(workspace, 'documents'));
    jobs.push(
      ...inputs.map((input, n) => ({
        unit,
        input,
        output: join(workspace, 'documents', `${unit.name}-${n}.xml`),
      })),
    );
  }
  const results = await runJobs(driver, workspace, 'copy', jobs);
  const judges = new Map(units.map((unit) => [unit, judgeOf(unit.schema)]));
  const faults = jobs.flatMap(({ unit, input, output }, index) => {
    const fault =
      results[index] === 'ok' ? judges.get(unit)!(readFileSync(input), readFileSync(output)) : results[index];
    return fault ? [`${unit.name}/${basename(input)}: ${fault}`] : [];
  });
  console.log(`${jobs.length - faults.length} of ${jobs.length} documents came back the same.`);
  demandExplained(faults, driver.losses, workspace);
}

async function testFacets(driver: Driver): Promise<void> {
  const picked = nistUnits().filter(isPicked);
  if (picked.length === 0) return;
  const { units, workspace } = await prepare(driver, 'nist', picked);
  const jobs = units.flatMap((unit, index) =>
    picked[index]!.documents.map((input) => ({ unit, input, output: '-' })),
  );
  const results = await runJobs(driver, workspace, 'check', jobs);
  const faults = jobs.flatMap(({ unit, input }, index) => {
    const expected = unit.schema.validate(readFileSync(input)).valid ? 'ok' : 'invalid';
    const agrees = results[index]!.split('\t')[0] === expected;
    return agrees ? [] : [`${unit.name}/${basename(input)}: expected ${expected}, got ${results[index]}`];
  });
  console.log(`${jobs.length - faults.length} of ${jobs.length} NIST verdicts agree.`);
  demandExplained(faults, driver.differences, workspace);
  assert.ok(1 - faults.length / jobs.length >= MIN_AGREEMENT, 'Fewer than 99% of the verdicts agree.');
}

async function prepare(
  driver: Driver,
  batch: string,
  subjects: { name: string; schemas: string[]; catalog?: string }[],
) {
  const workspace = newWorkspace(driver, batch);
  const units: Unit[] = [];
  for (const { name, schemas, catalog } of subjects)
    units.push(await writeUnit(driver, workspace, name, await loadSchema(schemas, { catalog })));
  await driver.build(units, workspace);
  return { units, workspace };
}

/** For a subject that has no documents, such as a WSDL file. SOAP's own elements are left out. */
async function writeSamples({ language }: Driver, { name, schema }: Unit, folder: string): Promise<string[]> {
  const { roots } = await planOf(schema, { language });
  const own = roots.filter(({ xmlName }) => !xmlName.namespace.startsWith('http://schemas.xmlsoap.org/'));
  return own.slice(0, SAMPLED_ROOTS).map(({ xmlName }, index) => {
    const path = join(folder, `${name}-sample-${index}.xml`);
    writeFileSync(
      path,
      schema.sample({ root: `{${xmlName.namespace}}${xmlName.localName}`, maxOptional: 100 }),
    );
    return path;
  });
}

function demandExplained(faults: string[], explanations: [RegExp, string][] = [], workspace: string): void {
  const file = join(workspace, 'faults.txt');
  writeFileSync(file, faults.join('\n'));
  const explains = (pattern: RegExp, fault: string) => pattern.test(fault.slice(0, fault.indexOf(': ')));
  const open = faults.filter((fault) => !explanations.some(([pattern]) => explains(pattern, fault)));
  const shown = open.slice(0, 20).map((fault) => fault.slice(0, 300));
  if (open.length > 0) throw new Error(`${open.length} unexplained (all in ${file}):\n${shown.join('\n')}`);
  const stale = explanations.filter(([pattern]) => !faults.some((fault) => explains(pattern, fault)));
  if (!filter) assert.equal(stale, [], 'These explanations are no longer needed.');
}
