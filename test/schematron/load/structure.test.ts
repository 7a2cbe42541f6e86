import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchematron, loadSchematron } from '../../../src/schematron.js';
import { folderWith } from '../../support/command.js';
import { check, load, loadErrors, messages, pattern, SCH, schema, show, XSL } from '../rules.js';

const say = (text: string) => `<report test="true()">${text}</report>`;

test('in each pattern only the first rule that matches a node fires', async () => {
  const body = `<pattern><rule context="a[@x]">${say('first')}</rule><rule context="a">${say('second')}</rule></pattern>
    ${pattern('a', say('other'))}`;
  assert.equal(await messages(body, '<r><a x=""/><a/></r>'), ['first', 'other', 'second', 'other']);
});

test('a variable hides those of the levels around it', async () => {
  const body = `<let name="v" value="'schema'"/><let name="w" value="'schema'"/>
    <phase id="p"><let name="w" value="'phase'"/><active pattern="a"/><active pattern="b"/></phase>
    <pattern id="a"><let name="v" value="'pattern'"/><rule context="r">${show('$v, $w')}</rule>
      <rule context="a"><let name="v" value="concat($v, '+rule')"/>${show('$v')}</rule></pattern>
    ${pattern('r', show('$v'), 'id="b"')}`;
  assert.equal(await messages(body, '<r><a/></r>', { phase: 'p' }), [
    'pattern phase',
    'schema',
    'pattern+rule',
  ]);
});

test('a pattern that only declares variables serves the others, even from outside the phase', async () => {
  const body = `<phase id="p"><active pattern="b"/></phase>
    <pattern id="a"><let name="VERSION" value="'3.0'"/><let name="ID" value="concat(name(*), ':', $VERSION)"/></pattern>
    ${pattern('r', show('$ID'), 'id="b"')}`;
  for (const phase of ['p', '#ALL']) assert.equal(await messages(body, '<r/>', { phase }), ['r:3.0']);
});

test('a variable that no test needs raises no error', async () => {
  const rule = `<let name="n" value="xs:integer(.)"/><assert test="not(. castable as xs:integer) or $n > 1">small</assert>`;
  assert.equal(await messages(pattern('a', rule), '<r><a>x</a><a>1</a></r>'), ['small']);
});

test('the phase is the one asked for, or else the default', async () => {
  const body = `<phase id="one"><active pattern="a"/></phase><phase id="two"><active pattern="b"/></phase>
    ${pattern('r', say('a'), 'id="a"')}${pattern('r', say('b'), 'id="b"')}`;
  const attributes = 'defaultPhase="two"';
  const run = (phase?: string) => messages(body, '<r/>', { attributes, phase });
  assert.equal([await run(), await run('one'), await run('#ALL')], [['b'], ['a'], ['a', 'b']]);
  assert.equal((await load(body, { attributes })).patterns, ['b']);
  assert.match((await loadErrors(body, { phase: 'three' }))[0].message, /'one', 'two'/);
});

test('of several rule sets, one that lacks the phase runs its default', async () => {
  const folder = folderWith({
    'a.sch': schema(
      `<phase id="p"><active pattern="x"/></phase>${pattern('r', say('x'), 'id="x"')}${pattern('r', say('y'))}`,
    ),
    'b.sch': schema(pattern('r', say('z'))),
  });
  const rules = await loadSchematron([`${folder}/a.sch`, `${folder}/b.sch`], { phase: 'p' });
  assert.equal(
    rules.validate('<r/>').errors.map(({ message }) => message),
    ['x', 'z'],
  );
});

test('parameters fill an abstract pattern, whatever their names begin with or end in', async () => {
  const body = `<pattern abstract="true" id="base"><rule context="$item">
      <assert id="A" test="$item-rule">bad <value-of select="$key"/></assert></rule></pattern>
    <pattern is-a="base"><param name="item " value="a"/><param name="item-rule  " value="@n > 1"/>
      <param name="key" value="@n"/></pattern>`;
  const { errors } = await check(body, '<r><a n="1"/><a n="2"/></r>');
  assert.equal(
    errors.map(({ message, schematron }) => [message, schematron.test]),
    [['bad 1', '@n > 1']],
  );
});

test('a rule takes in the abstract rules that it extends', async () => {
  const body = `<pattern><rule abstract="true" id="named"><let name="n" value="name()"/>${show('$n')}</rule>
    <rule abstract="true" id="more"><extends rule="named"/>${say('more')}</rule>
    <rule context="r"><extends rule="more"/>${show("concat($n, '!')")}</rule></pattern>`;
  assert.equal(await messages(body, '<r/>'), ['r', 'more', 'r!']);
});

test("another pattern's abstract rule needs lax", async () => {
  const body = `<pattern><rule abstract="true" id="x">${say('x')}</rule></pattern>${pattern('r', '<extends rule="x"/>')}`;
  assert.match((await loadErrors(body))[0].hints[0], 'lax');
  assert.equal(await messages(body, '<r/>', { lax: true }), ['x']);
});

test('abstract rules that one pattern includes from a library serve all', async () => {
  const files = { 'types.sch': `<rule ${SCH} abstract="true" id="x">${say('x')}</rule>` };
  const body = `<pattern><include href="types.sch"/></pattern>${pattern('r', '<extends rule="x"/>')}`;
  assert.equal(await messages(body, '<r/>', { files }), ['x']);
});

