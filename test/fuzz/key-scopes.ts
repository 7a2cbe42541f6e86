// Keys in nested scopes, against the spec's tables worked out in the plainest way.
import * as assert from 'uvu/assert';
import { Replay } from '../support/replay.js';

const constraint = (kind, name, selector, more = '') =>
  `<xs:${kind} name="${name}" ${more}><xs:selector xpath="${selector}"/><xs:field xpath="@n"/></xs:${kind}>`;

/** Both `g` and `h` may refer to the keys of `g`. Nothing refers to those of `u`. */
const SCHEMA = `
  <xs:complexType name="node">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element ref="g"/><xs:element ref="h"/><xs:element ref="plain"/>
      <xs:element name="key" type="node"/><xs:element name="ref" type="node"/><xs:element name="u" type="node"/>
    </xs:choice>
    <xs:attribute name="n" type="xs:int"/>
  </xs:complexType>
  <xs:element name="g" type="node">
    ${constraint('key', 'k', 'key')}${constraint('unique', 'u', 'u')}${constraint('keyref', 'fromG', 'ref', 'refer="k"')}
  </xs:element>
  <xs:element name="h" type="node">${constraint('keyref', 'fromH', 'ref', 'refer="k"')}</xs:element>
  <xs:element name="plain" type="node">${constraint('unique', 'other', 'u')}</xs:element>`;

function randomScope(random, depth) {
  const children = random.times(0, 7, () =>
    depth > 0 && random.oneIn(3)
      ? randomScope(random, depth - 1)
      : { name: random.pick(['key', 'key', 'ref', 'u']), n: random.below(12) },
  );
  return { name: random.pick(['g', 'g', 'h', 'plain']), children };
}

const toXml = ({ name, n, children }) =>
  children ? `<${name}>${children.map(toXml).join('')}</${name}>` : `<${name} n="${n}"/>`;

/** Returns the keys in an element's table, and adds its faults. */
function keysOf({ name, children }, faults) {
  const valuesOf = (wanted) => children.filter((child) => child.name === wanted).map(({ n }) => n);
  const surplus = (values) => values.length - new Set(values).size;
  const own = name === 'g' ? valuesOf('key') : [];
  const inherited = children.filter((child) => child.children).flatMap((child) => [...keysOf(child, faults)]);
  const agreed = inherited.filter((key) => inherited.indexOf(key) === inherited.lastIndexOf(key));
  const keys = new Set([...own, ...agreed]);

  faults.duplicates += surplus(own) + (name === 'h' ? 0 : surplus(valuesOf('u')));
  if (name !== 'plain') faults.dangling += valuesOf('ref').filter((value) => !keys.has(value)).length;
  return keys;
}

let schema;

export async function fuzzKeyScopes(random) {
  schema ??= await Replay.of(SCHEMA);
  const root = randomScope(random, 5);
  const expected = { duplicates: 0, dangling: 0 };
  keysOf(root, expected);

  const document = toXml(root);
  const { errors } = schema.validate(document, { maxErrors: Infinity });
  const dangling = errors.filter(({ code }) => code === 'cvc-identity-constraint.4.3').length;
  assert.equal({ duplicates: errors.length - dangling, dangling }, expected, document);
  // A document that stops with scopes open must leave nothing behind for the next.
  schema.validate(document.slice(0, random.below(document.length)));
}
