import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  buildValid,
  complexType,
  particle,
  schema,
  simpleType,
  testFaults,
  XSD_1_1,
} from '../support/build.js';

const override = (location, body) => `<override schemaLocation="${location}">${body}</override>`;
const files = {
  'old.xsd': schema(
    `${simpleType('S', 'int')}<element name="e" type="t:S"/>${complexType('T')}`,
    'elementFormDefault="qualified"',
  ),
  'including.xsd': schema('<include schemaLocation="old.xsd"/>'),
  'overriding.xsd': schema(override('old.xsd', simpleType('S', 'date'))),
  'circle.xsd': schema(override('main.xsd', '') + simpleType('S', 'int')),
  'chameleon.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema">${simpleType('S', 'int')}</schema>`,
  'foreign.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:x"/>',
};
const options = { files, ...XSD_1_1 };
const AS_TIME = simpleType('S', 'time');

for (const location of ['old.xsd', 'including.xsd', 'overriding.xsd']) {
  test(`a replacement takes the place of the original for all that use it, through ${location}`, async () => {
    const { type, element } = await buildValid(override(location, AS_TIME), options);
    assert.is(type('S').primitive, 'time');
    assert.is(element('e').type, type('S'));
  });
}

for (const location of ['circle.xsd', 'chameleon.xsd']) {
  test(`${location} can be overridden`, async () => {
    assert.is((await buildValid(override(location, AS_TIME), options)).type('S').primitive, 'time');
  });
}

test('a replacement has the defaults of the overridden document', async () => {
  const { type } = await buildValid(override('old.xsd', complexType('T', particle('(a)'))), options);
  assert.is(type('T').content.particle.term.particles[0].term.name.namespace, 'urn:t');
});

testFaults(
  test,
  [
    ['load-idle-override', override('old.xsd', simpleType('N', 'int'))],
    [
      'load-idle-override src-resolve',
      `${override('old.xsd', simpleType('N', 'int'))}<element name="f" type="t:N"/>`,
    ],
    ['src-override', override('old.xsd', AS_TIME + AS_TIME)],
    ['st-props-correct.2', override('old.xsd', simpleType('S', 't:S'))],
    ['sch-props-correct.2', override('old.xsd', AS_TIME) + override('old.xsd', simpleType('S', 'date'))],
    ['sch-props-correct.2', `${override('old.xsd', AS_TIME)}<include schemaLocation="old.xsd"/>`],
  ],
  options,
);

test.run();
