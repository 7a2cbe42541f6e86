// Builds with the pom that the generator writes, and runs what it built.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createHash } from 'node:crypto';
import { generate } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';
import { CACHE } from '../../support/shared.js';
import { execute, writeFiles } from '../harness/index.js';

/** These programs are too short-lived to repay optimisation. */
const QUICK = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const CLASS_PATH = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

export function maven(folder, ...goals) {
  const args = ['-B', '-q', ...goals, CLASS_PATH, '-Dmdep.outputFile=class-path.txt'];
  return execute('mvn', args, folder, { MAVEN_OPTS: QUICK.join(' ') });
}

/** Compiles all sources in a folder, with the libraries of a generated pom. Maven starts only to find those. */
export async function javac(folder) {
  const schema = await compileSchema('<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>');
  const pom = (await generate(schema, { language: 'java', project: true })).find(
    ({ path }) => path === 'pom.xml',
  );
  const project = join(
    CACHE,
    'languages/java',
    `libraries-${createHash('sha1').update(pom.content).digest('hex')}`,
  );
  if (!existsSync(join(project, 'class-path.txt'))) {
    writeFiles(project, [pom]);
    maven(project);
  }
  const libraries = readFileSync(join(project, 'class-path.txt'), 'utf8');
  writeFileSync(join(folder, 'class-path.txt'), libraries);
  const sources = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.java'));
  writeFileSync(join(folder, 'sources.txt'), sources.join('\n'));
  const options = ['-proc:none', '-encoding', 'UTF-8', '-Xlint:all', '-Werror', '-d', 'target/classes'];
  execute(
    'javac',
    [...QUICK.map((it) => `-J${it}`), ...options, '-cp', libraries, '@sources.txt'],
    folder,
    UTF_8,
  );
}

/** Java names files in the encoding of the locale. */
const UTF_8 = { LC_ALL: 'C.UTF-8' };

export function java(folder, ...args) {
  const libraries = readFileSync(join(folder, 'class-path.txt'), 'utf8');
  const classPath = ['target/classes', 'target/test-classes', libraries].join(delimiter);
  return execute('java', [...QUICK, '-Dfile.encoding=UTF-8', '-cp', classPath, ...args], folder, UTF_8);
}
