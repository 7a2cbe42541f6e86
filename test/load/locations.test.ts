import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { urlsOfLocation, leadsToFileServer, Locations } from '../../src/load/locations.js';

test('a Windows path in a schemaLocation is a file, not a scheme', () => {
  assert.equal(urlsOfLocation('C:\\a b\\c.xsd', 'file:///x/a.xsd'), ['file:///C:/a%20b/c.xsd']);
});

test('only a schema on a network share may lead to that share', () => {
  const leads = (location, base) => leadsToFileServer(urlsOfLocation(location, base)[0], base);
  assert.ok(leads('\\\\server\\share\\b.xsd', 'file:///a.xsd'));
  assert.ok(leads('file://other/share/b.xsd', 'file://server/share/a.xsd'));
  assert.not(leads('b.xsd', 'file://server/share/a.xsd'));
  assert.not(leads('/x/b.xsd', 'file:///a.xsd'));
});

test('the base directory may be a URL', () => {
  const locations = new Locations(undefined, 'https://example.invalid/schemas');
  assert.is(locations.toUrl('a.xsd?v=2'), 'https://example.invalid/schemas/a.xsd?v=2');
});

test.run();
