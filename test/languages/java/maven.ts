// Builds with the pom that the generator writes, and runs what it built.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execute } from '../harness/index.js';

/** These programs are too short-lived to repay optimisation. */
const QUICK = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
const CLASS_PATH = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';

export function maven(folder, ...goals) {
  const args = ['-B', '-q', ...goals, CLASS_PATH, '-Dmdep.outputFile=class-path.txt'];
  return execute('mvn', args, folder, { MAVEN_OPTS: QUICK.join(' ') });
}

export function java(folder, ...args) {
  const libraries = readFileSync(join(folder, 'class-path.txt'), 'utf8');
  const classPath = ['target/classes', 'target/test-classes', libraries].join(delimiter);
  return execute('java', [...QUICK, '-Dfile.encoding=UTF-8', '-cp', classPath, ...args], folder);
}
