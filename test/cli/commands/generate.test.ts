import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SHOP_FILES } from '../../generate/shop.js';
import { folderWith, xsdkit } from '../../support/command.js';
import { PROJECT_ROOT } from '../../support/shared.js';

/** A file for each record. With `json`, it writes the options and mappings that it was given instead. */
const LANGUAGE = `export default {
  name: 'each',
  naming: { type: (it) => it.replaceAll(' ', ''), field: (it) => it, enumMember: (it) => it, keywords: [] },
  dialect: (await import(${JSON.stringify(`file://${join(PROJECT_ROOT, 'dist/generate.js')}`)})).dialects.javascript,
  generate: ({ plan, options }) => options.json
    ? [{ path: 'seen.json', content: JSON.stringify([options, plan.values.flatMap((it) => it.mapping ?? [])]) }]
    : plan.records.map(({ name, fields }) => ({ path: name + '/fields.txt', content: fields.map((it) => it.name) + '\\n' })),
};`;

function project(files = {}) {
  const cwd = folderWith({ ...SHOP_FILES, 'each.mjs': LANGUAGE, ...files });
  return {
    at: (path) => join(cwd, path),
    read: (path) => readFileSync(join(cwd, path), 'utf8'),
    list: (path = 'out') => readdirSync(join(cwd, path)).sort().join(' '),
    run: (args) => xsdkit(`generate ${args}`, { cwd }),
    generate: (args = '') => xsdkit(`generate shop.xsd -l ./each.mjs -o out ${args}`.trim(), { cwd }),
  };
}

const QUIET = { status: 0, stdout: '', stderr: '' };

test('--check names what is missing, changed and stale, and writes nothing', () => {
  const { at, read, generate } = project();
  assert.match(generate('--check').stdout, 'fields.txt: missing');
  assert.not(existsSync(at('out')));
  assert.equal(generate(), QUIET);
  writeFileSync(at('out/Spare/fields.txt'), '\r\n');
  assert.equal(generate('--check'), QUIET);
  const { status, stdout } = generate('--check --ignore-element audit');
  assert.is(status, 1);
  assert.match(stdout, /OrderType.fields.txt: out of date\nout.audit.fields.txt: no longer generated\n$/);
  assert.match(read('out/OrderType/fields.txt'), 'audit');
});

test("stale files go; the user's own, edited ones and those that are up to date stay", () => {
  const { at, list, generate } = project({ 'out/mine.txt': 'mine' });
  generate();
  const { ino } = statSync(at('out/Spare/fields.txt'));
  writeFileSync(at('out/audit/fields.txt'), 'edited');
  const { status, stderr } = generate('--type Spare --log-level info');
  assert.equal([status, list()], [0, '.xsdkit-each.sum Spare audit mine.txt']);
  assert.match(
    stderr,
    /warning: .*audit.*so it is kept.*\ninfo: Removed .*OrderType[^]*0 written, 1 up to date/,
  );
  assert.is(statSync(at('out/Spare/fields.txt')).ino, ino);
  generate('--type Code --keep-stale');
  assert.match(list(), 'Spare');
});

test('nothing outside the folder is removed, whatever the manifest says', () => {
  const { at, read, generate } = project();
  generate();
  renameSync(at('out/Spare'), at('moved'));
  symlinkSync(at('moved'), at('out/Spare'), 'junction');
  const manifest = read('out/.xsdkit-each.sum');
  writeFileSync(at('out/.xsdkit-each.sum'), manifest + manifest.replace('Spare/', '../moved/'));
  assert.equal(generate('--no-imports'), QUIET);
  assert.ok(existsSync(at('moved/fields.txt')));
});

test("a file of the user's, or a folder, in the way stops everything", () => {
  const { at, read, list, generate } = project({ 'out/Spare/fields.txt': 'mine' });
  assert.match(generate().stderr, 'is not as xsdkit wrote it');
  assert.equal([list(), read('out/Spare/fields.txt')], ['Spare', 'mine']);
  mkdirSync(at('out/audit/fields.txt'), { recursive: true });
  assert.match(generate('--no-imports').stderr, 'it is a folder');
  assert.is(list(), 'Spare audit');
});

const oneElement = (name) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="${name}"><xs:complexType/></xs:element></xs:schema>`;
const TWO_SCHEMAS = { 'a.xsd': oneElement('first'), 'b.xsd': oneElement('second') };

