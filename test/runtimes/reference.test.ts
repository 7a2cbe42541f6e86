import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { folderWith, schemaOf, xsdkit } from '../support/command.js';
import { needing } from '../support/shared.js';
import { withPage } from './support/chromium.js';

const SCHEMA = schemaOf(`<xs:element name="GrandTotalOfAllTheLinesWithTheirTaxesAndCharges" type="Sum"/>
  <xs:element name="Total" type="xs:int"/>
  <xs:complexType name="Sum"><xs:attribute name="subtotal"/></xs:complexType>
  <xs:element name="Other"><xs:annotation><xs:documentation>Not a &lt;img src=x> total.</xs:documentation></xs:annotation></xs:element>
  <xs:element name="Unrelated"/>`);

needing(test, 'chromium')('reference pages are searched and read from file://, on a phone too', async () => {
  const cwd = folderWith({ 'a.xsd': SCHEMA });
  assert.is(xsdkit('docs a.xsd -o site', { cwd }).status, 0);
  const site = pathToFileURL(join(cwd, 'site')).href;
  await withPage(`${site}/type-sum.html`, async (page, requests) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.fill('input', 'total');
    await page.press('input', 'Enter');
    await page.waitForSelector('.results');
    const found = ['Total', 'GrandTotalOfAllTheLinesWithTheirTaxesAndCharges', 'Sum', 'Other'];
    assert.equal(await page.locator('main a:visible').allTextContents(), found);

    await page.fill('input', 'grand lines');
    await page.press('input', 'Enter');
    await page.waitForURL(/element-grandtotal/);
    assert.is(await page.evaluate('document.documentElement.scrollWidth'), 320);

    await page.goBack();
    await page.waitForSelector('.results');
    assert.is(await page.inputValue('input'), 'grand lines');
    await page.fill('input', '');
    assert.ok(await page.getByRole('link', { name: 'Unrelated' }).first().isVisible());
    assert.equal(
      requests.filter((request) => !request.startsWith(`GET ${site}/`)),
      [],
    );
  });
});

test.run();
