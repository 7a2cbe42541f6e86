// The shapes that the core learns for a pattern, against JavaScript's regular expressions.
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const CLASSES = ['[0-9]', '[A-Z]', '[a-fA-F0-9]', '[1-9]', '[a-cx-zA-C0-2.]', '[^0:]', '-', '[éa]'];
const CHARACTERS = [...'0129:/@ACFGZ`acdfgxz{.-é'];

function randomPart(random) {
  const set = random.pick(CLASSES);
  const members = CHARACTERS.filter((character) => new RegExp(set).test(character));
  const [least, most] = [random.below(9), random.between(8, 20)];
  return {
    source: `${set}{${least},${random.oneIn(5) ? '' : most}}`,
    example: random.times(least, most, () => random.pick(members)).join(''),
  };
}

export async function fuzzPatternShapes(random) {
  const branches = random.times(1, 2, () => random.times(1, 4, () => randomPart(random)));
  const join = (parts, key) => parts.map((part) => part[key]).join('');
  const source = branches.map((parts) => join(parts, 'source')).join('|');
  const { debug } = await Replay.of(`<xs:element name="a"><xs:simpleType>
    <xs:restriction base="xs:string"><xs:pattern value="${source}"/></xs:restriction></xs:simpleType></xs:element>`);
  const expression = new RegExp(`^(?:${source})$`);

  for (const example of branches.map((parts) => join(parts, 'example'))) {
    for (let round = 0; round < 200; round++) {
      const characters = [...example];
      // The first rounds teach the core the example's shape.
      for (let edits = round < 40 ? 0 : random.between(1, 3); edits > 0; edits--)
        characters[random.below(characters.length || 1)] = random.pick(CHARACTERS);
      const text = characters.join('');
      assert.is(debug.isValid(`<a>${text}</a>`), expression.test(text), `'${text}' against ${source}`);
    }
  }
}
