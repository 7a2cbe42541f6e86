// Runs the examples in README.md and docs/ against the sources. The words after a fence's language decide:
//
//   ```js  or  ```ts          An example: a module of its own, run in the page's temporary folder. It imports what
//                             it needs from 'xsdkit' or 'xsdkit/…', and must not throw.
//   ```js continued           Goes on from the example before it, with its imports and variables.
//   ```sh                     Commands, one to a line. Each must end with 0, or with 1 for an invalid document.
//   ```console                The same, with `$ ` before each command and what it prints after it.
//   ```js no-run              Not run: for a signature, another runtime, or files that a reader must fetch.
//   ```xml title="a/b.xsd"    A file, in any language. Every example on the page finds it, or the last such before it.
//   ```text output            What the example just before it prints with console.log.
//
// languages/manual.test.ts runs the examples in other languages.
//
// A page that shows no `order.xsd` of its own gets that of examples/quickstart, with `order.xml` and `inbox/`.
//
// In an example, a comment `// → …` after an expression statement, on its line or the next, is checked:
//
//   schema.isValid(xml); // → true         It is a JavaScript value, and must be deeply equal.
//   console.log(message); // → Too long.   After console.log, it is the text that is printed.
//
// A long value may go on in the `//` lines below. To run one page: npx tsx test/docs.test.ts docs/loading.md
import { deepStrictEqual } from 'node:assert';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocksOf, commandsOf, pagesIn, quickstartFiles, runCommands } from './support/manual.js';
import { needing, PROJECT_ROOT } from './support/shared.js';

const ARROW = /^\s*\/\/ → ?(.*(?:\n *\/\/.*)*)/;

/** In the order in which they run. An example that is continued runs after the commands in between. */
function examplesOf(markdown) {
  const examples = [];
  const blocks = blocksOf(markdown);
  const files = Object.fromEntries(
    blocks
      .filter(({ title }) => title)
      .map(({ title, text }) => [title, text])
      .reverse(),
  );
  let module;
  for (const { language, words, title, text, line } of blocks.filter(
    ({ words }) => !words.includes('no-run'),
  )) {
    if (title) {
      files[title] = text;
    } else if (words.includes('output')) {
      module.parts.at(-1).output = text;
    } else if (language === 'sh' || language === 'console') {
      examples.push({ line, files: { ...files }, commands: commandsOf(text, language) });
    } else if (/^(js|ts|javascript|typescript)$/.test(language)) {
      if (words.includes('continued')) examples.splice(examples.indexOf(module), 1);
      else module = { line, parts: [] };
      module.parts.push({ code: text });
      module.files = { ...files };
      examples.push(module);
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

const XMLDOM = join(PROJECT_ROOT, 'node_modules/@xmldom/xmldom');

/** A package named xsdkit whose entries are the sources, and the one other package that examples import. */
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
  return {
    ...files,
    'node_modules/xsdkit/package.json': JSON.stringify({ exports: entries }),
    'node_modules/@xmldom/xmldom/index.js': `exports.DOMParser = require(${JSON.stringify(XMLDOM)}).DOMParser;`,
  };
}

let moduleCount = 0;

async function runModule(parts, folder) {
  const code = parts.map(({ code, output }) => {
    const check =
      output === undefined
        ? ''
        : `docs.equal(docs.printed.join('\\n').trimEnd(), ${JSON.stringify(output.trimEnd())});`;
    return `docs.printed = [];\n${withChecks(code)}\n;${check}`;
  });
  const path = join(folder, `example-${moduleCount++}.mts`);
  writeFileSync(path, code.join('\n'));
  const [home, log] = [process.cwd(), console.log];
  const docs = (globalThis.docs = { equal: deepStrictEqual, printed: [] });
  try {
    process.chdir(folder);
    console.log = (...values) => docs.printed.push(format(...values));
    await import(pathToFileURL(path).href);
  } finally {
    console.log = log;
    process.chdir(home);
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'xsdkit-docs-'));
test.after(() => rmSync(scratch, { recursive: true, force: true }));

async function run({ files, parts, commands }, page = 'scratch') {
  const folder = join(scratch, page);
  const usual = commands && !files['order.xsd'] ? quickstartFiles() : {};
  for (const [path, text] of Object.entries({
    ...standIn(),
    'package.json': '{"type":"module"}',
    ...usual,
    ...files,
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  if (commands) runCommands(commands, folder);
  else await runModule(parts, folder);
}

const named = process.argv.filter((argument) => argument.endsWith('.md'));
for (const page of named.length ? named : ['README.md', ...pagesIn('docs')]) {
  for (const example of examplesOf(readFileSync(join(PROJECT_ROOT, page), 'utf8'))) {
    const add = example.commands ? needing(test, 'bash') : test;
    add(`${page}:${example.line}`, () => run(example, page));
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
  assert.not(await passes('~sh\nxsdkit validate -s missing.xsd\n~'));
  assert.not(await passes('~console\n$ echo 3\n4\n~'));
  assert.not(await passes('~js\nconst unchecked = 1; // → 1\n~'));
});

test.run();
