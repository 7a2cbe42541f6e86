import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { pascalCase } from '../../src/generate.js';
import { needing } from '../support/shared.js';
import { mcs, mono, NUNIT } from './csharp/mono.js';
import { testOptions } from './csharp/options.js';
import { writeEstate, writeFaults } from './estate/index.js';
import { newWorkspace, testLanguage } from './harness/index.js';
import { shareRuntime } from './harness/share-runtime.js';

const JOBS = fileURLToPath(new URL('csharp/Jobs.cs', import.meta.url));

const shareCsharpRuntime = (units) =>
  shareRuntime(
    units,
    (path) => path.startsWith('Runtime/'),
    (name) => `${pascalCase(name)}.Runtime`,
  );

testLanguage(test, {
  language: 'csharp',
  needs: ['mcs', 'mono'],
  build(units, workspace) {
    shareCsharpRuntime(units);
    mcs(workspace, '-out:jobs.exe', '-recurse:*.cs', JOBS);
  },
  run: (jobs, workspace) => mono(workspace, 'jobs.exe', jobs, 'with-stock-tools'),
  structures: {
    versions: ['1.0', '1.1'],
    batchSize: 700,
    run: (jobs, workspace) => mono(workspace, 'jobs.exe', jobs),
  },
  losses: [
    [/^saml20metadata\/idp_multiple_descriptors/, 'An xsi:type that names the declared type is not written.'],
  ],
});

needing(test, 'mcs', 'nunit-console')('every option builds, and does what it says', testOptions);

needing(
  test,
  'shared',
  'mcs',
  'nunit-console',
)('packages, tolerant readers and checks work, and known faults are gone', async () => {
  const workspace = newWorkspace({ language: 'csharp' }, 'usage');
  const check = (name) => ({ function: `Checks.${name}`, import: 'Own' });
  const checks = { Code: check('Code'), '{urn:estate:common}BuildingType': check('Building') };
  await writeEstate(workspace, { language: 'csharp', checks });
  shareCsharpRuntime(await writeFaults('csharp', workspace));
  mcs(
    workspace,
    `-r:${NUNIT}`,
    '-out:usage.exe',
    '-recurse:*.cs',
    fileURLToPath(new URL('csharp/Usage.cs', import.meta.url)),
  );
  mono(workspace, 'usage.exe');
});

test.run();
