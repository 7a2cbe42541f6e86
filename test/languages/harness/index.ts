// The tests that every language passes. A language's own test is a `Driver`:
//
//     testLanguage(test, { language: 'go', needs: ['go'], build, run });
//
// SUBJECTS=regex picks subjects by name (`hostile|case`, `nist`), and NETEX=1 builds NeTEx for every language.
import '../../../scripts/embed-runtimes.js';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, planOf, type GenerateOptions } from '../../../src/generate.js';
import { loadSchema, type Schema } from '../../../src/node.js';
import { CACHE, needing } from '../../support/shared.js';
import { judgeOf } from './judge.js';
import { nistUnits } from './nist.js';
import { allSubjects } from './subjects.js';

/** The generated code of one schema. Its package is called `name`. */
export interface Unit {
  name: string;
  folder: string;
  /** The generated files, relative to the folder. */
  paths: string[];
  schema: Schema;
}

export interface Driver {
  language: GenerateOptions['language'];
  /** Commands that must be installed. */
  needs: string[];
  options?: (unit: string) => Partial<GenerateOptions>;
  /** Whether NeTEx is built even without the flag. */
  netex?: boolean;
  /** Lints and compiles all units, with a program that runs jobs. Their folders are in `workspace`. */
  build(units: Unit[], workspace: string): unknown;
  /**
   * Runs the jobs in a file, one a line: `action⇥unit⇥input⇥output`. It reads the input, whatever its root, and
   * validates it; for `copy` it also writes it to the output. The action `check` writes nothing.
   * Returns a line for each job: `ok`, `invalid⇥why` if reading or validating refused it, or `error⇥why`.
   */
  run(jobsFile: string, workspace: string): string | Promise<string>;
  /** Why documents do not come back the same, by a pattern for `unit/file`. Each must still be needed. */
  losses?: [RegExp, why: string][];
  /** Likewise for the NIST documents on which the code and the core differ. They count against the 99%. */
  differences?: [RegExp, why: string][];
}

const MIN_AGREEMENT = 0.99;
const SAMPLED_ROOTS = 25;
const filter = process.env.SUBJECTS;
const isPicked = ({ name }: { name: string }) => new RegExp(filter ?? '').test(name);

/** Runs a tool and gives its output. If it fails, so does the test, with what it said. */
export function execute(command: string, args: string[], cwd: string, env: object = {}): string {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  throw new Error(
    `${command} ${args.join(' ').slice(0, 200)} failed:\n${error ?? (stderr + stdout).slice(0, 6000)}`,
  );
}

export function testLanguage(test: Test, driver: Driver): void {
  const check = needing(test, 'shared', ...driver.needs);
  check('valid documents are read, validated and written back the same', () => testRoundTrips(driver));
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
  const { language } = driver;
  const workspace = join(CACHE, 'languages', typeof language === 'string' ? language : language.name, batch);
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(join(workspace, 'documents'), { recursive: true });
  const units: Unit[] = [];
  for (const { name, schemas, catalog } of subjects) {
    const schema = await loadSchema(schemas, { catalog });
    const files = await generate(schema, { language, packageName: name, ...driver.options?.(name) });
    const folder = join(workspace, name);
    for (const { path, content } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    units.push({ name, folder, schema, paths: files.map(({ path }) => path) });
  }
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

async function runJobs(
  driver: Driver,
  workspace: string,
  action: string,
  jobs: { unit: Unit; input: string; output: string }[],
) {
  const file = join(workspace, 'jobs.tsv');
  writeFileSync(
    file,
    jobs.map(({ unit, input, output }) => `${action}\t${unit.name}\t${input}\t${output}\n`).join(''),
  );
  const results = (await driver.run(file, workspace)).split(/\r?\n/).filter(Boolean);
  assert.is(results.length, jobs.length, 'The driver must give one line for each job.');
  return results;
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
