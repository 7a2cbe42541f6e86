/* global document, window */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createServer } from 'vite';
import { CACHE, needing } from '../support/shared.js';
import { withPage, withSite } from './support/chromium.js';
import {
  addFiles,
  copyExample,
  install,
  link,
  run,
  RUNTIMES,
  temporaryFolder,
  tool,
} from './support/project.js';

const inChromium = needing(test, 'chromium');
const schemaOf = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

let project;
let playground;

const status = (page, pane, text) =>
  page.locator(`#${pane} output`).getByText(text, { exact: true }).waitFor();
const problem = (page, text) => page.locator('#panel li').filter({ hasText: text }).waitFor();
const output = (page, text) => page.locator('#panel .cm-content').filter({ hasText: text }).waitFor();
const marks = (page, pane) => page.locator(`#${pane} .cm-lintRange`).allTextContents();

async function replaceText(page, pane, text) {
  await page.locator(`#${pane} .cm-content`).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** Drags files and folders in from outside the browser. */
async function drop(page, pane, files) {
  const folder = temporaryFolder();
  addFiles(folder, files);
  const names = new Set(Object.keys(files).map((path) => path.split('/')[0]));
  const data = { items: [], files: [...names].map((name) => join(folder, name)), dragOperationsMask: 1 };
  const box = await page.locator(`#${pane} .editor`).boundingBox();
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: box.x + 100, y: box.y + 50, data });
}

const withPlayground = (use) =>
  withSite(join(playground, 'dist'), async (page, requests) => {
    await status(page, 'document', '3 errors');
    await use(page, requests);
    const own = new RegExp(`^GET ${new URL(page.url()).origin}/(index\\.html|assets/[\\w.-]+)$`);
    assert.equal(
      requests.filter((request) => !own.test(request)),
      [],
    );
  });

test.before(() => {
  project = install();
  link(project, '@codemirror', '@lezer');
  playground = copyExample('playground', project);
  run(playground, [tool('vite'), 'build', '--base', './']);
  mkdirSync(CACHE, { recursive: true });
});

inChromium('errors are marked in the text and the gutter as they are typed', () =>
  withPlayground(async (page) => {
    assert.equal(await marks(page, 'document'), ['2026-02-30', 'sku="ab-99"', '<prise']);
    assert.is(await page.locator('#document .cm-lint-marker-error').count(), 3);
    await page.screenshot({ path: join(CACHE, 'playground-wide.png') });

    // Choosing a diagnostic selects its text.
    await page.locator('#panel li button').first().click();
    await page.keyboard.type('2026-02-28');
    await status(page, 'document', '2 errors');

    const markup = '<img src=x>';
    await replaceText(page, 'document', `<order><!--😀--><placed><![CDATA[${markup}]]></placed></order>`);
    await problem(page, markup);
    assert.is((await marks(page, 'document')).at(-1), '</order');
    assert.is(await page.locator('#results img').count(), 0);

    await replaceText(page, 'schema', schemaOf('<xs:element name="a" type="Missing"/>'));
    await status(page, 'schema', '1 error');
    assert.match((await marks(page, 'schema'))[0], 'Missing');
    await status(page, 'document', 'Not fully checked');
  }),
);

inChromium('the examples show XSD 1.1, Schematron and imports', () =>
  withPlayground(async (page) => {
    await page.selectOption('#example', { index: 1 });
    await problem(page, 'A stay lasts at least one night.');
    await problem(page, 'expires');
    await page.selectOption('#example', { index: 2 });
    await problem(page, 'The lines add up to 0.3.');
    await problem(page, 'We do not usually bill in CHF.');
    await page.selectOption('#example', { index: 3 });
    await status(page, 'document', 'Valid');
    await status(page, 'schema', 'Valid');
  }),
);

