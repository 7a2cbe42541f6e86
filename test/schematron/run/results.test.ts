import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, formatDiagnostics } from '../../../src/node.js';
import { LIST_SCHEMA } from '../../support/command.js';
import { check, load, messages, pattern, show } from '../rules.js';

const POSITIVE = pattern('n', '<assert id="P" test="number() > 0">not positive</assert>');
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

test('a finding is a diagnostic with its place and its rule', async () => {
  const body = `<ns prefix="x" uri="urn:x"/>${pattern(
    'x:a/@id',
    `<assert id="R-1" flag="fatal" role="check" test=". > 1">
    The <name/> of <emph><name path="name(..)"/></emph> is <value-of select="."/>.</assert>`,
  )}`;
  const document = '<r xmlns:y="urn:x">\n  <y:a id="2"/><é/><y:a id="1"/>\n</r>';
  const { errors } = (await load(body)).validate(document, { name: 'a.xml' });
  const location = '/Q{}r[1]/Q{urn:x}a[2]/@id';
  assert.equal(errors, [
    {
      severity: 'error',
      code: 'R-1',
      message: 'The id of y:a is 1.',
      position: { file: 'a.xml', line: 2, column: 25, offset: 45 },
      path: '/r/y:a',
      element: 'y:a',
      attribute: 'id',
      schematron: { kind: 'assert', id: 'R-1', test: '. > 1', flag: 'fatal', role: 'check', location },
    },
  ]);
  assert.match(formatDiagnostics(errors, { source: () => document }), /2 \| .*<y:a id="1"\/>\n.* \^{6}\n/);
});

test('the flag, or else the role, makes a warning', async () => {
  const labels = [
    'flag="WARNING"',
    'role="info"',
    'flag="Information"',
    'role="warn"',
    'flag="fatal" role="warn"',
    '',
  ];
  const reports = labels.map(
    (label, index) => `<report id="r${index}" ${label} test="@x or ${index} &lt; 4"/>`,
  );
  const lenient = await check(pattern('r', reports.join('')), '<r/>');
  assert.equal([lenient.valid, codesOf(lenient.warnings)], [true, ['r0', 'r1', 'r2', 'r3']]);
  assert.equal(codesOf((await check(pattern('r', reports.join('')), '<r x=""/>')).errors), ['r4', 'r5']);
});

test('every kind of node can be a context, and a subject moves the finding', async () => {
  const any = '/ | * | @* | text() | comment() | processing-instruction()';
  const body = pattern(any, '<report test="true()"/>') + pattern('r', '<report test="a" subject="a[2]"/>');
  const { errors } = await check(body, '<?p?><r x="1"><a/>t<!----><a/></r>');
  const inRoot = ['', '/Q{}a[2]', '/@x', '/Q{}a[1]', '/text()[1]', '/comment()[1]', '/Q{}a[2]'];
  assert.equal(
    errors.map(({ schematron }) => schematron.location),
    ['/', '/processing-instruction("p")[1]', ...inRoot.map((rest) => `/Q{}r[1]${rest}`)],
  );
  assert.is(errors[0].code, 'schematron-report');
});

test('a test that raises an error is reported, and the other rules still run', async () => {
  const body = pattern('n', '<assert id="D" test="xs:date(.)"/><assert id="E" test="false()"/>');
  const { errors } = await check(body, '<n>soon</n>');
  assert.equal(codesOf(errors), ['schematron-error', 'E']);
  assert.match(errors[0].message, /'D'.*soon.*FORG0001/);
  assert.is(errors[0].related[0].position.file, 'main.sch');
});

test('an error in a context means no match, unless it would silence the rule', async () => {
  assert.equal(await messages(pattern('n[. > 1]', show('.')), '<r><n>x</n><n>2</n></r>'), ['2']);
  const body = `<let name="v" value="xs:integer(/r/@v)"/>${pattern('n[$v > 1]', show('.'))}`;
  assert.equal(codesOf((await check(body, '<r v="x"><n/><n/></r>')).errors), ['schematron-error']);
});

const DETAILED = `${pattern('n', '<assert id="P" test=". > 0" diagnostics="d" properties="p">a &lt; <value-of select="@note"/></assert>', 'id="signs"')}
  <diagnostics><diagnostic id="d" xml:lang="de">Wert <value-of select="."/></diagnostic></diagnostics>
  <properties><property id="p" role="copy"><xsl:copy-of select="."/></property></properties>`;

