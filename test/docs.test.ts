// Runs the examples in README.md and docs/*.md against the sources. The words after a fence's language decide:
//
//   ```js  or  ```ts          An example: a module of its own, run in a new temporary folder. It imports what
//                             it needs from 'xsdkit' or 'xsdkit/…', and must not throw.
//   ```js continued           Goes on from the example before it, with its imports and variables.
//   ```js no-run              Not run: for a signature, or code for another runtime.
//   ```xml title="a/b.xsd"    A file, in any language. It is in the folder of every later example on the page.
//   ```text output            What the example just before it prints with console.log.
//
// In an example, a comment `// → …` after an expression statement, on its line or the next, is checked:
//
//   schema.isValid(xml); // → true         It is a JavaScript value, and must be deeply equal.
//   console.log(message); // → Too long.   After console.log, it is the text that is printed.
//
// A long value may go on in the `//` lines below. To run one page: npx tsx test/docs.test.ts docs/loading.md
import { deepStrictEqual } from 'node:assert';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PROJECT_ROOT } from './support/shared.js';

const FENCE = /^( *)(`{3,})(\w*)(.*)\n([^]*?)^\1\2$/gm;
const ARROW = /^\s*\/\/ → ?(.*(?:\n *\/\/.*)*)/;

function examplesOf(markdown) {
  const examples = [];
  const files = {};
  const page = markdown.replaceAll('\r\n', '\n');
  for (const { 1: indent, 3: language, 4: info, 5: body, index } of page.matchAll(FENCE)) {
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const title = /title="(.+?)"/.exec(info)?.[1];
    const words = info.split(/\s+/);
    if (title) files[title] = text;
    else if (words.includes('output')) examples.at(-1).parts.at(-1).output = text;
    else if (/^(js|ts|javascript|typescript)$/.test(language) && !words.includes('no-run')) {
      if (!words.includes('continued'))
        examples.push({ line: page.slice(0, index).split('\n').length, parts: [] });
      examples.at(-1).parts.push({ code: text });
      examples.at(-1).files = { ...files };
    }
  }
  return examples;
}

/** Turns each `// →` comment into a check. */
function withChecks(code) {
  const edits = [];
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  (function visit(node) {
    const expected =
      ts.isExpressionStatement(node) && ARROW.exec(code.slice(node.end))?.[1].replace(/^ *\/\/ ?/gm, '');
    if (!expected) return void ts.forEachChild(node, visit);
    const actual = node.expression.getText();
    const check = actual.startsWith('console.log(')
      ? `(${actual}, docs.printed.at(-1)), ${JSON.stringify(expected)}`
      : `(${actual}), (${expected}\n)`;
    edits.unshift({ start: node.getStart(), end: node.end, text: `docs.equal(${check});` });
  })(file);
  assert.is(edits.length, code.split('// →').length - 1, 'Every `// →` must follow an expression statement.');
  return edits.reduce(
    (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
    code,
  );
}

/** A package named xsdkit whose entries are the sources. */
function standIn() {
  const { exports } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
  const files = {};
  const entries = {};
  for (const subpath of Object.keys(exports)) {
    const name = subpath === '.' ? 'node' : subpath.slice(2);
    const source = [`${name}.ts`, `${name}/index.ts`]
      .map((path) => join(PROJECT_ROOT, 'src', path))
      .find(existsSync);
    if (!source) continue;
    entries[subpath] = `./${name}.mjs`;
    files[`node_modules/xsdkit/${name}.mjs`] = `export * from ${JSON.stringify(pathToFileURL(source))};`;
  }
  return { ...files, 'node_modules/xsdkit/package.json': JSON.stringify({ exports: entries }) };
}

async function run({ files, parts }) {
  const code = parts.map(({ code, output }) => {
    const check =
      output === undefined
        ? ''
        : `docs.equal(docs.printed.join('\\n').trimEnd(), ${JSON.stringify(output.trimEnd())});`;
    return `docs.printed = [];\n${withChecks(code)}\n;${check}`;
  });
  const all = { ...standIn(), 'package.json': '{"type":"module"}', ...files, 'example.mts': code.join('\n') };
  const folder = mkdtempSync(join(tmpdir(), 'xsdkit-docs-'));
  const [home, log] = [process.cwd(), console.log];
  const docs = (globalThis.docs = { equal: deepStrictEqual, printed: [] });
  try {
    for (const [path, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    process.chdir(folder);
    console.log = (...values) => docs.printed.push(format(...values));
    await import(pathToFileURL(join(folder, 'example.mts')).href);
  } finally {
    console.log = log;
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  }
}

const named = process.argv.filter((argument) => argument.endsWith('.md'));
const pages = ['README.md', ...readdirSync(join(PROJECT_ROOT, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(join(PROJECT_ROOT, page)),
);
for (const page of named.length ? named : pages) {
  for (const example of examplesOf(readFileSync(join(PROJECT_ROOT, page), 'utf8'))) {
    test(`${page}:${example.line}`, () => run(example));
  }
}

test('an example that says something untrue fails', async () => {
  const passes = (markdown) =>
    run(examplesOf(markdown.replaceAll('~', '```'))[0]).then(
      () => true,
      () => false,
    );
  assert.ok(await passes('~js\n[1 + 1]; // → [2]\nconsole.log(3); // → 3\n~\n~text output\n3\n~'));
  assert.not(await passes('~js\n[1 + 1]; // → [3]\n~'));
  assert.not(await passes('~js\nconsole.log(3); // → 4\n~'));
  assert.not(await passes('~js\nconsole.log(3);\n~\n~text output\n4\n~'));
  assert.not(await passes('~js\nconst unchecked = 1; // → 1\n~'));
});

test.run();
