import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatDiagnostics } from '../../src/api/format.js';

/** The source line and its underline, for a fault where the `§` is. */
function underlined(marked) {
  const position = { line: 1, column: 1, offset: Buffer.from(marked).indexOf('§') };
  const diagnostic = { severity: 'error', code: 'cvc-x', message: '', position };
  const text = formatDiagnostics([diagnostic], { source: () => marked.replace('§', '') });
  return text
    .split('\n')
    .slice(3, 5)
    .map((line) => line.slice(4));
}

const DIAGNOSTIC = {
  severity: 'error',
  code: 'cvc-enumeration-valid',
  message: 'Not allowed.',
  position: { file: 'a.xml', line: 2, column: 4, offset: 7 },
  path: '/a/b',
  expected: ['EUR', 'USD'],
  actual: 'eur',
  hints: ["Did you mean 'EUR'?"],
  specRef: 'https://www.w3.org/TR/xmlschema-2/#cvc-enumeration-valid',
  related: [{ message: 'Declared here.', position: { file: 's.xsd', line: 10, column: 1, offset: 9 } }],
};

test('pretty shows every part of a diagnostic', () => {
  const sources = { 'a.xml': '<a>\n<b c="eur"/>\n</a>', 's.xsd': `${'\n'.repeat(9)}<attribute name="c"/>` };
  assert.is(
    formatDiagnostics([DIAGNOSTIC], { source: (file) => sources[file] }),
    `error[cvc-enumeration-valid]: Not allowed.
  --> a.xml:2:4
   |
 2 | <b c="eur"/>
   |    ^^^^^^^
   = path: /a/b
   = expected: 'EUR', 'USD'
   = found: 'eur'
   = hint: Did you mean 'EUR'?
   = rule: https://www.w3.org/TR/xmlschema-2/#cvc-enumeration-valid
note: Declared here.
  --> s.xsd:10:1
   |
10 | <attribute name="c"/>
   | ---------------------

`,
  );
});

test('short is one line', () => {
  assert.is(
    formatDiagnostics([{ ...DIAGNOSTIC, message: 'Two\nlines.' }], { format: 'short' }),
    "a.xml:2:4: error[cvc-enumeration-valid]: Two\\nlines. Did you mean 'EUR'?\n",
  );
  assert.throws(() => formatDiagnostics([], { format: 'long' }), /no format 'long'/);
});

test('the underline covers the construct at the position', () => {
  assert.is(underlined('§<a b=">"><c/>')[1].length, 9);
  assert.is(underlined('§<a b="1">text</a><c/>')[1].length, 17);
  assert.is(underlined('<a>§some text <c/>')[1], '   ^^^^^^^^^');
  assert.is(underlined('<a>§')[1], '   ^');
});

test('the underline counts columns as a terminal does', () => {
  for (const [lead, columns] of [
    ['\t', 4],
    ['价格', 4],
    ['e\u0301', 1],
    ['😀', 2],
    ['👩‍💻', 2],
    ['𝒳', 1],
    ['\x1b', 6],
  ]) {
    assert.is(underlined(`${lead}§<价/>`)[1], `${' '.repeat(columns)}^^^^^`, lead);
  }
});

test('a long line is cut on both sides, at whole characters', () => {
  const [line, marks] = underlined(`${'价'.repeat(999)}§<a/>${'😀'.repeat(999)}`);
  assert.is(line, `…${'价'.repeat(14)}<a/>${'😀'.repeat(33)}…`);
  assert.is(marks, `${' '.repeat(29)}^^^^`);
});

test.run();
