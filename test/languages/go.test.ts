import { join } from 'node:path';
import { test } from 'uvu';
import { structures } from './go/structures.js';
import { buildJobs, lint } from './go/tools.js';
import { testFaults } from './features/faults.js';
import { execute, testLanguage } from './harness/index.js';

const entryOf = (name) => `"${name}": {
  func(data []byte) (document, error) {
    root := new(${name}.RootElement)
    return root, ${name}.XSDReadOptions{}.Unmarshal(data, root)
  },
  ${name}.XSDWriteOptions{}.Marshal,
},`;

function build(units, workspace) {
  const names = units.map(({ name }) => name);
  buildJobs(
    workspace,
    'jobs',
    names.map((name) => `"jobs/${name}"`),
    names.map(entryOf),
  );
  lint(workspace, names);
}

const driver = {
  language: 'go',
  needs: ['go'],
  netex: true,
  build,
  structures,
  run: (jobs, workspace) => execute(join(workspace, 'run-jobs'), [jobs], workspace),
};
testLanguage(test, driver);
testFaults(test, driver, { hasCodecs: false });

test.run();
