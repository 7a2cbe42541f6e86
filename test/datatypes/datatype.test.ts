import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  builtInDatatypes,
  compileSchema,
  patternToRegExp,
  SchemaError,
  ValidationError,
} from '../../src/node.js';

const xs = await builtInDatatypes();
const schema = await compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:simpleType name="Size" final="restriction"><xs:union memberTypes="xs:int xs:boolean xs:string"/></xs:simpleType>
  <xs:simpleType name="Small"><xs:union memberTypes="xs:byte xs:unsignedByte"/></xs:simpleType>
  <xs:simpleType name="Sizes"><xs:list itemType="Size"/></xs:simpleType>
  <xs:simpleType name="Pin"><xs:restriction base="xs:int"><xs:pattern value="\\d{4}"/></xs:restriction></xs:simpleType>
  <xs:complexType name="Price"><xs:simpleContent><xs:extension base="xs:decimal"/></xs:simpleContent></xs:complexType>
  <xs:complexType name="Empty"/>
  <xs:notation name="png" public="image/png"/>
</xs:schema>`);
const [size, sizes, pin] = ['Size', 'Sizes', 'Pin'].map((name) => schema.datatype(name));

const failsWith = (kind, code) => (error) => error instanceof kind && error.diagnostics[0].code === code;

test('validates as a document would', () => {
  assert.equal(xs.int.validate(' 7 '), { valid: true, errors: [] });
  const { code, actual } = xs.byte.validate('128').errors[0];
  assert.equal([code, actual], ['cvc-maxInclusive-valid', '128']);
  assert.match(xs.byte.validate('x', { locale: 'zh' }).errors[0].message, /\p{Script=Han}/u);
  assert.not(xs.string.isValid('\0'));
  assert.not(xs.string.isValid('\ud800'));
  assert.ok(xs.gYear.isValid('9'.repeat(30)));
  assert.throws(() => xs.int.isValid(7), /must be a string/);
});

test('normalises white space, for a union as its member does', () => {
  const text = ' a\t\u00a0 b\n';
  assert.equal(
    [xs.string, xs.normalizedString, xs.token].map((type) => type.normalize(text)),
    [text, ' a \u00a0 b ', 'a \u00a0 b'],
  );
  assert.equal([size.normalize(' 1 '), size.normalize(' x ')], ['1', ' x ']);
});

test('parses to typed values and prints them back', () => {
  for (const [type, text, value] of [
    [xs.decimal, '0.10', '0.10'],
    [xs.int, '-7', -7],
    [xs.long, '9007199254740993', 9007199254740993n],
    [xs.double, '-INF', -Infinity],
    [xs.boolean, 'true', true],
    [xs.date, '2026-12-31+01:00', '2026-12-31+01:00'],
    [xs.hexBinary, '00FF', Uint8Array.of(0, 255)],
    [xs.base64Binary, 'AP8=', Uint8Array.of(0, 255)],
    [pin, '0012', '0012'],
    [sizes, '1 true x', [1, true, 'x']],
    [sizes, '', []],
  ]) {
    assert.equal(type.parse(` ${text}\n`), value);
    assert.is(type.print(value), text);
  }
  assert.throws(() => xs.int.parse('1.5'), failsWith(ValidationError, 'cvc-datatype-valid'));
  assert.throws(() => xs.byte.print(200), failsWith(ValidationError, 'cvc-maxInclusive-valid'));
  for (const [type, value] of [
    [xs.int, true],
    [xs.int, [1]],
    [xs.decimal, 0.1 + 0.2],
    [sizes, ['a b']],
    [xs.string, null],
  ]) {
    assert.throws(() => type.print(value), /not of a kind/);
  }
});

test('for every built-in type, parse agrees with decode, and printing keeps the value', async () => {
  // References need more around them, and an element of xs:anySimpleType decodes to an object.
  const names = Object.keys(xs).filter((name) => !/^(IDREF|ENTIT|NOTATION|anySimple)/.test(name));
  const elements = names.map((name) => `<xs:element name="${name}" type="xs:${name}"/>`).join('');
  const all = await compileSchema(
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${elements}</xs:schema>`,
  );
  for (const name of names) {
    const type = xs[name];
    const { text } = type.sample();
    const value = type.parse(` ${text} `);
    assert.equal(all.decode(`<${name}> ${text} </${name}>`), { [name]: value });
    assert.ok(type.equals(type.canonical(type.print(value)), ` ${text} `), name);
  }
});

