// Random patterns in the core, against the reference matcher that comes with them.
import * as assert from 'uvu/assert';
import { randomPatterns } from '../support/patterns.js';
import { Replay } from '../support/replay.js';

const escape = (text) => text.replace(/[^ -~]|[<>&"]/gu, (character) => `&#${character.codePointAt(0)};`);

export async function fuzzPatterns(random) {
  const patterns = [...randomPatterns(random.below(2 ** 31), 5)];
  const schema = await Replay.of(
    patterns
      .map(
        ({ source }, index) =>
          `<xs:element name="p${index}"><xs:simpleType><xs:restriction base="xs:string">` +
          `<xs:pattern value="${escape(source)}"/></xs:restriction></xs:simpleType></xs:element>`,
      )
      .join(''),
  );
  patterns.forEach(({ source, values, matches }, index) => {
    for (const text of values) {
      const { valid } = schema.validate(`<p${index}>${escape(text)}</p${index}>`);
      assert.is(valid, matches(text), `${JSON.stringify(text)} against ${source}`);
    }
  });
}
