import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseDoctype } from '../../src/xml/doctype.js';
import { DEFAULT_LIMITS as limits } from '../../src/xml/limits.js';

const START = '<!DOCTYPE a [';
const parse = (subset, standalone = false) => parseDoctype(`${START}${subset}]>`, { standalone, limits });
const chain = (length, declare) => Array.from({ length }, (_, index) => declare(index + 1, index)).join('');

test('entities: the first declaration binds, and character references are expanded at once', () => {
  const { entities, incomplete } =
    parse(`<!ENTITY e "1\r\n&#13;&#38;#60;&f;"><!ENTITY e "2"><!ENTITY lt "&#38;#60;">
    <!ENTITY x PUBLIC "-//p" 'x.xml'><!NOTATION n PUBLIC "n"><!ENTITY u SYSTEM "u" NDATA n><?p ]>?><!-- ]> -->`);
  assert.equal(Object.fromEntries(entities), {
    e: { kind: 'internal', text: '1\n\r&#60;&f;' },
    x: { kind: 'external' },
    u: { kind: 'unparsed' },
  });
  assert.not(incomplete);
});

test('attribute defaults are expanded and normalised by type', () => {
  const { attributes } = parse(`<!ENTITY e "&#10;&lt;"><!ELEMENT a ((b | c)+, d?)*><!ELEMENT b (#PCDATA | c)*>
    <!ATTLIST p:a c CDATA " &e;&#10;\r\n" t (x | 1) #FIXED " x  y " i IDREFS #REQUIRED><!ATTLIST p:a c ID #IMPLIED>`);
  assert.equal(attributes.get('p:a'), [
    { name: 'c', cdata: true, default: '  <\n ' },
    { name: 't', cdata: false, default: 'x y' },
    { name: 'i', cdata: false },
  ]);
});

test('declarations count up to the first unread parameter entity, or all when standalone', () => {
  const subset = `<!ENTITY % in "<!ATTLIST a x CDATA '1'>"> %in; <!ENTITY % out SYSTEM "o"> %out; <!ENTITY e "2">`;
  const summary = ({ attributes, entities, incomplete }) => [attributes.size, entities.size, incomplete];
  assert.equal(summary(parse(subset)), [1, 0, true]);
  assert.equal(summary(parse(subset, true)), [1, 1, false]);
});

test('an undeclared entity is a fault only if its declaration cannot be elsewhere', () => {
  const use = '<!ATTLIST a x CDATA "&e;">';
  assert.is(parse(`${use}<!ENTITY e "late">`).fault.key, 'xml-doctype/undeclared');
  assert.ok(parse(`${use}%unread;`).incomplete);
  assert.ok(parseDoctype(`<!DOCTYPE a SYSTEM "a.dtd" [${use}]>`, { standalone: false, limits }).incomplete);
  assert.is(parse('%unread;', true).fault.key, 'xml-doctype/undeclared');
});

test('each fault is named and placed', () => {
  for (const [marked, variant] of [
    ['<!ELEMENT a (b, c ^| d)>', 'syntax'],
    ['<!ELEMENT a (#PCDATA | b)^>', 'syntax'],
    ['<!ATTLIST a x CDATA "1"^y CDATA "2">', 'syntax'],
    ['<!ENTITY % p SYSTEM "p" ^NDATA n>', 'syntax'],
    ['<!ELEMENT ^a:b:c ANY>', 'qname'],
    ['<!ENTITY ^a:b "">', 'colon'],
    ['<?^XML ?>', 'reserved-target'],
    ['<!-- a --^ b -->', 'comment'],
    ['<!ENTITY e ^"open>', 'unclosed'],
    ['<!ENTITY e ^"a & b">', 'reference'],
    ['<!ENTITY e ^"&#0;">', 'character-reference'],
    ['<!ENTITY e ^"5%">', 'percent'],
    ['<!ELEMENT a ^%p;>', 'parameter-entity'],
    ['<!NOTATION n PUBLIC ^"[">', 'public-id'],
    ['^<![INCLUDE[]]>', 'conditional-section'],
    ['<!ENTITY % p "<!ELEMENT a "> ^%p; ANY>', 'cut-off'],
    ['<!ENTITY % p "&#37;p;"> ^%p;', 'recursion'],
    ['<!ENTITY e "&e;"><!ATTLIST a x CDATA ^"&e;">', 'recursion'],
    ['<!ENTITY e "&#60;"><!ATTLIST a x CDATA ^"&e;">', 'less-than'],
    ['<!ENTITY e SYSTEM "e"><!ATTLIST a x CDATA ^"&e;">', 'external-entity'],
  ]) {
    const { fault, index } = parse(marked.replace('^', ''));
    assert.equal([fault?.key, index - START.length], [`xml-doctype/${variant}`, marked.indexOf('^')], marked);
  }
});

test('billion-fold entities meet the limit, even empty ones', () => {
  const general = `<!ENTITY e0 "">${chain(9, (n, inner) => `<!ENTITY e${n} "${`&e${inner};`.repeat(10)}">`)}`;
  const parameter = `<!ENTITY % e0 "">${chain(9, (n, inner) => `<!ENTITY % e${n} "${`&#37;e${inner};`.repeat(10)}">`)}`;
  for (const subset of [`${general}<!ATTLIST a x CDATA "&e9;">`, `${parameter}%e9;`]) {
    const options = { standalone: false, limits: { ...limits, maxEntityExpansion: 100_000 } };
    const { fault } = parseDoctype(`${START}${subset}]>`, options);
    assert.equal(fault, { key: 'limit-entity-expansion', params: { limit: 100_000 } });
  }
});

test('deep nesting needs no stack', () => {
  const depth = 30_000;
  const { attributes } = parse(`<!ELEMENT a ${'('.repeat(depth)}b${')'.repeat(depth)}>
    <!ENTITY e0 "end">${chain(depth, (n, inner) => `<!ENTITY e${n} "&e${inner};">`)}
    <!ENTITY % p0 "<!ATTLIST a x CDATA '&e${depth};'>">${chain(depth, (n, inner) => `<!ENTITY % p${n} "&#37;p${inner};">`)}
    %p${depth};`);
  assert.is(attributes.get('a')[0].default, 'end');
});

test.run();
