import '../../scripts/embed-runtimes.js';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, languageNames } from '../../src/generate.js';
import { nativeTypesOf } from '../../src/generate/native-types.js';
import { scalarOf } from '../../src/generate/plan/values.js';
import { builtInTypes } from '../../src/model/builtins.js';
import { compileSchema } from '../../src/node.js';
import { schemaOf } from '../support/command.js';

const ATOMIC = builtInTypes().filter(
  ({ variety, name }) => variety === 'atomic' && name.localName !== 'NOTATION',
);
const holding = (type) =>
  `<xs:element name="r"><xs:complexType><xs:attribute name="probe" type="${type}" use="required"/></xs:complexType></xs:element>`;

/** Whether some line has the type as a word of its own, and the name too. */
async function declares(body, options, name, type) {
  const files = await generate(await compileSchema(schemaOf(body)), { ...options, validation: false });
  const lines = files.flatMap(({ content }) => content.split('\n')).filter((line) => name.test(line));
  return lines.some((line) => line.split(/[\s:;=,*?]+(?<!::)/).includes(type) || line.includes(` ${type},`));
}

// JSON Schema describes data, and declares no types.
for (const language of languageNames().filter((name) => name !== 'json-schema')) {
  const typeOf = nativeTypesOf(language);

  test(`--show-mappings tells the truth about ${language}`, async () => {
    const untrue = [];
    for (const type of new Map(ATOMIC.toReversed().map((it) => [scalarOf(it), it])).values()) {
      const shown = typeOf(scalarOf(type));
      const body = holding(`xs:${type.name.localName}`);
      if (!(await declares(body, { language }, /probe/i, shown)))
        untrue.push(`${type.name.localName} ${shown}`);
    }
    assert.equal(untrue, []);
  });

  test(`--plc reaches ${language}`, async () => {
    for (const [name, scalar] of [
      ['DINT', 'int32'],
      ['LREAL', 'double'],
    ]) {
      const body = `<xs:simpleType name="${name}"><xs:restriction base="xs:string"/></xs:simpleType>${holding(name)}`;
      const names = new RegExp(`probe|${name}`, 'i');
      assert.ok(await declares(body, { language, plc: true }, names, typeOf(scalar)), name);
      assert.not(await declares(body, { language }, names, typeOf(scalar)), name);
    }
  });
}

test.run();
