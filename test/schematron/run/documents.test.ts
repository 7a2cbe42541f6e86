import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSchematron } from '../../../src/schematron.js';
import { folderWith } from '../../support/command.js';
import { assertValues, check, loadErrors, messages, pattern, SCH, schema, show } from '../rules.js';

const CODES =
  '<lists><list id="1"><code value="A"/><code value="B"/></list><list id="2"><code value="C"/></list></lists>';

test('a code list is searched from the first document on', async () => {
  const rule = `<let name="code" value="."/>
    <assert test="document('codes.xml')//list[@id = 1]/code[@value = $code]">no <value-of select="."/></assert>
    <assert test=". = doc('codes.xml')/lists/list/code/@value">nowhere</assert>`;
  const found = await messages(pattern('a', rule), '<r><a>A</a><a>C</a><a>D</a></r>', {
    files: { 'codes.xml': CODES },
  });
  assert.equal(found, ['no C', 'no D', 'nowhere']);
});

test('names may be variables, and a list may be indexed by a key', async () => {
  const before = `<let name="file" value="concat('codes', '.xml')"/><let name="codes" value="document($file)"/>
    <xsl:key name="code" match="code" use="@value"/>`;
  const rows = [
    ["key('code', 'C', $codes)/../@id", '2'],
    ["$codes/key('code', ('B', 'A'))/@value", 'A B'],
    ["count(key('code', 'A')), count(//code)", '0 0'],
    ["doc-available('codes.xml'), doc-available('gone.xml')", 'true false'],
    ["doc('codes.xml') is $codes", 'true'],
  ];
  await assertValues(rows, '<r/>', { before, files: { 'codes.xml': CODES } });
});

test("document('') is the file of the rules", async () => {
  const before = '<u:table><u:row>7</u:row></u:table>';
  await assertValues([["document('')/*/u:table/u:row", '7']], '<r/>', { before });
});

test('a list is beside the included file that names it', async () => {
  const files = {
    'part/p.sch': `<pattern ${SCH}><rule context="r">${show("count(doc('codes.xml')//code)")}</rule></pattern>`,
    'part/codes.xml': CODES,
  };
  assert.equal(await messages('<include href="part/p.sch"/>', '<r/>', { files }), ['3']);
});

test('a remote list needs a catalog or permission', async () => {
  const body = pattern('r', show("count(doc('https://lists.invalid/codes.xml')//code)"));
  assert.match((await loadErrors(body))[0].message, 'allowRemote');
  const files = {
    'codes.xml': CODES,
    'catalog.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <uri name="https://lists.invalid/codes.xml" uri="codes.xml"/></catalog>`,
  };
  assert.equal(await messages(body, '<r/>', { files, catalog: 'catalog.xml' }), ['3']);
});

test('a pattern with documents checks the files that it names', async () => {
  const body = pattern('code', '<assert test="@value != \'C\'">C</assert>', 'documents="/r/@href"');
  const { errors } = await check(body, '<r href="codes.xml"><code value="C"/></r>', {
    files: { 'codes.xml': CODES },
  });
  assert.equal(
    errors.map(({ position, path }) => [position.file, path]),
    [['codes.xml', '/lists/list/code']],
  );
});

test('a name from a document opens no file outside the folder of the rules', async () => {
  const folder = folderWith({
    'rules/main.sch': schema(pattern('r', show('document(@href)/*/name()') + show('doc-available(@href)'))),
    'rules/sub/inside.xml': '<inside/>',
    'rules-2/beside.xml': '<outside/>',
    'outside.xml': '<outside/>',
  });
  symlinkSync(join(folder, 'outside.xml'), join(folder, 'rules/link.xml'));
  const rules = await loadSchematron(join(folder, 'rules/main.sch'));
  const texts = (href: string) =>
    rules
      .validate(`<r href="${href}"/>`, { name: join(folder, 'document.xml') })
      .errors.map(({ message }) => message);
  assert.equal(texts('sub/inside.xml'), ['inside', 'true']);
  const names = [
    'outside.xml',
    '../outside.xml',
    '%2e%2e/outside.xml',
    '..%2foutside.xml',
    '..\\outside.xml',
  ];
  for (const href of [...names, join(folder, 'outside.xml'), '../rules-2/beside.xml', 'link.xml']) {
    const found = texts(href);
    assert.match(found[0], 'FODC0002', href);
    assert.not.ok(found.includes('outside'), href);
    assert.is(found.at(-1), 'false', href);
  }
});

test.run();
