import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { execute } from '../harness/index.js';

/** Optimising takes longer than the tests run. */
const UNOPTIMISED = '-gcflags=./...=-N -l -dwarf=false';

export const go = (folder, command, ...args) =>
  execute('go', [command, UNOPTIMISED, ...args], folder, { CGO_ENABLED: '0', GOWORK: 'off' });

export function lint(folder, packages) {
  assert.is(execute('gofmt', ['-s', '-l', ...packages], folder), '');
  go(folder, 'vet', './...');
}

/** Builds the program that runs jobs. Each entry gives the `unit` of one name. */
export function buildJobs(workspace, module: string, imports: string[], entries: string[]) {
  writeFileSync(join(workspace, 'go.mod'), `module ${module}\n\ngo 1.23\n`);
  copyFileSync(new URL('jobs.go', import.meta.url), join(workspace, 'jobs.go'));
  const lines = [
    'package main',
    ...imports.map((it) => `import ${it}`),
    'var units = map[string]unit{',
    ...entries,
    '}',
  ];
  writeFileSync(join(workspace, 'units.go'), lines.join('\n'));
  go(workspace, 'build', '-ldflags=-s -w', '-buildvcs=false', '-o', 'run-jobs', '.');
}
