import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { mcs, mono } from './csharp/mono.js';
import { testLanguage } from './harness/index.js';

const JOBS = fileURLToPath(new URL('csharp/Jobs.cs', import.meta.url));

testLanguage(test, {
  language: 'csharp',
  needs: ['mcs', 'mono'],
  build: (_, workspace) => mcs(workspace, '-out:jobs.exe', '-recurse:*.cs', JOBS),
  run: (jobs, workspace) => mono(workspace, 'jobs.exe', jobs),
  losses: [
    [/^saml20metadata\/idp_multiple_descriptors/, 'An xsi:type that names the declared type is not written.'],
  ],
});

test.run();
