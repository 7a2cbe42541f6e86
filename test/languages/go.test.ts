import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { execute, testLanguage } from './harness/index.js';
import { go, lint } from './go/tools.js';

function build(units, workspace) {
  const names = units.map(({ name }) => name);
  writeFileSync(join(workspace, 'go.mod'), 'module jobs\n\ngo 1.23\n');
  copyFileSync(new URL('go/jobs.go', import.meta.url), join(workspace, 'jobs.go'));
  writeFileSync(
    join(workspace, 'units.go'),
    `package main
    ${names.map((name) => `import "jobs/${name}"`).join('\n')}
    var units = map[string]func() document{
      ${names.map((name) => `"${name}": func() document { return new(${name}.RootElement) },`).join('\n')}
    }`,
  );
  go(workspace, 'build', '-o', 'run-jobs', '.');
  lint(workspace, names);
}

testLanguage(test, {
  language: 'go',
  needs: ['go'],
  netex: true,
  build,
  losses: [
    [/^kml22\/all-arrays/, 'An empty number is written as its default.'],
    [/^saml20metadata\/idp_multiple_descriptors/, 'An xsi:type that names the declared type is not written.'],
  ],
  run: (jobs, workspace) => execute(join(workspace, 'run-jobs'), [jobs], workspace),
});

test.run();
