// Takes the valid instances of the W3C suite's structure tests (all but NIST and regex) through generated code.
//
// A seeded part runs by default. W3C=all runs all, W3C=500 a seeded 500 schemas, and W3C=regex those whose ids match.
// With W3C set, no other test runs. All that did not come back the same is in `structures-1.0.txt`.
import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { GenerateError } from '../../../src/generate.js';
import { loadSchema } from '../../../src/node.js';
import { readJsonLines } from '../../conformance/suites.js';
import { unpackSuite } from '../../support/shared.js';
import { folderOf, newWorkspace, runJobs, writeUnit, type Driver } from './driver.js';
import { valueJudgeOf } from './value-judge.js';

const SEEDED_GROUPS = 150;
const BATCH_SIZE = 300;
/** A part is too small to hold to the share of the whole, and the tests of XSD 1.1 are dense in entities and the year 0000. */
const LEAST_SAME = { all: 0.99, part: 0.96, xsd11: 0.9 };
/** These say that the code checks less or names something oddly, so they excuse no change to a document. */
const NOT_ABOUT_LOSSES = /^generate-(pattern|restriction|member-name|assertion|alternatives|\w+-list)$/;

type Verdict = 'same' | 'refused' | 'warned of' | 'silently changed' | 'broken';

interface Outcome {
  verdict: Verdict;
  path: string;
  why?: string;
}

export async function testStructures(given: Driver, version: '1.0' | '1.1'): Promise<void> {
  const driver = { ...given, ...given.structures };
  const groups = pick(readGroups(version), process.env.W3C || `${SEEDED_GROUPS}`);
  if (groups.length === 0) return;
  const { batchSize = BATCH_SIZE } = driver;
  const outcomes: Outcome[] = [];
  for (let start = 0; start < groups.length; start += batchSize) {
    const subjects = await loadSubjects(groups.slice(start, start + batchSize), version);
    outcomes.push(...(await runBatch(driver, subjects)));
    report(driver, version, outcomes);
  }
  const count = (verdict: Verdict) => outcomes.filter((it) => it.verdict === verdict).length;
  const verdicts = ['same', 'refused', 'warned of', 'silently changed', 'broken'] as const;
  const tally = verdicts.map((verdict) => `${count(verdict)} ${verdict}`).join(', ');
  console.log(`Of ${outcomes.length} instances of XSD ${version}: ${tally}.`);
  const faults = outcomes.filter(({ verdict }) => verdict === 'silently changed' || verdict === 'broken');
  assert.is(faults.length, 0, faults.slice(0, 20).map(describe).join('\n'));
  const least = LEAST_SAME[version === '1.1' ? 'xsd11' : process.env.W3C === 'all' ? 'all' : 'part'];
  assert.ok(count('same') / outcomes.length >= least, `Fewer than ${least * 100}% came back the same.`);
}

const describe = ({ verdict, path, why }: Outcome) =>
  `${verdict}\t${path}\t${why?.replace(/\s+/g, ' ').slice(0, 400)}`;

function report(driver: Driver, version: string, outcomes: Outcome[]): void {
  const lines = outcomes.filter(({ verdict }) => verdict !== 'same').map(describe);
  const folder = folderOf(driver);
  writeFileSync(join(folder, `structures-${version}.txt`), lines.sort().join('\n') + '\n');
}

/** The groups that have valid instances. Of XSD 1.1, only those that 1.0 lacks. */
function readGroups(version: string) {
  const root = unpackSuite('xsdtests');
  const read = (version: string) => readJsonLines(join(root, `cases-${version}.jsonl`));
  const older = new Set(version === '1.1' ? read('1.0').map(({ id }) => id) : []);
  return read(version)
    .filter(({ id, valid }) => valid && !older.has(id) && !/^(NIST|Regex_w3c)/.test(id))
    .map(({ id, schemas, instances }, index) => ({
      id,
      name: `w3c${index}x`,
      schemas: schemas.map((path) => join(root, path)),
      instances: instances.filter(({ valid }) => valid).map(({ path }) => join(root, path)),
    }))
    .filter(({ instances }) => instances.length > 0);
}

