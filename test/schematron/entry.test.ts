import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PROJECT_ROOT } from '../support/shared.js';

/** All that a bundler takes in for an entry of the built package, lazy parts included. */
function bundled(entry: string): string {
  const entryPoints = [join(PROJECT_ROOT, 'dist', entry)];
  const options = {
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  } as const;
  return buildSync({ entryPoints, ...options, external: ['*.wasm'] }).outputFiles[0].text;
}

test('only the entries of xsdkit/schematron hold its code', () => {
  for (const [main, own] of [
    ['node.js', 'schematron.js'],
    ['browser.js', 'schematron-browser.js'],
    ['workerd.js', 'schematron-workerd.js'],
  ]) {
    const holdsRules = (entry: string) => /purl\.oclc\.org|schematron-error/.test(bundled(entry));
    assert.equal([holdsRules(main), holdsRules(own)], [false, true], main);
  }
});

test.run();
