// Usage: tsx test/run.ts [filter]... [--root FOLDER]
// Runs each `*.test.ts` whose path contains a filter, in a process of its own.
import { fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import type { Tally } from './support/run-file.js';
import { isCi, PROJECT_ROOT } from './support/shared.js';

/** These need other toolchains, so they run only when the filter names them. */
const OPT_IN_FOLDERS = ['languages', 'runtimes'];
const FILE_TIMEOUT_MINUTES = 20;

function findTestFiles(root: string, filter: string): string[] {
  const isHidden = (path: string) =>
    OPT_IN_FOLDERS.some((folder) => path.startsWith(`${folder}/`) && !filter.split('/').includes(folder));
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.test.ts') && !path.includes('node_modules/'))
    .filter((path) => `test/${path}`.includes(filter) && !isHidden(path))
    .sort()
    .map((path) => join(root, path));
}

function runFile(path: string): Promise<Tally & { output: string }> {
  const child = fork(join(PROJECT_ROOT, 'test/support/run-file.ts'), [path], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    timeout: FILE_TIMEOUT_MINUTES * 60_000,
    killSignal: 'SIGKILL',
  });
  let tally: Tally | undefined;
  let output = '';
  child.on('message', (message: Tally) => (tally = message));
  for (const stream of [child.stdout!, child.stderr!]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  return new Promise((settle) => {
    child.on('close', (code, signal) => {
      const cause = child.killed ? `after ${FILE_TIMEOUT_MINUTES} minutes` : (signal ?? `exit code ${code}`);
      if (!tally) output += `\n  FAIL  The process ended before its tests did (${cause}).`;
      settle({ passed: 0, failed: 1, skipped: [], ...tally, output });
    });
  });
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { root: { type: 'string' } } });
const root = resolve(values.root ?? join(PROJECT_ROOT, 'test'));
const filters = positionals.length ? positionals : [''];
const found = filters.map((filter) => findTestFiles(root, filter));
const waiting = [...new Set(found.flat())];
const total: Tally = { passed: 0, failed: 0, skipped: [] };

async function runWaitingFiles(): Promise<void> {
  for (let path; (path = waiting.shift());) {
    const { passed, failed, skipped, output } = await runFile(path);
    const name = relative(PROJECT_ROOT, path);
    console.log(failed ? `FAIL ${name}\n${output}` : `ok   ${name} (${passed})`);
    total.passed += passed;
    total.failed += failed;
    total.skipped.push(...skipped.map((test) => `${name}: ${test}`));
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, runWaitingFiles));

for (const test of total.skipped) console.log(`${isCi() ? 'FAIL (CI may not skip)' : 'skip'} ${test}`);
if (isCi()) total.failed += total.skipped.splice(0).length;
const ranNothing = total.passed + total.failed + total.skipped.length === 0;
for (const filter of filters.filter((_, index) => ranNothing || found[index]!.length === 0)) {
  console.log(`FAIL No test file matches '${filter}'.`);
  total.failed++;
}
console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped.length} skipped`);
process.exitCode = total.failed === 0 ? 0 : 1;
