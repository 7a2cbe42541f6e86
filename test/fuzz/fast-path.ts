// Records that are nearly all valid and nearly all alike, so that the fast path has learned what it meets.
// It must give the diagnostics that the general path gives.
import { Replay, XSI } from '../support/replay.js';

const attributes = (types) =>
  Object.entries(types)
    .map(([name, type]) => `<xs:attribute name="${name}" type="xs:${type}"/>`)
    .join('');
const extension = (name, content) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="Base">${content}</xs:extension></xs:complexContent></xs:complexType>`;
const LONG_NAME = 'a-name-that-is-longer-than-thirty-two-bytes';

const schemaWith = (constraints) => `
  <xs:complexType name="Base" abstract="true">${attributes({ id: 'ID', to: 'IDREF' })}</xs:complexType>
  ${extension('Count', '<xs:attribute name="value" type="xs:int" use="required"/>')}
  ${extension('Flag', attributes({ value: 'boolean' }))}
  <xs:simpleType name="Short"><xs:restriction base="xs:string"><xs:maxLength value="9"/></xs:restriction></xs:simpleType>
  <xs:complexType name="Group" mixed="true">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element name="group" type="Group"/><xs:element name="typed" type="Base" nillable="true"/>
      <xs:element name="text" type="Short" nillable="true"/><xs:element name="any" type="xs:string"/>
      <xs:element name="number" type="xs:decimal" default="1"/><xs:element name="${LONG_NAME}" type="xs:int"/>
      <xs:element name="pair"><xs:complexType><xs:all>
        <xs:element name="text" type="Short"/><xs:element name="number" type="xs:decimal" minOccurs="0"/>
      </xs:all></xs:complexType></xs:element>
      <xs:any namespace="urn:skip" processContents="skip"/><xs:any namespace="urn:lax" processContents="lax"/>
    </xs:choice>
    ${attributes({ id: 'ID', to: 'IDREF', all: 'IDREFS', name: 'QName', key: 'int', [LONG_NAME]: 'token' })}
    <xs:attribute name="version" type="xs:decimal" fixed="1.0"/>
  </xs:complexType>
  <xs:element name="group" type="Group">${constraints}</xs:element>`;

const UNIQUE = '<xs:unique name="u"><xs:selector xpath=".//t:group"/><xs:field xpath="@key"/></xs:unique>';
const SCHEMA_ATTRIBUTES =
  'targetNamespace="urn:t" xmlns="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"';
const DECLARATIONS = `xmlns="urn:t" xmlns:t="urn:t" xmlns:s="urn:skip" xmlns:l="urn:lax" ${XSI}`;

/** Each choice has its valid options first, and then those that are mostly wrong. */
const TEXT = [
  ['word', 'a &amp; b', '&#233;&#x20;', '<![CDATA[<&]]>', 'a\r\nb', 'a>b]', 'é🌲', 'a<!-- c -->b', ''],
  ['far too long a text', 'a]]>', '&nothing;', '&#0;', '<!-- a -- b -->', '<![CDATA[', '&'],
];
const NUMBER = [
  ['1', '-2.50', ' 3 ', '&#52;', '5<!---->6', '', '\r\n7'],
  ['x', '1 2', ' '],
];
const SPACE = [['', '', '\n  ', '\r\n\t', '<!-- note -->', 'words &lt; '], ['<?p?>']];
const DECLARATION = [
  ['xmlns="urn:t"', 'xmlns:t="urn:t"', 'xmlns:n="urn:new"', "xmlns:s='urn:lax'"],
  ['xmlns=""', 'xmlns:t="urn:other"', 'xmlns:t=""', 'xmlns:xsi="urn:t"', 'xmlns:xml="urn:x"'],
];
const VARIANT = [
  [
    'xsi:type="Count" value="1"',
    'value="true" xsi:type="t:Flag"',
    "xsi:type='Flag' xsi:nil='true'",
    'xsi:type="Flag"',
  ],
  [
    '',
    'xsi:type="Count"',
    'xsi:type="Flag" value="7"',
    'xsi:type="Base"',
    'xsi:type="n:Flag"',
    'xsi:type="Flag" xsi:nil="no"',
  ],
];
const OTHER_ATTRIBUTE = [
  [
    'name="t:a"',
    'name="b"',
    `${LONG_NAME}="a  b"`,
    'key = "0"',
    'all="i0 i1"',
    'version="1.0"',
    'version="1"',
  ],
  ['name="n:a"', 'name="a b"', 'key="x"', 'other="1"', 'id="1"', 'to="a:b"', 'id=""', 'version="1.01"'],
];

class Writer {
  idCount = 0;

  constructor(random) {
    this.random = random;
    this.oddsOfFault = random.pick([15, 100, 2000]);
  }

  choose([valid, wrong]) {
    return this.random.pick(this.random.oneIn(this.oddsOfFault) ? wrong : valid);
  }

  sometimes(odds, make) {
    return this.random.oneIn(odds) ? `${this.random.pick([' ', ' ', '\n    '])}${make()}` : '';
  }

  element(name, written, content) {
    const qualified = name.includes(':') || !this.random.oneIn(6) ? name : `t:${name}`;
    const start = `<${qualified}${written}${this.sometimes(8, () => this.choose(DECLARATION))}`;
    const end = this.random.oneIn(20 * this.oddsOfFault) ? `${qualified.slice(0, -1)}x` : qualified;
    return content === '' && this.random.oneIn(2) ? `${start}/>` : `${start}>${content}</${end}>`;
  }

  identity() {
    const newId = () => this.choose([[`i${this.idCount++}`], ['i0', ' i1 ']]);
    const reference = () => this.choose([[`i${this.random.below(this.idCount + 2)}`], ['lost']]);
    return this.sometimes(2, () => `id="${newId()}"`) + this.sometimes(2, () => `to="${reference()}"`);
  }

  groupAttributes() {
    const key = this.sometimes(4, () => `key="${this.random.below(5000)}"`);
    return this.identity() + key + this.sometimes(4, () => this.choose(OTHER_ATTRIBUTE));
  }

  children(depth, most) {
    return this.random.times(0, most, () => this.choose(SPACE) + this.child(depth)).join('');
  }

  child(depth) {
    const text = () => this.element('text', this.choose([[''], [' xsi:nil="1"']]), this.choose(TEXT));
    const number = () => this.element('number', '', this.choose(NUMBER));
    const inner = () => (depth > 0 ? this.children(depth - 1, 4) : '');
    const foreign = () => `${this.random.pick('sl')}:${this.random.pick(['a', 'ab', 'abc', 'b'])}`;
    return this.random.pick([
      text,
      number,
      () => this.element('any', '', this.choose(TEXT)),
      () =>
        this.element(
          this.choose([[LONG_NAME], [`${LONG_NAME.slice(0, -1)}x`]]),
          '',
          this.choose([['1'], ['']]),
        ),
      () => this.element('group', this.groupAttributes(), inner()),
      () => this.element('group', this.groupAttributes(), ''),
      () => this.element('typed', `${this.identity()} ${this.choose(VARIANT)}`, this.choose([[''], ['x']])),
      () =>
        this.element(
          'pair',
          '',
          this.choose([
            [text() + number(), number() + text()],
            [number(), text() + text()],
          ]),
        ),
      () =>
        this.element(
          foreign(),
          this.sometimes(2, () => 'lang="en"'),
          this.choose(TEXT) + inner(),
        ),
    ])();
  }
}

let schemas;

export async function fuzzFastPath(random) {
  schemas ??= await Promise.all(
    [
      ['', '1.0'],
      [UNIQUE, '1.0'],
      ['', '1.1'],
    ].map(([constraints, xsdVersion]) =>
      Replay.of(schemaWith(constraints), SCHEMA_ATTRIBUTES, { xsdVersion }),
    ),
  );
  const document = `<group ${DECLARATIONS}>${new Writer(random).children(3, 100)}</group>`;
  const limits = random.oneIn(10) ? { maxIdentityEntries: random.between(1, 100) } : {};
  await random.pick(schemas).validateInChunks(document, { limits }, () => random.between(1, 3000));
}