function pick(groups, choice: string) {
  if (choice === 'all') return groups;
  if (!/^\d+$/.test(choice)) return groups.filter(({ id }) => new RegExp(choice).test(id));
  const ranks = new Map(groups.map((it) => [it, createHash('sha1').update(it.id).digest('hex')]));
  return groups.toSorted((a, b) => (ranks.get(a) < ranks.get(b) ? -1 : 1)).slice(0, Number(choice));
}

/** What the core itself refuses is a matter for the conformance run, and is left out. */
async function loadSubjects(groups, xsdVersion: string) {
  const subjects = [];
  for (const { name, schemas, instances } of groups) {
    const attempt = async (entries) => {
      const schema = await loadSchema(entries, { xsdVersion }).catch(() => undefined);
      const valid = instances.filter((path) => schema?.validate(readFileSync(path)).valid);
      return { name, schema, valid };
    };
    let subject = await attempt(schemas);
    // Some instances need a schema that only they name.
    if (subject.valid.length < instances.length) {
      const hinted = await attempt([...new Set([...schemas, ...instances.flatMap(hintsOf)])]);
      if (hinted.valid.length > subject.valid.length) subject = hinted;
    }
    if (subject.valid.length > 0) subjects.push(subject);
  }
  return subjects;
}

function hintsOf(path: string): string[] {
  return [...readFileSync(path, 'utf8').matchAll(/[sS]chemaLocation\s*=\s*["']([^"']*)/g)]
    .flatMap(([, hint]) => hint.split(/\s+/))
    .map((word) => join(dirname(path), word))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** If the build fails, the units that its errors name are broken, and the rest are built again. */
async function runBatch(driver: Driver, subjects): Promise<Outcome[]> {
  const workspace = newWorkspace(driver, 'structures');
  const outcomes: Outcome[] = [];
  const settle = ({ valid }, verdict: Verdict, why: string): Outcome[] =>
    valid.map((path) => ({ verdict, path, why }));
  const jobs = [];
  for (const subject of subjects) {
    try {
      const unit = await writeUnit(driver, workspace, subject.name, subject.schema);
      const outputOf = (index) => join(workspace, 'documents', `${unit.name}-${index}.xml`);
      jobs.push(...subject.valid.map((input, index) => ({ unit, input, output: outputOf(index) })));
    } catch (error) {
      const isRefusal = error instanceof GenerateError && error.code !== 'generate-language';
      outcomes.push(...settle(subject, isRefusal ? 'refused' : 'broken', error.message));
    }
  }
  if (jobs.length === 0) return outcomes;
  try {
    await driver.build([...new Set(jobs.map(({ unit }) => unit))], workspace);
  } catch (error) {
    // The first line is the command, which may name every unit.
    const lines = error.message.split('\n').slice(1);
    const complaintAbout = ({ name }) => lines.find((line) => line.toLowerCase().includes(name));
    const blamed = subjects.filter(complaintAbout);
    if (blamed.length === 0) throw error;
    const others = subjects.filter((it) => !blamed.includes(it));
    return [
      ...blamed.flatMap((it) => settle(it, 'broken', complaintAbout(it))),
      ...(await runBatch(driver, others)),
    ];
  }
  const results = await runJobs(driver, workspace, 'copy', jobs);
  return [...outcomes, ...jobs.map((job, index) => outcomeOf(job, results[index]))];
}

function outcomeOf({ unit, input: path, output }, result: string): Outcome {
  if (result !== 'ok')
    return { verdict: result.startsWith('invalid') ? 'refused' : 'broken', path, why: result };
  const difference = valueJudgeOf(unit.schema)(readFileSync(path), readFileSync(output));
  if (!difference) return { verdict: 'same', path };
  const warnings = [...new Set(unit.warnings)].filter((code) => !NOT_ABOUT_LOSSES.test(code));
  const verdict = warnings.length > 0 ? 'warned of' : 'silently changed';
  return { verdict, path, why: `${unit.name} ${warnings.join()} ${difference}` };
}
