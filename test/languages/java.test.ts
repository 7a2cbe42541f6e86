import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { needing } from '../support/shared.js';
import { testLanguage } from './harness/index.js';
import { java, javac } from './java/maven.js';
import { testOptions } from './java/options.js';

/** All units use the runtime of the first, which spares the compiler most of its work. */
function build(units, workspace) {
  const [first, ...others] = units;
  for (const { name, folder, paths } of others) {
    for (const path of paths) {
      const file = join(folder, path);
      if (path.startsWith(`${name}/runtime/`)) rmSync(file);
      else writeFileSync(file, readFileSync(file, 'utf8').replaceAll(`${name}.runtime.`, `${first.name}.runtime.`));
    }
  }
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

test.run();
