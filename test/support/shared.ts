// Material that lives outside the repository: `../shared`, and tools installed on the machine.
import { execFileSync } from 'node:child_process';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Test } from 'uvu';

export const PROJECT_ROOT = resolve(fileURLToPath(import.meta.url), '../../..');
const SHARED = resolve(PROJECT_ROOT, '../shared');
export const CACHE = join(PROJECT_ROOT, '.cache');

export const sharedPath = (...parts: string[]): string => join(SHARED, ...parts);

export interface CorpusFamily {
  name: string;
  kind: 'xsd' | 'wsdl';
  schema: string;
  catalog?: string;
  instances: { path: string; valid: boolean }[];
}

/** The corpus manifest, with absolute paths. */
export function readCorpus(): CorpusFamily[] {
  const locate = (path: string) => sharedPath('corpus', path);
  const families = JSON.parse(readFileSync(locate('manifest.json'), 'utf8')) as CorpusFamily[];
  return families.map(({ name, kind, schema, catalog, instances }) => ({
    name,
    kind,
    schema: locate(schema),
    catalog: catalog && locate(catalog),
    instances: instances.map(({ path, valid }) => ({ path: locate(path), valid })),
  }));
}

/** The folder of a W3C suite, unpacked on first use. */
export function unpackSuite(name: 'xsdtests' | 'xmlconf'): string {
  return cachedFolder(join(CACHE, name), (folder) => {
    execFileSync('tar', ['-xf', sharedPath('w3c', `${name}.tar.xz`), '-C', folder, '--strip-components=1']);
  });
}

/** The folder of the real schemas of XSD 1.1 and their documents. */
export function unpackXsd11(): string {
  return cachedFolder(join(CACHE, 'xsd11'), (folder) => {
    execFileSync('tar', ['-xf', sharedPath('xsd11.tar.xz'), '-C', folder, '--strip-components=1']);
  });
}

/**
 * Makes `folder` unless it exists. It is filled under another name and then renamed, so nobody sees it
 * half-made, and of two processes that make it at once the slower one throws its copy away.
 */
export function cachedFolder(folder: string, fill: (draft: string) => void): string {
  if (existsSync(folder)) return folder;
  mkdirSync(resolve(folder, '..'), { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    fill(draft);
    try {
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** `'shared'`, or the name of a command such as `'xmllint'`. */
export type Need = 'shared' | (string & {});

export function isPresent(need: Need): boolean {
  if (need === 'shared') return existsSync(SHARED);
  const names = process.platform === 'win32' ? [`${need}.exe`, `${need}.cmd`] : [need];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => names.some((name) => isExecutable(join(folder, name))));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export const isCi = (): boolean => !['', '0', 'false'].includes(process.env.CI ?? '');

/**
 * Declares tests that need something from outside. Without it they are skipped, or fail in CI.
 *
 *     needing(test, 'shared', 'xmllint')('agrees with libxml2', () => { … });
 */
export function needing(test: Test, ...needs: Need[]): (name: string, body: () => unknown) => void {
  const missing = needs.filter((need) => !isPresent(need));
  const reason = `needs ${missing.map((need) => (need === 'shared' ? '../shared' : need)).join(' and ')}`;
  return (name, body) => {
    if (missing.length === 0) {
      test(name, async () => void (await body()));
    } else if (isCi()) {
      test(name, () => {
        throw new Error(`This test ${reason}, and CI may not skip it.`);
      });
    } else {
      test.skip(`${name} (${reason})`);
    }
  };
}
