import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, testFaults, XSD_1_1 } from '../support/build.js';

const attributes = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';

for (const [condition, ...versions] of [
  ['vc:minVersion="1.0"', '1.0', '1.1'],
  ['vc:minVersion="1.1"', '1.1'],
  ['vc:minVersion="1.10"', '1.1'],
  ['vc:minVersion="1.2"'],
  ['vc:maxVersion="1.1"', '1.0'],
  ['vc:minVersion="1.1" vc:maxVersion="1.2"', '1.1'],
  ['vc:typeAvailable="int"', '1.0', '1.1'],
  ['vc:typeAvailable="int dateTimeStamp"', '1.1'],
  ['vc:typeAvailable="precisionDecimal"'],
  ['vc:typeUnavailable="int error"', '1.0'],
  ['vc:typeUnavailable=""'],
  ['vc:facetAvailable="pattern assertion explicitTimezone"', '1.1'],
  ['vc:facetUnavailable="t:pattern"', '1.0', '1.1'],
  ['vc:unknown="x"', '1.0', '1.1'],
]) {
  test(`${condition} is read by ${versions.join(' and ') || 'neither version'}`, async () => {
    for (const xsdVersion of ['1.0', '1.1']) {
      const { model, codes } = await build(`<element name="e" ${condition}/>`, { attributes, xsdVersion });
      assert.equal([model.elements.size, codes], [Number(versions.includes(xsdVersion)), []], xsdVersion);
    }
  });
}

test('in XSD 1.1 the root can hide its whole document, with a warning', async () => {
  const options = { attributes: `${attributes} vc:maxVersion="1.1"`, ...XSD_1_1 };
  const { model, codes } = await build('<element name="e"/>', options);
  assert.equal([model.elements.size, codes], [0, ['load-hidden-by-version']]);
});

testFaults(
  test,
  [
    ['', '<element name="e" vc:maxVersion="1.1"/><element name="e" vc:minVersion="1.1"/>'],
    ['', '<future vc:minVersion="2"><element/></future>'],
    ['s4s-att-invalid-value', '<element name="e" vc:minVersion="1.1.1"/>'],
    ['src-qname', '<element name="e" vc:typeAvailable="x:int"/>'],
  ],
  { attributes, ...XSD_1_1 },
);

test.run();
