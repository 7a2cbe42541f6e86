import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needing } from '../support/shared.js';
import { withSite } from './support/chromium.js';
import { assertSameAsNode } from './support/corpus.js';
import { install, xsdkit } from './support/project.js';
import { LIBRARY_REPORT, SCHEMA_REPORT } from './support/smoke.js';

const inChromium = needing(test, 'chromium');

let project;

test.before(() => {
  project = install();
  writeFileSync(
    join(project, 'index.html'),
    `<!doctype html><link rel="icon" href="data:,">
     <script type="importmap">{ "imports": {
       "xsdkit": "./node_modules/xsdkit/dist/browser.js",
       "xsdkit/schematron": "./node_modules/xsdkit/dist/schematron-browser.js"
     } }</script>`,
  );
});

inChromium('the library and a bundle work without a bundler', () => {
  xsdkit(project, 'bundle', 'order.xsd', '--target', 'browser', '-o', 'bundle');
  const source = JSON.stringify(readFileSync(join(project, 'order.xsd'), 'utf8'));
  return withSite(project, async (page) => {
    const smoke = (call) => page.evaluate(`import('./smoke.js').then(async (smoke) => smoke.${call})`);
    assert.equal(
      await smoke(`checkLibrary(await import('xsdkit'), await import('xsdkit/schematron'), ${source})`),
      LIBRARY_REPORT,
    );
    assert.equal(await smoke(`checkSchema((await import('./bundle/index.js')).schema)`), SCHEMA_REPORT);
  });
});

needing(
  test,
  'chromium',
  'shared',
)('the corpus has the same results as in Node', () =>
  withSite(project, (page) =>
    assertSameAsNode(project, (job) =>
      page.evaluate(
        `import('./judge.js').then(async ({ judge }) => judge(await import('xsdkit'), ${JSON.stringify(job)}))`,
      ),
    ),
  ),
);

test.run();