test('a second schema in the source root leaves the first alone, and each still loses its own stale files', () => {
  const { list, run } = project(TWO_SCHEMAS);
  assert.equal(run('a.xsd -l java -p a -o out'), QUIET);
  assert.equal(run('b.xsd -l java -p b -o out'), QUIET);
  assert.equal(run('a.xsd -l java -p a -o out --rename first=renamed'), QUIET);
  assert.match(list('out/a'), /^ObjectFactory.java Renamed.java/);
  assert.equal(run('b.xsd -l java -p b -o out --check'), QUIET);
});

test("another package's files are not replaced, and another schema replaces a package with a warning", () => {
  const { read, run } = project(TWO_SCHEMAS);
  run('a.xsd -l go -p a -o out');
  assert.match(run('b.xsd -l go -p b -o out').stderr, "belongs to the package 'a', so nothing was written");
  assert.equal(run('a.xsd -l go -p renamed -o out'), QUIET);
  assert.match(run('b.xsd -l go -p renamed -o out').stderr, /warning: .* last generated from '..\/a.xsd'/);
  assert.match(read('out/types.go'), 'type Second struct');
});

test('two schemas share the packages of their common namespaces, and neither removes the other', () => {
  const { at, list, read, run } = project();
  cpSync(join(PROJECT_ROOT, 'test/languages/estate'), at('.'), { recursive: true });
  const generate = (args) => run(`${args} -l typescript --package-per-namespace -o out`);
  assert.equal([generate('v1.xsd'), generate('v2.xsd'), generate('v1.xsd --check')], [QUIET, QUIET, QUIET]);
  assert.match(list(), /common .*estate_v1 estate_v2/);
  cpSync(at('v1.xsd'), at('v3.xsd'));
  assert.match(
    generate('v3.xsd --rename Code=Key').stderr,
    /also generated from .* Generate both schemas in one run/,
  );
  writeFileSync(at('common.xsd'), read('common.xsd').replace('"shop"', '"barn"'));
  assert.match(generate('v1.xsd').stderr, /warning: .* shared with the code for '..\/v2.xsd'/);
  assert.equal(generate('v2.xsd'), QUIET);
});

test('a config file has options for each language, and generates all unless one is named', () => {
  const { list, run } = project({
    ...TWO_SCHEMAS,
    'a.yaml': `{ schemas: [a.xsd], packageName: all, typesOnly: true,
      languages: { java: { output: out/j, packageName: own }, json-schema: { output: out/s } } }`,
  });
  assert.equal(run('-c a.yaml -l java -p flag -o one'), QUIET);
  assert.equal(run('-c a.yaml'), QUIET);
  assert.equal(
    [list('one'), list('out/j'), list('out/s')],
    ['.xsdkit-java.sum flag', '.xsdkit-java.sum own', '.xsdkit-json-schema.sum all.json'],
  );
});

test('Java that version 0.1.0 generated is replaced, and what it no longer needs is removed', () => {
  const { at, list, run } = project();
  cpSync(join(PROJECT_ROOT, 'test/fixtures/0.1.0/generate-java'), at('.'), { recursive: true });
  assert.equal(run('-c xsdkit.yaml --rename Line=Row'), QUIET);
  assert.is(list('out/shop'), 'Namespaces.java ObjectFactory.java Row.java package-info.java');
});

