import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importOf, load, schemaText, testHost } from '../support/load.js';

const LOCATION = 'http://example.invalid/v1/b c.xsd';
const catalogText = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
const found = `<uri name="${LOCATION}" uri="/lib/b c.xsd"/>`;
const wrong = `<uri name="${LOCATION}" uri="/wrong.xsd"/>`;

async function follow(catalogs, { location = LOCATION, catalog = 'etc/main.xml' } = {}) {
  const files = { 'lib/b c.xsd': schemaText('', 'urn:b'), 'wrong.xsd': schemaText(' ', 'urn:b') };
  for (const [name, entries] of Object.entries(catalogs)) files[`etc/${name}.xml`] = catalogText(entries);
  const content = schemaText(importOf('urn:b', location));
  const { documents, diagnostics } = await load(
    { content },
    { files, catalog, host: { ...testHost, fileSystem: undefined } },
  );
  return [
    documents[0].links[0].target?.file,
    ...diagnostics.map(({ key, severity }) => `${severity} ${key}`),
  ];
}

test('each kind of entry maps a location or a namespace', async () => {
  for (const main of [
    found,
    `<system systemId="${encodeURI(LOCATION)}" uri="../lib/b%20c.xsd"/>`,
    '<uri name="urn:b" uri="../lib/b c.xsd"/>',
    '<public publicId="urn:b" uri="../lib/b c.xsd"/>',
    '<rewriteURI uriStartString="http:" rewritePrefix="/no/"/><rewriteURI uriStartString="http://example.invalid/v1/" rewritePrefix="../lib/"/>',
    '<rewriteSystem systemIdStartString="http://example.invalid/v1" rewritePrefix="../lib"/>',
    '<uriSuffix uriSuffix=".xsd" uri="/wrong.xsd"/><uriSuffix uriSuffix="c.xsd" uri="/lib/b c.xsd"/>',
    '<systemSuffix systemIdSuffix="/b c.xsd" uri="/lib/b c.xsd"/>',
    `<group xml:base="../lib/x/"><uri xml:base="../" name="${LOCATION}" uri="b c.xsd"/></group>`,
    `<other xmlns="urn:other">${wrong}</other>${found}${wrong}`,
  ]) {
    assert.equal(await follow({ main }), ['lib/b c.xsd'], main);
  }
});

test('catalogs are consulted in order, with nextCatalog first, and cycles end', async () => {
  const catalogs = {
    main: '<nextCatalog catalog="main.xml"/><nextCatalog catalog="next.xml"/>',
    next: found,
    last: wrong,
  };
  assert.equal(await follow(catalogs, { catalog: ['etc/main.xml', 'etc/last.xml'] }), ['lib/b c.xsd']);
});

test('delegation tries the longest match first, and does not come back', async () => {
  const delegate = (start, name) => `<delegateURI uriStartString="${start}" catalog="${name}.xml"/>`;
  const main = `${delegate('http:', 'short')}${delegate('http://example', 'long')}<nextCatalog catalog="next.xml"/>`;
  assert.equal(await follow({ main, short: wrong, long: found }), ['lib/b c.xsd']);
  assert.equal(await follow({ main, short: '', long: '', next: wrong }), [
    undefined,
    'warning load-unresolved',
  ]);
});

test('a location cannot climb out of a rewrite prefix', async () => {
  const main = '<rewriteURI uriStartString="http://example.invalid/" rewritePrefix="/lib/"/>';
  for (const up of ['..', '%2e%2e', '%252e%252e']) {
    assert.is((await follow({ main }, { location: `http://example.invalid/${up}/wrong.xsd` }))[0], undefined);
  }
});

test('a broken catalog is an error if the caller named it, and else a warning', async () => {
  assert.is((await follow({}))[1], 'error load-not-found/catalog');
  assert.is((await follow({}, { catalog: 'wrong.xsd' }))[1], 'error load-catalog/root');
  const main = '<uri name="x"/><nextCatalog catalog="gone.xml"/><nextCatalog catalog="next.xml"/>';
  assert.equal(await follow({ main, next: found }), [
    'lib/b c.xsd',
    'warning load-catalog/entry',
    'warning load-not-found/catalog',
  ]);
});

test.run();
