// Users' own tests, under each runner's default settings.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { addFiles, install, link, run, RUNTIMES, tool } from './support/project.js';
import { GENERATOR_REPORT, LIBRARY_REPORT } from './support/smoke.js';

const packageOf = (name) => join(RUNTIMES, 'node_modules', name);

const TESTS = `
  const source = fs.readFileSync('order.xsd');
  test('library', async () =>
    expect(await smoke.checkLibrary(xsdkit, schematron, source)).toEqual(${JSON.stringify(LIBRARY_REPORT)}));
  test('generator', async () =>
    expect(await smoke.checkGenerator(xsdkit, generator.generate, source, { 'z.txt': '{{ "order" | plural | raw }}' }))
      .toEqual(${JSON.stringify([...GENERATOR_REPORT, 'orders'])}));
  test('files', async () => {
    const nodeUrl = url.pathToFileURL('order.xsd');
    for (const location of ['order.xsd', nodeUrl, new URL(nodeUrl.href)]) {
      const schema = await xsdkit.loadSchema(location);
      const xml = schema.sample();
      const bytes = Buffer.from(xml);
      expect(schema.isValid(schema.encode(schema.decode(bytes)))).toBe(true);
      expect((await schema.validateStream(fs.createReadStream('order.xsd'))).errors[0].code).toBe('cvc-elt.1');
    }
  });`;
const MODULES = {
  fs: 'node:fs',
  url: 'node:url',
  xsdkit: 'xsdkit',
  generator: 'xsdkit/generate',
  schematron: 'xsdkit/schematron',
};
const loading = (line) =>
  Object.entries(MODULES)
    .map(([name, specifier]) => line(name, specifier))
    .join('\n');

let project;

test.before(() => {
  project = install();
  buildSync({ absWorkingDir: project, entryPoints: ['smoke.js'], format: 'cjs', outfile: 'smoke.cjs' });
  addFiles(project, {
    'jest.test.cjs': `${loading((name, from) => `const ${name} = require('${from}');`)}
      const smoke = require('./smoke.cjs');${TESTS}`,
    'vitest.test.js': `${loading((name, from) => `import * as ${name} from '${from}';`)}
      import * as smoke from './smoke.js';${TESTS}`,
  });
  link(project, 'vitest', 'jsdom');
});

function assertPasses(command) {
  run(project, [...command, '--outputFile=results.json']);
  assert.is(JSON.parse(readFileSync(join(project, 'results.json'), 'utf8')).numPassedTests, 3);
}

for (const version of [29, 30]) {
  for (const [name, environment] of [
    ['node', 'node'],
    ['jsdom', packageOf(`jest${version}-jsdom`)],
  ]) {
    test(`Jest ${version}, in the ${name} environment`, () => {
      const jest = join(packageOf(`jest${version}`), 'bin/jest.js');
      const flags = ['--testMatch=**/jest.test.cjs', '--no-watchman', '--cacheDirectory=.jest', '--json'];
      assertPasses([process.execPath, jest, `--env=${environment}`, ...flags]);
    });
  }
}

for (const environment of ['node', 'jsdom']) {
  test(`Vitest, in the ${environment} environment`, () => {
    const vitest = join(packageOf('vitest'), 'vitest.mjs');
    // Vitest needs Node 22.
    assertPasses([
      tool('node'),
      vitest,
      'run',
      'vitest.test',
      '--globals',
      `--environment=${environment}`,
      '--reporter=default',
      '--reporter=json',
    ]);
  });
}

test.run();
