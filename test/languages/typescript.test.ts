// The types are proved by compiling each decoded document as a literal, where a missing or stray key is an error.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../src/generate.js';
import { loadSchema } from '../../src/node.js';
import { CACHE, needing, PROJECT_ROOT } from '../support/shared.js';
import { estateSchema, writeEstate, writeFaults } from './estate/index.js';
import { execute, newWorkspace, testLanguage, type Unit } from './harness/index.js';

const TSC = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
const MAX_ITEMS = 40;
let built: Unit[] = [];

function literalOf(value): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'number') return String(value);
  if (value instanceof Uint8Array) return 'new Uint8Array()';
  if (Array.isArray(value)) {
    // Of a long array, one item of each structure is enough.
    const structureOf = (item) =>
      literalOf(item).replace(/(?<!"\$(name|type)"):("(\\.|[^"\\])*"|[-\d.]+)/g, '');
    const items =
      value.length > MAX_ITEMS ? [...new Map(value.map((it) => [structureOf(it), it])).values()] : value;
    return `[${items.map(literalOf).join(',\n')}]`;
  }
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const keyOf = (key) => (key === '__proto__' ? '["__proto__"]' : JSON.stringify(key));
  return `{${Object.entries(value).map(([key, item]) => `${keyOf(key)}:${literalOf(item)}`)}}`;
}

function compile(folder: string): void {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
  };
  const paths = { xsdkit: [join(PROJECT_ROOT, 'dist/types/node.d.ts')] };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...compilerOptions, paths } }),
  );
  execute('node', ['--max-old-space-size=4096', TSC, '-p', '.'], folder);
}

testLanguage(test, {
  language: 'typescript',
  needs: [],
  netex: true,
  structures: { versions: ['1.0', '1.1'], batchSize: 700 },
  build: (units) => (built = units),
  async run(jobsFile, workspace) {
    const units = new Map();
    for (const { name, folder, schema } of built) {
      const { bind } = await import(pathToFileURL(join(folder, 'index.ts')).href);
      units.set(name, { folder, schema, codecs: bind(schema), literals: [] });
    }
    const jobs = readFileSync(jobsFile, 'utf8').trimEnd().split('\n');
    const results = jobs.map((job) => {
      const [action, name, input, output] = job.split('\t');
      const { schema, codecs, literals } = units.get(name);
      const xml = readFileSync(input);
      const key = Object.keys(schema.decode(xml, { validation: 'skip' })).find((it) => it !== '$extra');
      if (!Object.hasOwn(codecs, key)) return 'invalid\tThe root has no declaration.';
      const { valid, errors } = codecs[key].validate(xml);
      if (!valid) return `invalid\t${errors[0].code}`;
      const document = codecs[key].decode(xml);
      for (const types of ['Documents', 'Inputs'])
        literals.push(`(${literalOf(document)}) satisfies ${types}[${JSON.stringify(key)}];`);
      if (action === 'copy') {
        // Filling in defaults is right, but the judge compares what is written.
        const exact = codecs[key].decode(xml, { keepPrefixes: true, useDefaults: false });
        const { valid, errors } = codecs[key].validate(exact);
        if (!valid) return `invalid\t${errors[0].code}`;
        writeFileSync(output, codecs[key].encode(exact));
      }
      return 'ok';
    });
    for (const { folder, literals } of units.values()) {
      // A type of the schema may have taken the usual name.
      const isRenamed = /\binterface DocumentInputs\b/.test(readFileSync(join(folder, 'inputs.ts'), 'utf8'));
      const inputs = isRenamed ? 'DocumentInputs as Inputs' : 'Inputs';
      const source = [`import type { Documents, ${inputs} } from './index.js';`, ...literals].join('\n');
      writeFileSync(join(folder, 'documents.ts'), source);
    }
    compile(workspace);
    return results.join('\n');
  },
});

needing(test, 'shared')(
  'inputs are strict, older programs compile, and packages, tolerance and checks work',
  async () => {
    const workspace = newWorkspace({ language: 'typescript' }, 'usage');
    const checks = { Code: { function: 'checkCode', import: '../checks.js' } };
    await writeEstate(join(workspace, 'estate'), { language: 'typescript', checks });
    const { schema } = (await writeFaults('typescript', workspace)).find(({ name }) => name === 'newer');
    writeFileSync(
      join(workspace, 'checks.ts'),
      `export const checkCode = (code: string) => code !== 'XX' || 'Reserved.';`,
    );
    copyFileSync(new URL('typescript/usage.ts.txt', import.meta.url), join(workspace, 'usage.ts'));
    compile(workspace);
    const { run } = await import(pathToFileURL(join(workspace, 'usage.ts')).href);
    const schemas = { v1: await estateSchema('v1'), v2: await estateSchema('v2'), newer: schema };
    assert.equal(run(schemas, readFileSync(join(workspace, 'documents/newer-invalid-newer.xml'), 'utf8')), {
      read: { building: { use: 'barn', version: '2', code: 'AB', $content: [] } },
      unknown: 3,
      twice: 'ValidationError',
      malformed: 'ValidationError',
      site: { site: { name: 'Mill', floors: 3, room: [1, 2] } },
      old: true,
      checked: ['building.code: Reserved.'],
      unchecked: true,
      code: 'AB',
    });
  },
);

test('a project with every option builds, and its tests and benchmarks run', async () => {
  const location = join(PROJECT_ROOT, 'test/languages/harness/hostile.xsd');
  const folder = join(CACHE, 'languages/typescript/project');
  const files = await generate(await loadSchema(location), {
    language: 'typescript',
    ...{ project: true, tests: true, benchmarks: true, interface: true, strict: true, json: true },
    errorLang: 'zh',
    mappings: { 'xs:string': { type: 'URL', import: 'node:url' } },
  });
  const manifest = { name: 'xsdkit', type: 'module', exports: './index.js' };
  const entry = (path) => `export * from ${JSON.stringify(join(PROJECT_ROOT, path))};`;
  for (const { path, content } of [
    ...files,
    { path: 'node_modules/xsdkit/package.json', content: JSON.stringify(manifest) },
    { path: 'node_modules/xsdkit/index.js', content: entry('dist/node.js') },
    { path: 'node_modules/xsdkit/index.d.ts', content: entry('dist/types/node.js') },
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  execute('node', [TSC], folder);
  assert.match(execute('node', ['dist/index.test.js', location], folder), /pass [1-9]/);
  assert.match(execute('node', ['dist/index.bench.js', location], folder), /encode class: \d+ a second/);
});

test('a bundle has the same types, and can be bound', async () => {
  const location = join(PROJECT_ROOT, 'test/fixtures/library.xsd');
  const folder = join(CACHE, 'languages/typescript/bundle');
  execute(
    'node',
    ['dist/cli.js', 'bundle', location, '--root', 'library', '-o', join(folder, 'out')],
    PROJECT_ROOT,
  );
  const files = await generate(await loadSchema(location), { language: 'typescript' });
  for (const { path, content } of files) writeFileSync(join(folder, path), content);
  const use = `import { bind, type Documents } from './index.js';
    import { schema, type types } from './out/index.js';
    const decoded: Documents['library'] = schema.decode('');
    const bound: types.Documents['library'] = bind(schema).library.decode('');
    // @ts-expect-error
    schema.decode('').library.noSuchField;
    schema.decode('', { json: true }).library.noSuchField;`;
  writeFileSync(join(folder, 'use.ts'), use);
  compile(folder);
});

test.run();