test('with lax, a variable that a rule declares again holds from there on', async () => {
  const body = pattern(
    'r',
    `<let name="v" value="name()"/>${show('$v')}<let name="v" value="$v || 2"/>${show('$v')}`,
  );
  assert.equal(await messages(body, '<r/>', { lax: true }), ['r', 'r2']);
  assert.is((await load(body, { lax: true })).warnings[0].code, 'schematron-duplicate');
});

test('with lax, a missing code list is an error only for the documents that need it', async () => {
  const rules = await load(pattern('a', `<assert test="doc('gone.xml')"/>`), { lax: true });
  assert.equal([rules.isValid('<r/>'), rules.validate('<a/>').errors[0].code], [true, 'schematron-error']);
});

test('include and extends resolve against the file that they stand in', async () => {
  const files = {
    'parts/pattern.sch': `<pattern ${SCH}><include href="deep/rule.sch"/></pattern>`,
    'parts/deep/rule.sch': `<rule ${SCH} context="r"><extends href="../library.sch#shared"/>${say('own')}</rule>`,
    'parts/library.sch': `<pattern ${SCH}><rule id="shared" abstract="true">${say('shared')}</rule></pattern>`,
  };
  assert.equal(await messages('<include href="parts/pattern.sch"/>', '<r/>', { files }), ['shared', 'own']);
});

test('entities, quick fixes and documentation may stand in rules', async () => {
  const fix = '<q:fix xmlns:q="urn:quick"><let name="x" value="$unknown"/></q:fix>';
  const body = `<title>T</title><p>Why</p>${pattern('r', `<assert test=". = &codes;">no</assert>${fix}`)}`;
  const rules = await compileSchematron(`<!DOCTYPE schema [<!ENTITY codes "('a', 'b')">]>${schema(body)}`);
  assert.equal([rules.isValid('<r>b</r>'), rules.isValid('<r>c</r>')], [true, false]);
});

const inFunction = (body: string) => `<xsl:function name="u:f">${body}</xsl:function>${pattern('r', '')}`;
const asserting = (expression: string) => pattern('r', `<assert test="${expression}"/>`);

for (const [code, mention, body, files] of [
  ['schematron-xpath', 'XPST0003', asserting('a = ')],
  ['schematron-xpath', "'p'", asserting('not(p:a)')],
  ['schematron-xpath', 'counts', asserting('counts(a)')],
  ['schematron-xpath', '$missing', asserting('$missing')],
  ['schematron-xpath', 'unparsed-text', asserting("unparsed-text('a')")],
  ['schematron-xpath', 'XPST0003', pattern('a[', '')],
  ['schematron-xpath', '$x', pattern('r', show('$x'))],
  ['schematron-structure', 'selects no nodes', pattern('count(a)', '')],
  ['schematron-structure', "'test'", pattern('r', '<assert/>')],
  ['schematron-structure', "'asert'", pattern('r', '<asert test="a"/>')],
  ['schematron-structure', 'no pattern', ''],
  ['schematron-unsupported', 'xsl:template', `<xsl:template match="a"/>${pattern('r', '')}`],
  ['schematron-unsupported', 'xsl:analyze-string', inFunction('<xsl:analyze-string select="1" regex="a"/>')],
  ['schematron-unsupported', 'xsl:sort', inFunction('<xsl:for-each select="1"><xsl:sort/></xsl:for-each>')],
  ['schematron-unsupported', 'xsl:message', pattern('r', '<xsl:message/>')],
  ['schematron-unsupported', 'xsl:number', pattern('r', say('<xsl:number/>'))],
  ['schematron-reference', "'x'", pattern('r', '<extends rule="x"/>')],
  ['schematron-reference', "'x'", '<pattern is-a="x"/>'],
  ['schematron-reference', "'d'", pattern('r', '<assert test="a" diagnostics="d"/>')],
  ['schematron-duplicate', "'v'", pattern('r', '<let name="v" value="1"/><let name="v" value="2"/>')],
  ['schematron-cycle', "'v'", `<let name="v" value="$w"/><let name="w" value="$v"/>${pattern('r', '')}`],
  ['schematron-cycle', 'main.sch', '<include href="main.sch"/>'],
  ['load-unresolved', 'gone.sch', '<include href="gone.sch"/>'],
  ['load-unresolved', 'gone.xml', asserting("doc('gone.xml')")],
  ['schematron-structure', "'b'", '<include href="a.xml"/>', { 'a.xml': '<b/>' }],
]) {
  test(`${code} at its place: ${body}`, async () => {
    const [error] = await loadErrors(body, { files });
    assert.equal([error.code, error.position.file, error.position.line], [code, 'main.sch', body ? 2 : 1]);
    assert.match(error.message, mention);
    const [chinese] = await loadErrors(body, { files, locale: 'zh' });
    assert.match(chinese.message, /\p{Script=Han}/u);
  });
}

test('a file that is not rules says what it is', async () => {
  const error = await compileSchematron(`<xsl:stylesheet ${XSL}/>`).catch((thrown) => thrown);
  assert.match(error.diagnostics[0].hints[0], '.sch');
  assert.match((await loadErrors('', { attributes: 'queryBinding="stx"' }))[0].message, "'stx'");
});

test('includes that multiply end at a limit', async () => {
  const files = { '30.sch': schema(pattern('r', '')) };
  for (let level = 0; level < 30; level++)
    files[`${level}.sch`] = schema(`<include href="${level + 1}.sch"/>`.repeat(2));
  const [error] = await loadErrors('<include href="0.sch"/>', { files, limits: { maxSchemaSize: 100_000 } });
  assert.is(error.code, 'limit-schema-size');
});

test.run();
