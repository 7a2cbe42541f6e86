/* global DataTransfer, document */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createServer } from 'vite';
import { CACHE, needing } from '../support/shared.js';
import { withPage, withSite } from './support/chromium.js';
import { assertSameAsNode } from './support/corpus.js';
import { copyExample, install, run, tool, xsdkit } from './support/project.js';
import { LIBRARY_REPORT, SCHEMA_REPORT } from './support/smoke.js';

const inChromium = needing(test, 'chromium');
const schemaOf = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;

let project;
let playground;

const status = (page, pane, text) =>
  page.locator(`#${pane} output`).getByText(text, { exact: true }).waitFor();
const marks = (page, pane) => page.locator(`#${pane} mark`).allTextContents();

/** `files` has a byte in each character. */
async function drop(page, pane, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) {
      transfer.items.add(new File([Uint8Array.from(text, (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, files);
  await page.dispatchEvent(`#${pane} textarea`, 'drop', { dataTransfer });
}

test.before(() => {
  project = install();
  playground = copyExample('playground', project);
  run(playground, [tool('vite'), 'build', '--base', './']);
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

inChromium('the playground, built by Vite, marks errors as they are typed and sends nothing', () =>
  withSite(join(playground, 'dist'), async (page, requests) => {
    await status(page, 'document', '3 errors');
    assert.equal(await marks(page, 'document'), ['2026-02-30', 'sku="ab-99"', '<prise']);
    mkdirSync(CACHE, { recursive: true });
    await page.screenshot({ path: join(CACHE, 'playground.png') });
    const origin = new URL(page.url()).origin;
    assert.ok(requests.splice(0).every((request) => request.startsWith(`GET ${origin}/`)));

    // Choosing a diagnostic selects its text.
    await page.locator('#document li button').first().click();
    await page.keyboard.type('2026-02-28');
    await status(page, 'document', '2 errors');

    const markup = '<img src=x>';
    await page.fill('#document textarea', `<order><!--😀--><placed><![CDATA[${markup}]]></placed></order>`);
    await page.locator('#document li').getByText(markup).waitFor();
    assert.is((await marks(page, 'document')).at(-1), '</order');
    assert.is(await page.evaluate(() => document.images.length), 0);

    await page.fill('#schema textarea', schemaOf('<xs:element name="a" type="Missing"/>'));
    await status(page, 'schema', '1 error');
    assert.match((await marks(page, 'schema'))[0], 'Missing');
    await status(page, 'document', 'Well-formed, but the schema has errors');
    assert.equal(requests, []);
  }),
);

inChromium('the playground takes dropped files, with their links and encodings', () =>
  withSite(join(playground, 'dist'), async (page) => {
    await status(page, 'document', '3 errors');
    await drop(page, 'schema', {
      'types.xsd': schemaOf(
        '<xs:simpleType name="Drink"><xs:restriction base="xs:token"><xs:enumeration value="caf&#233;"/></xs:restriction></xs:simpleType>',
      ),
      'main.xsd': schemaOf(
        '<xs:include schemaLocation="../common/types.xsd"/><xs:element name="drink" type="Drink"/>',
      ),
    });
    await drop(page, 'document', {
      'a.xml': '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<drink>caf\xe9</drink>',
    });
    await status(page, 'document', 'Valid');
    assert.equal(await page.locator('#schema option').allTextContents(), ['types.xsd', 'main.xsd']);
  }),
);

inChromium("the playground works under Vite's development server", async () => {
  const server = await createServer({
    root: playground,
    configFile: false,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [project] } },
  });
  try {
    await server.listen();
    await withPage(server.resolvedUrls.local[0], (page) => status(page, 'document', '3 errors'));
  } finally {
    await server.close();
  }
});

test.run();