test('QNames use the namespace context', () => {
  const options = { namespaces: { a: 'urn:x', b: 'urn:x', '': 'urn:d' } };
  assert.equal(
    ['a:n', 'n'].map((text) => xs.QName.parse(text, options)),
    ['{urn:x}n', '{urn:d}n'],
  );
  assert.is(xs.QName.parse('xml:lang'), '{http://www.w3.org/XML/1998/namespace}lang');
  assert.is(xs.QName.print('{urn:x}n', { namespaces: new Map([['p', 'urn:x']]) }), 'p:n');
  assert.ok(xs.QName.equals('a:n', 'b:n', options));
  assert.not(xs.QName.isValid('a:n'));
  for (const name of ['{urn:y}n', 'n'])
    assert.throws(() => xs.QName.print(name, options), /Bind its namespace/);
});

test('a canonical literal is the preferred spelling of the same value', () => {
  for (const [type, text, canonical] of [
    [xs.boolean, '1', 'true'],
    [xs.decimal, '+010.500', '10.5'],
    [xs.decimal, '-.0', '0.0'],
    [xs.decimal, '100', '100.0'],
    [xs.int, '-007', '-7'],
    [xs.double, '100', '1.0E2'],
    [xs.double, '-0', '0.0E0'],
    [xs.double, '-INF', '-INF'],
    [xs.float, '0.100000001', '1.0E-1'],
    [xs.float, '16777217', '1.6777216E7'],
    [xs.float, 'NaN', 'NaN'],
    [xs.dateTime, '2024-03-01T00:30:00.500+01:00', '2024-02-29T23:30:00.5Z'],
    [xs.dateTime, '2026-12-31T24:00:00.0', '2027-01-01T00:00:00'],
    [xs.dateTime, '0001-01-01T00:00:00+00:01', '-0001-12-31T23:59:00Z'],
    [xs.time, '13:20:00-05:00', '18:20:00Z'],
    [xs.date, '2002-10-10+13:00', '2002-10-09-11:00'],
    [xs.date, '2002-10-31-12:00', '2002-11-01+12:00'],
    [xs.gYear, '2026-00:00', '2026Z'],
    [xs.gMonthDay, '--12-05', '--12-05'],
    [xs.duration, 'P14MT25H61.50S', 'P1Y2M1DT1H1M1.5S'],
    [xs.duration, '-P0Y', 'PT0S'],
    [xs.hexBinary, '0a', '0A'],
    [xs.base64Binary, 'A P 8=', 'AP8='],
    [sizes, ' +1  false x', '1 false x'],
  ]) {
    assert.is(type.canonical(text), canonical);
    assert.ok(type.equals(text, canonical), text);
  }
});

test('order is partial for dates and durations, and absent for strings', () => {
  for (const [type, a, b, order] of [
    [xs.decimal, '9', '10', -1],
    [xs.decimal, '1.0', '1', 0],
    [xs.duration, 'P1M', 'P27D', 1],
    [xs.duration, 'P1M', 'P30D', undefined],
    [xs.dateTime, '2026-01-01T00:00:00', '2026-01-01T00:00:00Z', undefined],
    [xs.dateTime, '2026-01-01T00:00:00', '2026-01-02T00:00:00Z', -1],
    [xs.string, 'a', 'b', undefined],
    [size, '1', 'true', undefined],
  ]) {
    assert.is(type.compare(a, b), order);
  }
  assert.throws(() => xs.int.equals('x', 'x'), failsWith(ValidationError, 'cvc-datatype-valid'));
  assert.throws(
    () => xs.gYear.compare('2026', '9'.repeat(30)),
    failsWith(ValidationError, 'limit-value-size'),
  );
});

test('length is in the unit of the type', () => {
  const cases = [
    [xs.token, ' 😀  a'],
    [xs.hexBinary, '00FF'],
    [xs.base64Binary, 'AA=='],
    [sizes, 'a b c d'],
    [xs.int, '1'],
  ];
  assert.equal(
    cases.map(([type, text]) => type.lengthOf(text)),
    [3, 2, 1, 4, undefined],
  );
});

test('a type knows its relatives', () => {
  const names = (...types) => types.map((type) => type?.name.localName);
  assert.equal(
    [pin, sizes, size].map(({ variety }) => variety),
    ['atomic', 'list', 'union'],
  );
  assert.equal(names(pin.base.base, pin.primitive, pin.nearestBuiltIn), ['long', 'decimal', 'int']);
  assert.equal(names(sizes.primitive, xs.anySimpleType.base), [undefined, undefined]);
  assert.is(sizes.itemType, size);
  assert.equal(names(...size.memberTypes), ['int', 'boolean', 'string']);
  assert.equal([...size.final], ['restriction']);
  assert.equal(
    [size, xs.token, xs.NCName, pin].map((type) => type.acceptsAnyString),
    [true, true, false, false],
  );
  assert.equal(names(schema.datatype(schema.type('Price'))), ['decimal']);
  assert.throws(() => schema.datatype('Empty'), /simple content/);
  assert.throws(() => schema.datatype('Nope'), /no type 'Nope'/);
});

