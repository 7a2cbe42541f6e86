// The manual's links lead somewhere, and its lists of pages, folders and fuzzers are complete.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pagesIn, withoutBlocks } from './support/manual.js';
import { PROJECT_ROOT } from './support/shared.js';

const exists = (path) => existsSync(join(PROJECT_ROOT, path));
const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8');
const foldersIn = (path) =>
  readdirSync(join(PROJECT_ROOT, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${path}/${name}/`);

function relativeLinksOf(markdown) {
  const prose = withoutBlocks(markdown).replace(/`[^`]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)]
    .map(([, link]) => link)
    .filter((link) => !/^\w+:/.test(link));
}

/** As GitHub makes them from headings. */
function anchorsOf(markdown) {
  return [...withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page, markdown = read(page)) {
  return relativeLinksOf(markdown).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = posix.join(page, '..', path);
    if (!exists(target)) return true;
    return anchor !== undefined && !anchorsOf(path ? read(target) : markdown).includes(anchor);
  });
}

/** The first cells of a page's tables that are one piece of code. */
const rowsOf = (markdown) => [...markdown.matchAll(/^\| `([^`]+)` +\|/gm)].map(([, name]) => name);

test('every relative link and anchor resolves', () => {
  const examples = foldersIn('examples').map((folder) => `${folder}README.md`);
  const pages = ['README.md', 'CONTRIBUTING.md', ...pagesIn('docs'), ...examples.filter(exists)];
  assert.equal(
    pages.flatMap((page) => brokenLinks(page).map((link) => `${page}: ${link}`)),
    [],
  );
});

test('a missing file or heading is found', () => {
  const markdown =
    '# XSD 1.1\n[a](#xsd-11) [b](#gone) [`c`](gone.md) [d](../README.md#gone) [e](../README.md)';
  assert.equal(brokenLinks('docs/new.md', markdown), ['#gone', 'gone.md', '../README.md#gone']);
});

test('the README links to every page', () => {
  const linked = relativeLinksOf(read('README.md'));
  assert.equal(
    pagesIn('docs').filter((page) => !linked.includes(page)),
    [],
  );
});

test('the architecture lists the folders of src', () => {
  const listed = rowsOf(read('docs/architecture.md')).filter((name) => /^src\/[^/]+\/$/.test(name));
  assert.equal(listed.sort(), foldersIn('src').sort());
});

test('CONTRIBUTING.md lists the fuzzers', () => {
  // Importing the list would load the core, so its names are read from the source.
  const names = [...read('test/fuzz/fuzzers.ts').matchAll(/([\w.-]+)'?: \{\s+run:/g)].map(([, name]) => name);
  const [section] = /^## Fuzzing[^]*?^## /m.exec(read('CONTRIBUTING.md'));
  assert.equal(rowsOf(section).sort(), names.sort());
});

test.run();