inChromium('the tabs show JSON, a sample and code, and work by keyboard', () =>
  withPlayground(async (page) => {
    await page.locator('#document .cm-content').focus();
    await page.keyboard.press('Tab');
    assert.is(await page.evaluate(() => document.activeElement.id), 'problems');
    await page.keyboard.press('ArrowRight');
    await output(page, '"sku": "AB-1234"');
    await page.keyboard.press('ArrowRight');
    await output(page, '<placed>');
    await page.keyboard.press('ArrowRight');
    await output(page, 'interface Item');
    for (const language of ['go', 'java', 'csharp', 'python', 'rust']) {
      const before = await page.inputValue('#generated-file');
      await page.selectOption('#language', language);
      await page.waitForFunction((path) => document.querySelector('#generated-file').value !== path, before);
      assert.ok(await page.inputValue('#generated-file'), await page.textContent('[role=status]'));
    }
    await page.screenshot({ path: join(CACHE, 'playground-code.png') });
  }),
);

inChromium('a dropped folder of schemas loads, and dropped rules join it', () =>
  withPlayground(async (page) => {
    const drink = '<xs:restriction base="xs:token"><xs:enumeration value="café"/></xs:restriction>';
    await drop(page, 'schema', {
      'menu/main/main.xsd': schemaOf(
        `<xs:include schemaLocation="../common/types.xsd"/>
         <xs:import namespace="urn:gone" schemaLocation="../missing.xsd"/><xs:element name="drink" type="Drink"/>`,
      ),
      'menu/common/types.xsd': schemaOf(`<xs:simpleType name="Drink">${drink}</xs:simpleType>`),
      'menu/old/types.xsd': 'not this one',
      'menu/logo.png': Buffer.of(0x89, 0),
    });
    await drop(page, 'document', {
      'a.xml': Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<drink>café</drink>', 'latin1'),
    });
    await status(page, 'document', 'Valid');
    await problem(page, 'missing.xsd');
    assert.is(await page.locator('#schema [name=file] option').count(), 3);

    await drop(page, 'schema', {
      'tea.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern>
        <rule context="drink"><assert test=". = 'tea'">Only tea.</assert></rule></pattern></schema>`,
    });
    await problem(page, 'Only tea.');
    assert.is(await page.locator('#schema [name=file] option').count(), 4);
  }),
);

inChromium('bytes that are no text are refused with their cause', () =>
  withPlayground(async (page) => {
    const alert = (text) => page.locator('#document [role=alert]').filter({ hasText: text }).waitFor();
    await drop(page, 'document', { 'a.xml': gzipSync('<a/>') });
    await alert('gzip');
    await drop(page, 'document', { 'b.xml': Buffer.from('<a>\ncafé</a>', 'latin1') });
    await alert(/b\.xml\. Line 2, column 4: .*UTF-8/);
    await status(page, 'document', '3 errors');
  }),
);

inChromium('a document of 10 MB can be edited, and is never on the page whole', () =>
  withPlayground(async (page) => {
    const item = '<item sku="AB-1234"><quantity>2</quantity><price>19.90</price></item>\n';
    await drop(page, 'document', {
      'large.xml': `<order><placed>2026-01-01</placed>\n${item.repeat(150_000)}<last/></order>`,
    });
    await status(page, 'document', '1 error');
    await page.locator('#panel li button').click();
    await page.keyboard.type('<other');
    await problem(page, "'other'");
    assert.ok((await page.locator('#document .cm-line').count()) < 500);
  }),
);

inChromium('it fits a phone', () =>
  withPlayground(async (page) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await page.selectOption('#example', { index: 2 });
    await problem(page, 'The lines add up');
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
    await page.screenshot({ path: join(CACHE, 'playground-narrow.png'), fullPage: true });
  }),
);

inChromium("it works under Vite's development server", async () => {
  const server = await createServer({
    root: playground,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [project, RUNTIMES] } },
  });
  try {
    await server.listen();
    await withPage(server.resolvedUrls.local[0], (page) => status(page, 'document', '3 errors'));
  } finally {
    await server.close();
  }
});

test.run();