test('an edited build file is kept, with a warning', () => {
  const { at, read, run } = project(TWO_SCHEMAS);
  run('a.xsd -l java --project -o out');
  assert.equal(run('a.xsd -l java --project --json -o out'), QUIET);
  const edited = read('out/pom.xml').replace('1.0-SNAPSHOT', '2.0');
  writeFileSync(at('out/pom.xml'), edited);
  assert.match(run('a.xsd -l java --project -o out').stderr, /warning: The build file .*pom.xml' was edited/);
  assert.is(read('out/pom.xml'), edited);
  assert.equal(run('a.xsd -l java --project -o out --check'), QUIET);
});

test('the config file and the manifest of version 0.1.0 still work', () => {
  const { at, list, run } = project(TWO_SCHEMAS);
  cpSync(join(PROJECT_ROOT, 'test/fixtures/0.1.0/generate'), at('.'), { recursive: true });
  assert.equal(run('b.xsd -l ./each.mjs -p other -o out'), QUIET);
  assert.is(list(), '.xsdkit-each.sum Orders Spare audit second');
  assert.equal(run('-c xsdkit.yaml'), QUIET);
  assert.is(list(), '.xsdkit-each.sum Orders audit second');
});

test('flags shape the output', () => {
  const { read, list, generate } = project();
  generate('--namespace urn:shop --rename (?<=Order)Type=s --rename ^ca=by --ignore-attribute by');
  assert.equal([list(), read('out/audit/fields.txt')], ['.xsdkit-each.sum Orders audit', '\n']);
  assert.is(read('out/Orders/fields.txt'), 'state,audit,byrd,bysh,content\n');
});

test('a config file has its own folder, and flags win over it', () => {
  const { read, run } = project({
    'config/a.yaml':
      'schemas: [../shop.xsd]\nlanguage: ../each.mjs\noutput: gen\npackageName: one\njson: true\nmappings: { Code: A, StateType: B }',
  });
  const flags = '--no-comments --strict --error-lang zh --interface --tests --benchmarks --project';
  assert.equal(run(`-c config/a.yaml --package two --map Code=C@@scope/c ${flags}`), QUIET);
  const [options, mappings] = JSON.parse(read('config/gen/seen.json'));
  const on = Object.keys(options).filter((key) => options[key] === true);
  assert.equal(on, ['validation', 'strict', 'interface', 'json', 'tests', 'benchmarks', 'project']);
  assert.equal([options.packageName, options.errorLang], ['two', 'zh']);
  assert.equal(mappings, [{ type: 'B' }, { type: 'C', import: '@scope/c' }]);
});

test('--show-mappings lists built-in, PLC and custom types, and needs no schema', () => {
  const { stdout } = project().run(
    '--show-mappings --lang rust --plc --map xs:date=civil.Date@example.com/civil',
  );
  for (const row of [
    /^xs:short +built in +i16$/m,
    /^LREAL +PLC +f64$/m,
    /^xs:date +yours +civil.Date \(from/m,
  ]) {
    assert.match(stdout, row);
  }
});

for (const [args, message] of [
  ['-c bad.yaml', "bad.yaml:2:1: error: There is no option 'stritc'. Did you mean 'strict'?"],
  ['-c none.yaml', "'none.yaml' could not be read"],
  ['--lang cobol', "There is no language 'cobol'"],
  ['--plugin none.js', "The plugin 'none.js' could not be loaded"],
  ['--plugin empty.mjs', 'must export an object with a name'],
  ['--plugin fails.mjs', "The plugin 'late' failed in checkCode: no"],
  ['--rename Type', "--rename takes REGEX=TEXT, not 'Type'"],
  ['--template *=bad.yaml --package 1', `'packageName' cannot be "1"`],
  ['--types-only --strict', 'Drop one of them'],
]) {
  test(`${args} cannot run, says why and writes nothing`, () => {
    const { at, generate } = project({
      'bad.yaml': 'json: true\nstritc: true',
      'empty.mjs': '',
      'fails.mjs': `export const plugin = { name: 'late', checkCode() { throw new Error('no'); } };`,
    });
    const { status, stderr } = generate(args);
    assert.equal([status, existsSync(at('out'))], [2, false]);
    assert.match(stderr, message);
    assert.not.match(stderr, /^\s+at /m);
  });
}

test('the example of a language, a plugin and a template', () => {
  const cwd = folderWith();
  const config = join(PROJECT_ROOT, 'examples/extending/xsdkit.yaml');
  const { status, stderr } = xsdkit(['generate', '--config', config, '-o', 'out'], { cwd });
  assert.is(status, 0);
  assert.match(
    stderr,
    /order.xsd:\d+:\d+: warning: The plugin 'house-style' reports: The element 'order' has no/,
  );
  const graphql = readFileSync(join(cwd, 'out/shop.graphql'), 'utf8');
  assert.match(graphql, /^# Code generated .*\n# Copyright Example Ltd.\n/);
  assert.match(graphql, /\ntype OrderDto \{\n( {2}\w+: \[?\w+!?\]?!?\n)+\}\n/);
  assert.match(graphql, 'type Query {\n  orders: [OrderDto!]!\n}\n');
  assert.is(JSON.parse(readFileSync(join(cwd, 'out/roots.json'), 'utf8'))[0].type, 'OrderDto');
});

test.run();
