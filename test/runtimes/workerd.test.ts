import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { needing, readCorpus } from '../support/shared.js';
import { ASSERTED } from './fixtures/smoke.js';
import { assertSameAsNode } from './support/corpus.js';
import { copyExample, install, run, RUNTIMES, temporaryFolder, tool, xsdkit } from './support/project.js';
import { LIBRARY_REPORT, SCHEMA_REPORT } from './support/smoke.js';
import { withWorkerd } from './support/workerd.js';

const WRANGLER = join(RUNTIMES, 'node_modules/wrangler/bin/wrangler.js');
const WORKER_MEMORY = 128e6;
const HEAD = '<order><placed>2026-03-01</placed>\n';
const item = (sku) => `<item sku="${sku}"><quantity>2</quantity><price>19.90</price></item>\n`;

let project;
let example;

/** The folder of what Wrangler would upload. */
function dryRun(folder) {
  const outdir = temporaryFolder();
  const env = { XDG_CONFIG_HOME: temporaryFolder() };
  run(folder, [tool('node'), WRANGLER, 'deploy', '--dry-run', '--outdir', outdir], { env });
  return outdir;
}

/** A Worker that answers with the value of an expression, on the installed files as they are. */
function withWorker(imports, expression, use) {
  const code = `${imports}\nexport default { fetch: async (request) => Response.json(await ${expression}) };`;
  writeFileSync(join(project, 'worker.js'), code);
  return withWorkerd(project, 'worker.js', ({ url }) =>
    use(async (body) => (await fetch(url, { method: 'POST', body })).json()),
  );
}

function openPost(url) {
  const body = request(url, { method: 'POST', agent: false });
  const answer = once(body, 'response').then(async ([response]) => ({
    status: response.statusCode,
    ...(await json(response)),
  }));
  return { body, answer };
}

test.before(() => {
  project = install();
  example = dryRun(copyExample('worker', project));
});

test('the example answers with diagnostics', () =>
  withWorkerd(example, 'index.js', async ({ url }) => {
    const post = async (body) => {
      const response = await fetch(url, { method: 'POST', body });
      return [response.status, (await response.json()).errors.map(({ code }) => code)];
    };
    assert.equal(await post(readFileSync(join(project, 'worker/order.xml'))), [200, []]);
    assert.equal(await post(`${HEAD}${item('nope')}</order>`), [422, ['cvc-pattern-valid']]);
    assert.equal(await post(undefined), [422, ['xml-root']]);
    assert.is((await fetch(url)).status, 405);
  }));

test('50 interleaved requests each get their own answer', () =>
  withWorkerd(example, 'index.js', async ({ url }) => {
    const isValid = (number) => number % 3 === 0;
    const posts = Array.from({ length: 50 }, (_, number) => {
      const last = item(isValid(number) ? 'AB-1234' : `wrong-${number}`);
      return { ...openPost(url), text: `${HEAD}${item('AB-1234').repeat(number)}${last}</order>` };
    });
    // Every request sends a piece, cut anywhere, before any sends its next.
    const pieces = 20;
    for (let piece = 0; piece < pieces; piece++) {
      for (const { body, text } of posts) {
        body.write(text.slice((text.length * piece) / pieces, (text.length * (piece + 1)) / pieces));
      }
      await setTimeout(20);
    }
    for (const { body } of [...posts].reverse()) body.end();
    for (const [number, { answer }] of posts.entries()) {
      const { status, errors } = await answer;
      assert.equal(
        [status, errors.map(({ actual, position }) => [actual, position.line])],
        isValid(number) ? [200, []] : [422, [[`wrong-${number}`, number + 2]]],
      );
    }
  }));

test('a 500 MB body streams through, within the memory of a Worker', () =>
  withWorkerd(example, 'index.js', async ({ url, pid }) => {
    const peakMemory = () =>
      1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
    const before = process.platform === 'linux' && peakMemory();
    const itemsPerChunk = 1000;
    const chunk = Buffer.from(item('AB-1234').repeat(itemsPerChunk));
    const chunks = Math.ceil(500e6 / chunk.length);
    const { body, answer } = openPost(url);
    await pipeline(function* () {
      yield HEAD;
      for (let sent = 0; sent < chunks; sent++) yield chunk;
      yield `${item('last')}</order>`;
    }, body);
    const { errors } = await answer;
    assert.equal(
      errors.map(({ actual, position }) => [actual, position.line]),
      [['last', chunks * itemsPerChunk + 2]],
    );
    assert.ok(errors[0].position.offset > 500e6);
    if (before) assert.ok(peakMemory() - before < WORKER_MEMORY, `grew by ${peakMemory() - before} bytes`);
  }));

