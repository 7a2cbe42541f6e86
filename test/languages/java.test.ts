import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { needing } from '../support/shared.js';
import { writeEstate, writeFaults } from './estate/index.js';
import { newWorkspace, testLanguage } from './harness/index.js';
import { shareRuntime } from './harness/share-runtime.js';
import { java, javac } from './java/maven.js';
import { testOptions } from './java/options.js';

const shareJavaRuntime = (units) =>
  shareRuntime(
    units,
    (path) => path.startsWith('runtime/'),
    (name) => `${name}.runtime`,
  );

function build(units, workspace) {
  shareJavaRuntime(units);
  copyFileSync(new URL('java/Jobs.java', import.meta.url), join(workspace, 'Jobs.java'));
  return javac(workspace);
}

testLanguage(test, {
  language: 'java',
  needs: ['java', 'mvn'],
  build,
  run: (jobs, workspace) => java(workspace, 'Jobs', jobs, 'with-stock-tools'),
  structures: {
    versions: ['1.0', '1.1'],
    batchSize: 700,
    run: (jobs, workspace) => java(workspace, 'Jobs', jobs),
  },
  losses: [
    [/^library\//, 'XMLGregorianCalendar writes 24:00:00 as the start of the next day.'],
    [/^casedigitscountvalue\/valid-leading-zeros/, 'BigDecimal has no leading zeros.'],
    [/^saml20metadata\/idp_multiple_descriptors/, 'An xsi:type that names the declared type is not written.'],
  ],
});

needing(test, 'java', 'mvn')('every option builds, and does what it says', testOptions);

needing(
  test,
  'shared',
  'java',
  'mvn',
)('packages, tolerant readers and checks work, and known faults are gone', async () => {
  const workspace = newWorkspace({ language: 'java' }, 'usage');
  const check = (name) => ({ function: `Checks.${name}`, import: 'own.Checks' });
  const checks = { Code: check('code'), '{urn:estate:common}BuildingType': check('building') };
  await writeEstate(workspace, { language: 'java', javaTime: true, checks });
  shareJavaRuntime(await writeFaults('java', workspace));
  for (const file of ['Usage.java', 'Checks.java'])
    copyFileSync(new URL(`java/${file}`, import.meta.url), join(workspace, file));
  await javac(workspace);
  java(workspace, 'Usage');
});

test.run();