test('diagnostics become hints, and properties are listed', async () => {
  const [{ hints, schematron }] = (await check(DETAILED, '<n>-1</n>')).errors;
  assert.equal([hints, schematron.properties], [['Wert -1'], [{ id: 'p', text: '-1', role: 'copy' }]]);
});

test("SVRL has each firing and each finding, and a document's text stays text", async () => {
  const svrl = (await load(DETAILED)).svrl('<list><n>1</n><n note="&lt;/svrl:text>&amp;">-1</n></list>');
  const root = new DOMParser().parseFromString(svrl, 'text/xml').documentElement;
  const [failed] = root.getElementsByTagName('svrl:failed-assert');
  assert.equal(
    [...root.children].map(({ localName }) => localName),
    ['ns-prefix-in-attribute-values', 'active-pattern', 'fired-rule', 'fired-rule', 'failed-assert'],
  );
  assert.is(failed.getAttribute('location'), '/Q{}list[1]/Q{}n[2]');
  assert.equal(
    [...failed.children].map(({ textContent }) => textContent),
    ['Wert -1', '-1', 'a < </svrl:text>&'],
  );
  assert.match((await load(DETAILED)).svrl('<list>'), '<svrl:failed-assert id="xml-');
});

test('a schema and several rule sets check a document in one reading', async () => {
  const schema = await compileSchema(LIST_SCHEMA);
  const schematron = [
    await load(POSITIVE),
    await load(pattern('list', '<report id="W" flag="warn" test="n"/>')),
  ];
  const text = '<list><n>x</n><n>1</n></list>';
  const result = schema.validate(text, { schematron });
  assert.equal([codesOf(result.errors).slice(1), codesOf(result.warnings)], [['P'], ['W']]);
  assert.match(result.errors[0].code, /^cvc-/);
  const bytes = [...new TextEncoder().encode(text)].map((byte) => Uint8Array.of(byte));
  assert.equal(await schema.validateStream(bytes, { schematron }), result);
  assert.equal([schema.isValid('<n>0</n>'), schema.isValid('<n>0</n>', { schematron })], [true, false]);
});

test('streams, other encodings and malformed documents', async () => {
  const rules = await load(POSITIVE);
  const text = `<list>${'<n>1</n>\n'.repeat(20_000)}<n>0</n></list>`;
  const { errors } = await rules.validateStream([Buffer.from(`\ufeff${text}`, 'utf16le')]);
  assert.equal(
    errors.map(({ code, position }) => [code, position.line]),
    [['P', 20_001]],
  );
  assert.match(codesOf(rules.validate('<list><n>0</n>').errors).join(), /^xml-[\w-]+$/);
});

test('maxErrors ends the list', async () => {
  const result = (await load(POSITIVE)).validate(`<list>${'<n>0</n>'.repeat(9)}</list>`, { maxErrors: 3 });
  assert.equal([result.errors.length, result.truncated], [3, true]);
});

const RUNAWAY = `<xsl:function name="u:f"><xsl:param name="n"/><xsl:sequence select="1 + u:f($n)"/></xsl:function>`;
const WARN_OFTEN = pattern('n', '<report flag="warn" test="1"/>'.repeat(5));
const LONG_LIST = `<list>${'<n>1</n>'.repeat(300)}</list>`;

for (const [code, body, document, limits] of [
  ['limit-tree-nodes', POSITIVE, LONG_LIST, { maxTreeNodes: 500 }],
  ['limit-tree-nodes', POSITIVE, `<n>${'1'.repeat(10_000)}</n>`, { maxTreeNodes: 100 }],
  ['limit-tree-nodes', WARN_OFTEN, LONG_LIST, { maxTreeNodes: 1000 }],
  [
    'limit-xpath-steps',
    pattern('n', '<assert test="count(following::n) >= 0"/>'),
    LONG_LIST,
    { maxXPathSteps: 5000 },
  ],
  ['limit-xpath-depth', RUNAWAY + pattern('list', show('u:f(1)')), LONG_LIST, undefined],
]) {
  test(`${code}, after which the rules still work: ${body.slice(0, 80)}`, async () => {
    const rules = await load(body, { limits });
    assert.equal(codesOf(rules.validate(document).errors), [code]);
    assert.ok(rules.isValid('<n>1</n>'));
  });
}

test('a deep document overflows nothing', async () => {
  const rules = await load(pattern('a[not(*)]', show('count(ancestor::*), string(/)')));
  const limits = { maxDepth: Infinity };
  const { errors } = rules.validate(`${'<a>'.repeat(20_000)}x${'</a>'.repeat(20_000)}`, { limits });
  assert.is(errors[0].message, '19999 x');
});

test.run();
