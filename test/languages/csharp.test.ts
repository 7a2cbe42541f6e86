import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { pascalCase } from '../../src/generate.js';
import { needing } from '../support/shared.js';
import { mcs, mono } from './csharp/mono.js';
import { testOptions } from './csharp/options.js';
import { testLanguage } from './harness/index.js';
import { shareRuntime } from './harness/share-runtime.js';

const JOBS = fileURLToPath(new URL('csharp/Jobs.cs', import.meta.url));

testLanguage(test, {
  language: 'csharp',
  needs: ['mcs', 'mono'],
  build(units, workspace) {
    shareRuntime(units, (path) => path.startsWith('Runtime/'), (name) => `${pascalCase(name)}.Runtime`);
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

test.run();
