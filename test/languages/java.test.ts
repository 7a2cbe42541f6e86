import { copyFileSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { needing } from '../support/shared.js';
import { testLanguage } from './harness/index.js';
import { java, maven } from './java/maven.js';
import { testOptions } from './java/options.js';

testLanguage(test, {
  language: 'java',
  needs: ['java', 'mvn'],
  options: () => ({ project: true }),
  // All units become one project, so that Maven starts once.
  build(units, workspace) {
    const sources = join(workspace, 'src/main/java');
    mkdirSync(sources, { recursive: true });
    for (const { name, folder } of units)
      renameSync(join(folder, 'src/main/java', name), join(sources, name));
    copyFileSync(join(units[0].folder, 'pom.xml'), join(workspace, 'pom.xml'));
    copyFileSync(new URL('java/Jobs.java', import.meta.url), join(sources, 'Jobs.java'));
    maven(workspace, 'compile');
  },
  run: (jobs, workspace) => java(workspace, 'Jobs', jobs),
  losses: [
    [/^library\//, 'XMLGregorianCalendar writes 24:00:00 as the start of the next day.'],
    [/^kml22\/all-arrays/, 'An empty number is written as its default.'],
    [/^casedigitscountvalue\/valid-leading-zeros/, 'BigDecimal has no leading zeros.'],
    [/^saml20metadata\/idp_multiple_descriptors/, 'An xsi:type that names the declared type is not written.'],
  ],
});

needing(test, 'java', 'mvn')('every option builds, and does what it says', testOptions);

test.run();
