// Runs the files of docs/recipes.md.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { MALFORMED_BODY, postBeforeReading } from '../support/http.js';
import { PROJECT_ROOT } from '../support/shared.js';
import {
  addFiles,
  install,
  run,
  RUNTIMES,
  tarball,
  temporaryFolder,
  tool,
  withServer,
} from './support/project.js';
import { LIBRARY_REPORT } from './support/smoke.js';

const PAGE = readFileSync(join(PROJECT_ROOT, 'docs/recipes.md'), 'utf8');
const RECIPES = Object.fromEntries(
  [...PAGE.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```$/gm)].map(([, path, content]) => [path, content]),
);
const ORDER = readFileSync(join(PROJECT_ROOT, 'examples/worker/order.xml'), 'utf8');
const NEXT = join(RUNTIMES, 'node_modules/next/dist/bin/next');

let project;

test.before(() => {
  // Here it finds the frameworks in a folder above it. Next.js would not follow a link to them.
  project = install(tarball(), temporaryFolder(join(RUNTIMES, '.cache')));
  addFiles(project, RECIPES);
});

async function assertAnswers(port) {
  const post = async (body) => {
    const init = { method: 'POST', body, headers: { 'content-type': 'application/xml' } };
    const response = await fetch(`http://127.0.0.1:${port}/orders`, init);
    return [response.status, (await response.json()).errors.map(({ code }) => code)];
  };
  assert.equal(await post(ORDER), [200, []]);
  assert.equal(await post(ORDER.replace(/sku=".*?"/, 'sku="nope"')), [422, ['cvc-pattern-valid']]);
  for (const connection of ['keep-alive', 'close']) {
    assert.is(
      await postBeforeReading(port, MALFORMED_BODY, { path: '/orders', connection }),
      422,
      connection,
    );
  }
}

const LISTEN = {
  express: `const server = app.listen(0, '127.0.0.1', () => console.log('127.0.0.1:' + server.address().port));`,
  fastify: `console.log(await app.listen({ host: '127.0.0.1', port: 0 }));`,
  hono: `import { serve } from '@hono/node-server';
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log('127.0.0.1:' + port));`,
};

for (const [name, listen] of Object.entries(LISTEN)) {
  test(`${name} answers, also a client that sends 5 MB before it reads`, () => {
    addFiles(project, { 'serve.js': `import { app } from './${name}.js';\n${listen}` });
    // Hono needs Node 22.
    return withServer(
      project,
      [name === 'hono' ? tool('node') : process.execPath, 'serve.js'],
      assertAnswers,
    );
  });
}

test('Next.js with default settings serves a bundle and the library', async () => {
  run(project, ['sh', 'build.sh']);
  addFiles(project, {
    'app/library/route.js': `import * as xsdkit from 'xsdkit';
      import * as schematron from 'xsdkit/schematron';
      import { checkLibrary } from '../../smoke.js';
      export const POST = async (request) =>
        Response.json(await checkLibrary(xsdkit, schematron, await request.text()));`,
  });
  run(project, [process.execPath, NEXT, 'build']);
  await withServer(project, [process.execPath, NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], async (port) => {
    await assertAnswers(port);
    const body = readFileSync(join(project, 'order.xsd'));
    const response = await fetch(`http://127.0.0.1:${port}/library`, { method: 'POST', body });
    assert.equal(await response.json(), LIBRARY_REPORT);
  });
});

test("the workflow's steps pass on valid documents, and leave a SARIF log when they fail", () => {
  const { steps } = parse(RECIPES['.github/workflows/xml.yml']).jobs.xml;
  const script = steps
    .map((step) => step.run)
    .filter((line) => line?.includes('xsdkit'))
    .join('\n');
  addFiles(project, { 'orders/good.xml': ORDER });
  run(project, ['sh', '-ec', script]);
  addFiles(project, { 'orders/bad.xml': '<order/>' });
  assert.throws(() => run(project, ['sh', '-ec', script]), /ended with 1/);
  const [result] = JSON.parse(readFileSync(join(project, steps.at(-1).with.sarif_file), 'utf8')).runs[0]
    .results;
  assert.is(result.locations[0].physicalLocation.artifactLocation.uri, 'orders/bad.xml');
});

test.run();
