import { build } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, messages as generatorMessages } from '../../src/generate.js';
import { checkXml, compileSchema, messages } from '../../src/node.js';
import { PROJECT_ROOT } from '../support/shared.js';

const schemaOf = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const COUNT = schemaOf('<xs:element name="n" type="xs:int"/>');
const ENGLISH = "The value 'x' of element 'n' is not a valid xs:int.";
const CHINESE = '元素“n”的值“x”不是有效的 xs:int。';

test('every message has a Chinese twin with the same placeholders', () => {
  const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
  for (const { en, zh } of [messages, generatorMessages]) {
    assert.equal(Object.keys(zh).sort(), Object.keys(en).sort());
    for (const [key, english] of Object.entries(en)) {
      assert.equal(placeholders(zh[key]), placeholders(english), key);
      if (/[a-z] [a-z]+ [a-z]/.test(english)) assert.is.not(zh[key], english, key);
    }
  }
});

test("a call's locale overrides the schema's", async () => {
  const schema = await compileSchema(COUNT, { locale: 'zh' });
  assert.is(schema.validate('<n>x</n>').errors[0].message, CHINESE);
  assert.is((await schema.validateStream(['<n>x</n>'])).errors[0].message, CHINESE);
  assert.is((await schema.errors(['<n>x</n>']).next()).value.message, CHINESE);
  assert.is(schema.validate('<n>x</n>', { locale: 'en-GB' }).errors[0].message, ENGLISH);
  assert.is((await checkXml('', { locale: 'zh_CN.UTF-8' })).errors[0].message, '文档为空。');
});

test('a bad schema is described in the locale', async () => {
  const error = await compileSchema('<html/>', { locale: 'zh' }).catch((error) => error);
  assert.match(error.diagnostics[0].message, '根元素是“html”');
});

test("a user's catalogue falls back to English where it is silent or out of date", async () => {
  const schema = await compileSchema(COUNT);
  const say = (locale) => schema.validate('<n>x</n>', { locale }).errors[0].message;
  assert.is(
    say({ 'cvc-datatype-valid': 'Kein {type}: {subject}' }),
    "Kein xs:int: The value 'x' of element 'n'",
  );
  assert.is(say({ 'cvc-datatype-valid': 'Kein {constructor}', gone: 'x' }), ENGLISH);
  assert.is(say({ 'cvc-datatype-valid': 7 }), ENGLISH);
});

test('an unknown locale is refused, even for a valid document', async () => {
  const schema = await compileSchema(COUNT);
  assert.throws(() => schema.validate('<n>1</n>', { locale: 'fr' }), /no locale "fr"/);
  assert.instance(await compileSchema(COUNT, { locale: 'fr' }).catch((error) => error), RangeError);
});

test("the generator speaks each language, and a user's catalogue", async () => {
  const schema = await compileSchema(COUNT);
  const say = (locale) => generate(schema, { language: 'cobol', locale }).catch((error) => error.message);
  assert.match(await say('en'), "There is no language 'cobol'.");
  assert.match(await say('zh'), '“cobol”');
  assert.is(await say({ 'generate-option/language': 'Nicht {name}.' }), 'Nicht cobol.');
});

async function filesLoadedBy(...entryPoints) {
  const { metafile } = await build({
    absWorkingDir: PROJECT_ROOT,
    entryPoints,
    bundle: true,
    packages: 'external',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs).join('\n');
}

test('the validator can be bundled without the messages about schemas', async () => {
  const files = await filesLoadedBy('src/validate/validator.ts', 'src/validate/engine.ts');
  assert.match(files, 'messages/en/document.ts');
  assert.not.match(files, /messages\/\w+\/(schema|load|pattern)/);
});

test("the library loads none of the generator's messages", async () => {
  const files = await filesLoadedBy('src/api/index.ts');
  assert.match(files, 'messages/en/schema.ts');
  assert.not.match(files, /messages\/\w+\/generat/);
});

test.run();