test('facets: in force, their status, and the fundamental ones', () => {
  assert.is(pin.facets.maxInclusive.value.text, '2147483647');
  assert.equal(
    ['totalDigits', 'fractionDigits', 'length'].map((name) => pin.facetStatus(name)),
    ['applicable', 'fixed', 'not-allowed'],
  );
  for (const [type, ...expected] of [
    [xs.string, 'false', false, 'countably infinite', false],
    [xs.boolean, 'false', false, 'finite', false],
    [xs.integer, 'total', false, 'countably infinite', true],
    [xs.int, 'total', true, 'finite', true],
    [xs.float, 'partial', true, 'finite', true],
    [xs.decimal.restrict({ minInclusive: 0, maxInclusive: 1 }), 'total', true, 'countably infinite', true],
    [xs.gYear.restrict({ minInclusive: 2000, maxInclusive: 2001 }), 'partial', true, 'finite', false],
    [sizes.restrict({ length: 2 }), 'false', true, 'finite', false],
    [size, 'partial', false, 'countably infinite', false],
    [schema.datatype('Small'), 'total', true, 'finite', true],
  ]) {
    assert.equal(Object.values(type.fundamentalFacets), expected);
  }
});

test('a restriction adds facets, under the rules of a schema', () => {
  const code = xs.token.restrict({ maxLength: 3, pattern: ['[A-Z]+', '\\d+'] }, { fixed: ['maxLength'] });
  assert.equal(
    ['ABC', '12', 'A1', 'ABCD'].map((text) => code.isValid(text)),
    [true, true, false, false],
  );
  assert.is(code.base, xs.token);
  assert.ok(xs.token.isValid('ABCD'));
  assert.ok(
    schema
      .datatype('NOTATION')
      .restrict({ enumeration: ['png'] })
      .isValid('png'),
  );
  const name = xs.QName.restrict({ enumeration: ['a:n'] }, { namespaces: { a: 'urn:x' } });
  assert.ok(name.isValid('b:n', { namespaces: { b: 'urn:x' } }));

  for (const [type, facets, rule] of [
    [code, { maxLength: 2 }, 'maxLength-valid-restriction'],
    [xs.int, { length: 2 }, 'cos-applicable-facets'],
    [xs.byte, { maxInclusive: 200 }, 'maxInclusive-valid-restriction'],
    [xs.int, { minInclusive: 2, maxInclusive: 1 }, 'minInclusive-less-than-equal-to-maxInclusive'],
    [xs.string, { pattern: '(' }, 'load-invalid-pattern'],
    [size, { pattern: 'a' }, 'st-props-correct.3'],
    [xs.anySimpleType, {}, 'cos-st-restricts.1.1'],
  ]) {
    assert.throws(() => type.restrict(facets), failsWith(SchemaError, rule), rule);
  }
  assert.throws(() => xs.string.restrict({ maxlength: 1 }), /no facet 'maxlength'/);
  assert.throws(() => xs.string.restrict({ length: -1 }), /length must be a whole number/);
  assert.throws(() => xs.string.restrict({ enumeration: [] }), /at least one/);
  assert.throws(() => xs.string.restrict({}, { fixed: ['length'] }), /cannot be fixed/);
});

test('a type outlives the core that it was made in', () => {
  const first = xs.int.restrict({ enumeration: [1] });
  for (let n = 0; n < 1500; n++) assert.not(xs.int.restrict({ maxExclusive: n }).isValid(String(n)));
  assert.equal([first.isValid('01'), first.isValid('2')], [true, false]);
});

test('the built-in types cannot be changed', () => {
  assert.throws(() => (xs.int = xs.long));
  assert.throws(() => (xs.int.definition = xs.long.definition));
  assert.throws(() => delete xs.int.facets.maxInclusive);
  assert.throws(() => xs.int.final.add('restriction'));
});

test('a pattern becomes an anchored RegExp', () => {
  const regExp = patternToRegExp('^[a-z-[aeiou]]\\d|.');
  assert.equal(
    ['^b٣', '😀', '^a1', 'b1', '\n'].map((text) => regExp.test(text)),
    [true, true, false, false, false],
  );
  assert.throws(
    () => patternToRegExp('(?:a)'),
    (error) => error instanceof SyntaxError,
  );
});

test.run();
