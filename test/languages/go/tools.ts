import * as assert from 'uvu/assert';
import { execute } from '../harness/index.js';

/** Optimising takes longer than the tests run. */
const UNOPTIMISED = '-gcflags=./...=-N -l -dwarf=false';

export const go = (folder, command, ...args) =>
  execute('go', [command, UNOPTIMISED, ...args], folder, { CGO_ENABLED: '0', GOWORK: 'off' });

export function lint(folder, packages) {
  assert.is(execute('gofmt', ['-s', '-l', ...packages], folder), '');
  go(folder, 'vet', './...');
}