const LIBRARY = `import * as xsdkit from './node_modules/xsdkit/dist/workerd.js';`;

test('the library works while a request is served', () =>
  withWorker(
    `${LIBRARY}
     import * as schematron from './node_modules/xsdkit/dist/schematron-workerd.js';
     import { checkLibrary } from './smoke.js';`,
    'checkLibrary(xsdkit, schematron, await request.text())',
    async (post) => assert.equal(await post(readFileSync(join(project, 'order.xsd'))), LIBRARY_REPORT),
  ));

test('the library and a bundle give a diagnostic before they use up the memory of a Worker', () => {
  const source = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
    <element name="r"><complexType><sequence><element name="id" type="ID" maxOccurs="unbounded"/></sequence></complexType></element>
  </schema>`;
  writeFileSync(join(project, 'ids.xsd'), source);
  xsdkit(project, 'bundle', 'ids.xsd', '-o', 'ids');
  return withWorker(
    `${LIBRARY} import { schema } from './ids/index.js'; import { strainMemory } from './strain.js';`,
    `strainMemory([schema, await xsdkit.compileSchema(await request.text())])`,
    async (post) => {
      const { codes, largestMemory } = await post(source);
      const expected = ['limit-memory', 'limit-memory', 'limit-token-size'];
      assert.equal(codes, [expected, expected]);
      assert.ok(largestMemory > 10e6 && largestMemory < 0.65 * WORKER_MEMORY, `${largestMemory} bytes`);
    },
  );
});

needing(test, 'shared')('the corpus has the same results as in Node', () =>
  withWorker(
    `${LIBRARY} import { judge } from './judge.js';`,
    'judge(xsdkit, await request.json())',
    (post) => assertSameAsNode(project, (job) => post(JSON.stringify(job))),
  ),
);

test('a bundle runs as it is, and through Wrangler, without the package', async () => {
  const folder = temporaryFolder();
  xsdkit(project, 'bundle', 'order.xsd', '-o', join(folder, 'bundle'));
  cpSync(join(project, 'smoke.js'), join(folder, 'smoke.js'));
  cpSync(join(project, 'worker/wrangler.jsonc'), join(folder, 'wrangler.jsonc'));
  writeFileSync(
    join(folder, 'index.js'),
    `import { schema } from './bundle/index.js';
     import { checkSchema } from './smoke.js';
     export default { fetch: async () => Response.json(await checkSchema(schema)) };`,
  );
  const check = async ({ url }) => assert.equal(await (await fetch(url)).json(), SCHEMA_REPORT);
  await withWorkerd(folder, 'index.js', check);
  await withWorkerd(dryRun(folder), 'index.js', check);
});

test('a bundle checks assertions', () => {
  writeFileSync(join(project, 'asserted.xsd'), ASSERTED);
  xsdkit(project, 'bundle', 'asserted.xsd', '-o', 'asserted');
  return withWorker(
    `import { schema } from './asserted/index.js';`,
    'schema.validateStream(request.body)',
    async (post) => {
      assert.ok((await post('<a n="2"/>')).valid);
      assert.match((await post('<a n="1"/>')).errors[0].message, "'@n gt 1', with @n = 1.");
    },
  );
});

needing(test, 'shared')('the UBL invoice bundle accepts the invoices of the corpus', () => {
  const { schema, instances } = readCorpus().find(({ name }) => name === 'ubl-2.1-invoice');
  xsdkit(project, 'bundle', schema, '-o', 'ubl');
  return withWorker(
    `import { schema } from './ubl/index.js';`,
    'schema.validateStream(request.body)',
    async (post) => {
      for (const { path } of instances)
        assert.equal(await post(readFileSync(path)), { valid: true, errors: [] });
      assert.is((await post('<Invoice/>')).errors[0].code, 'cvc-elt.1');
    },
  );
});

test.run();
