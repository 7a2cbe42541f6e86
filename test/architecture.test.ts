import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PROJECT_ROOT } from './support/shared.js';

const COMMON = ['model', 'diagnostics', 'xml'];
const LIBRARY = [
  ...COMMON,
  'layout',
  'bindings',
  'load',
  'build',
  'compile',
  'pattern',
  'validate',
  'data',
  'sample',
  'soap',
  'datatypes',
];

/** Each layer's paths, and the other layers that it may import. The first path that matches decides. */
const LAYERS = {
  layout: { paths: /^assembly\/layout\//, imports: [] },
  core: { paths: /^assembly\//, imports: ['layout'] },
  bindings: { paths: /^bindings\//, imports: ['layout'] },
  model: { paths: /^src\/model\//, imports: [] },
  diagnostics: { paths: /^src\/diagnostics\//, imports: ['model', 'layout'] },
  xml: { paths: /^src\/xml\//, imports: COMMON },
  load: { paths: /^src\/load\//, imports: [...COMMON, 'bindings'] },
  build: { paths: /^src\/build\//, imports: [...COMMON, 'load', 'compile', 'pattern'] },
  pattern: { paths: /^src\/compile\/pattern\//, imports: COMMON },
  compile: { paths: /^src\/compile\//, imports: [...COMMON, 'pattern', 'bindings', 'layout'] },
  xpath: { paths: /^src\/xpath\//, imports: [...COMMON, 'pattern'] },
  validate: { paths: /^src\/validate\//, imports: [...COMMON, 'bindings', 'layout', 'xpath'] },
  data: { paths: /^src\/data\//, imports: [...COMMON, 'validate', 'pattern', 'layout'] },
  soap: { paths: /^src\/soap\//, imports: [...COMMON, 'load'] },
  sample: { paths: /^src\/sample\//, imports: [...COMMON, 'validate', 'data', 'pattern'] },
  datatypes: {
    paths: /^src\/datatypes\//,
    imports: [...COMMON, 'build', 'compile', 'validate', 'data', 'sample'],
  },
  schematronEntry: { paths: /^src\/schematron\.ts$/, imports: ['node', 'api'] },
  schematron: { paths: /^src\/schematron\//, imports: [...COMMON, 'load', 'validate', 'xpath'] },
  generate: { paths: /^src\/generate\//, imports: [...COMMON, 'data', 'sample', 'pattern'] },
  reference: { paths: /^src\/reference\//, imports: [...COMMON, 'data', 'sample', 'generate'] },
  generateEntry: { paths: /^src\/generate\.ts$/, imports: ['generate', 'reference'] },
  bundle: { paths: /^src\/bundle\//, imports: [...LIBRARY, 'api', 'schematron'] },
  cli: {
    paths: /^src\/cli[/.]/,
    imports: [...COMMON, 'api', 'node', 'validate', 'generate', 'reference', 'bundle', 'schematron'],
  },
  node: { paths: /^src\/node[/.]/, imports: [...LIBRARY, 'api'] },
  api: { paths: /^src\/(api\/|[^/]+$)/, imports: [...LIBRARY, 'schematron'] },
};
const NODE_LAYERS = ['cli', 'node'];

/** The layers of the core, from the bottom. A folder may import itself, and those of the layers below it. */
const CORE_LAYERS = [
  ['layout'],
  ['host.ts', 'settings.ts'],
  ['memory'],
  ['xml'],
  ['values'],
  ['state'],
  ['content', 'identity', 'tape'],
  ['validation'],
  ['loop'],
  ['index.ts'],
];

const layerOf = (path) => Object.keys(LAYERS).find((layer) => LAYERS[layer].paths.test(path));

function forbiddenImports(path, source) {
  const layer = layerOf(path);
  if (!layer) return [`${path} belongs to no layer`];
  const isAllowed = (specifier) => {
    if (specifier.endsWith('.wasm')) return path.endsWith('workerd.ts');
    if (!specifier.startsWith('.')) return !isBuiltin(specifier) || NODE_LAYERS.includes(layer);
    return [layer, ...LAYERS[layer].imports].includes(layerOf(posix.join(path, '..', specifier)));
  };
  return specifiersIn(source)
    .filter((specifier) => !isAllowed(specifier))
    .map((name) => `${path} imports ${name}`);
}

const specifiersIn = (source) => ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);

/** For each source file, those that it imports, for types or lazily too. */
function importGraph(folders): Map<string, string[]> {
  const importsOf = (path) =>
    specifiersIn(readFileSync(join(PROJECT_ROOT, path), 'utf8'))
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => posix.join(path, '..', specifier).replace(/(\.js)?$/, '.ts'));
  return new Map(folders.flatMap(sourceFiles).map((path) => [path, importsOf(path)]));
}

function importsAgainstCoreLayers(graph: Map<string, string[]>) {
  const folderOf = (path) => path.split('/')[1];
  const heightOf = (path) => CORE_LAYERS.findIndex((layer) => layer.includes(folderOf(path)));
  return [...graph].flatMap(([path, imports]) => {
    if (heightOf(path) < 0) return [`${path} belongs to no layer`];
    return imports
      .filter((imported) => folderOf(imported) !== folderOf(path) && heightOf(imported) >= heightOf(path))
      .map((imported) => `${path} imports ${imported}`);
  });
}

function cyclesIn(graph: Map<string, string[]>) {
  const cycles = [];
  const finished = new Set();
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' > '));
    else if (!finished.has(path)) {
      for (const imported of graph.get(path) ?? []) visit(imported, [...trail, path]);
      finished.add(path);
    }
  };
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

function sourceFiles(folder) {
  if (!existsSync(join(PROJECT_ROOT, folder))) return [];
  return readdirSync(join(PROJECT_ROOT, folder), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => posix.join(folder, path.replaceAll(sep, '/')));
}

test('imports run one way, and only the command and the Node entry use Node modules', () => {
  const paths = ['assembly', 'bindings', 'src'].flatMap(sourceFiles);
  assert.ok(paths.includes('src/model/components.ts'));
  const faults = paths.flatMap((path) =>
    forbiddenImports(path, readFileSync(join(PROJECT_ROOT, path), 'utf8')),
  );
  assert.equal(faults, []);
});

test('each folder of the core imports only the layers below it', () => {
  const graph = importGraph(['assembly']);
  assert.ok(graph.get('assembly/loop/feed.ts').includes('assembly/xml/window.ts'));
  assert.equal(importsAgainstCoreLayers(graph), []);

  const wrong = new Map([
    ['assembly/xml/a.ts', ['assembly/validation/b.ts']],
    ['assembly/tape/a.ts', ['assembly/content/b.ts']],
    ['assembly/unplanned/a.ts', []],
  ]);
  assert.is(importsAgainstCoreLayers(wrong).length, 3);
});

// The one recursion that XML's grammar demands is that of entities, whose text is content again. It needs no
// cycle of files: it stays inside `assembly/loop/general-path.ts`, and `xml/references.ts` for attributes.
test('no files import each other in a cycle', () => {
  assert.equal(cyclesIn(importGraph(['assembly', 'bindings', 'src'])), []);

  const ring = new Map([
    ['a', ['b']],
    ['b', ['c']],
    ['c', ['b']],
  ]);
  assert.equal(cyclesIn(ring), ['b > c > b']);
});

test('every form of import is seen', () => {
  for (const source of [
    `import type { A } from '../load/a.js';`,
    `export * from '../cli/a.js';`,
    `await import('node:fs');`,
    `import 'fs';`,
    `import { a } from '../../assembly/scanner.js';`,
  ]) {
    assert.is(forbiddenImports('src/validate/a.ts', source).length, 1, source);
  }
  assert.is(forbiddenImports('src/index.ts', `export * from './node.js';`).length, 1);
  assert.is(forbiddenImports('src/unplanned/a.ts', '').length, 1);
});

test.run();
