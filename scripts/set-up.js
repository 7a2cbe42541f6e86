// Makes a fresh clone ready to run: installs what is missing, and builds what is out of date.
// It is plain JavaScript, since nothing may be installed yet. Arguments name further steps of the build.
// With `--package`, as for `npm pack`, it builds all that is published, whatever the files' times say.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Each step of the build, with a file that it writes and what that is made from. */
const STEPS = [
  ['unicode', 'src/compile/pattern/unicode.generated.ts', ['scripts/unicode.ts']],
  ['runtimes', 'dist/node.js', ['src/generate']],
  ['core', 'build/core.wasm', ['assembly', 'asconfig.json']],
  ['debug', 'build/core.debug.wasm', ['assembly', 'asconfig.json']],
  ['js', 'dist/node.js', ['assembly', 'bindings', 'src', 'scripts', 'build/core.wasm']],
  ['types', 'dist/types/node.d.ts', ['src']],
];
const ON_REQUEST = ['debug', 'types'];

function lastChange(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

const isStale = (output, inputs) =>
  ![output, ...inputs].every((path) => existsSync(path)) ||
  inputs.some((input) => lastChange(input) > statSync(output).mtimeMs);

function runNode(...args) {
  try {
    execFileSync(process.execPath, args, { stdio: ['ignore', process.stderr, process.stderr] });
  } catch {
    process.exit(1);
  }
}

function staleSteps() {
  return STEPS.filter(([name]) => !ON_REQUEST.includes(name) || process.argv.includes(name))
    .filter(([, output, inputs]) => isStale(output, inputs))
    .map(([name]) => name);
}

const isPackaging = process.argv.includes('--package');

// npm also prepares the package at the end of an install, which must not start another.
const needsInstall = isPackaging
  ? !existsSync('node_modules/tsx')
  : isStale('node_modules/.package-lock.json', ['package-lock.json']);
if (needsInstall) {
  console.error('Installing dependencies…');
  // The flags of the npm command that started this, such as those of `npm pack --dry-run`, would be inherited.
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--no-dry-run',
    '--no-global',
  ];
  runNode(process.env.npm_execpath, 'ci', ...flags);
}
const steps = isPackaging ? STEPS.map(([name]) => name).filter((name) => name !== 'debug') : staleSteps();
if (steps.length) {
  console.error('Building…');
  runNode('node_modules/tsx/dist/cli.mjs', 'scripts/build.ts', ...steps);
}
