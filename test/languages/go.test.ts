import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { execute, testLanguage } from './harness/index.js';

const UNOPTIMISED = '-gcflags=-N -l -dwarf=false';

testLanguage(test, {
  language: 'go',
  needs: ['go'],
  build(units, workspace) {
    const names = units.map(({ name }) => name);
    assert.is(execute('gofmt', ['-l', ...names], workspace), '');
    writeFileSync(join(workspace, 'go.mod'), 'module jobs\n\ngo 1.23\n');
    copyFileSync(new URL('go/jobs.go', import.meta.url), join(workspace, 'jobs.go'));
    const imports = names.map((name, n) => `import unit${n} "jobs/${name}"\n`).join('');
    const entries = names.map((name, n) => `"${name}": unit${n}.NewDocument`).join(', ');
    writeFileSync(
      join(workspace, 'units.go'),
      `package main\nimport "encoding/xml"\n${imports}var units = map[string]func(xml.Name) any{${entries}}\n`,
    );
    execute('go', ['build', UNOPTIMISED, '-o', 'run-jobs', '.'], workspace);
    execute('go', ['vet', UNOPTIMISED, './...'], workspace);
  },
  run: (jobsFile, workspace) => execute(join(workspace, 'run-jobs'), [jobsFile], workspace),
});

test.run();
