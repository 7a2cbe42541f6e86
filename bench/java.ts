import { basename, delimiter, join } from 'node:path';
import { cachedFolder } from '../test/support/shared.js';
import { WORK_FOLDER } from './paths.js';
import { run } from './processes.js';
import { versionOf } from './workloads/index.js';

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

/** Compiles a class against the jars that the `pom.xml` in its folder names, and gives the class path. */
export function compileJava(folder: string, className: string): string {
  const pom = join(folder, 'pom.xml');
  const jars = cachedFolder(join(WORK_FOLDER, `${basename(folder)}-${versionOf(pom)}`), (draft) => {
    const outputs = [`-DoutputDirectory=${draft}`, `-DmarkersDirectory=${draft}`];
    run(['mvn', '-B', '-q', '-f', pom, COPY_DEPENDENCIES, ...outputs]);
  });
  run(['javac', '-cp', join(jars, '*'), '-d', WORK_FOLDER, join(folder, `${className}.java`)]);
  return [WORK_FOLDER, join(jars, '*')].join(delimiter);
}
