// The cases of the W3C's QT3 suite for XPath 2.0.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE, cachedFolder, sharedPath } from '../../support/shared.js';
import { isElement, parseXml, type Element } from '../../xpath/xml.js';

export interface Environment {
  element: Element;
  /** What its file names are relative to. */
  folder: string;
}

export interface Case {
  name: string;
  set: string;
  folder: string;
  expression: string;
  environment?: Environment;
  expected: Element;
}

export const elementsOf = (parent: Element | undefined, name?: string): Element[] =>
  (parent?.children ?? []).filter(isElement).filter((child) => !name || child.name === name);

export const textOf = (element: Element): string =>
  element.children.filter((child) => typeof child === 'string').join('');

const readRoot = (path: string) => parseXml(readFileSync(path, 'utf8')).find(isElement);

const environmentsOf = (root: Element, folder: string) =>
  elementsOf(root, 'environment').map((element): [string, Environment] => [
    element.attributes.name,
    { element, folder },
  ]);

export function readCases(isChosen: (id: string) => boolean): Case[] {
  const suite = cachedFolder(join(CACHE, 'qt3tests'), (folder) => {
    execFileSync('tar', ['-xf', sharedPath('w3c', 'qt3tests.tar.xz'), '-C', folder, '--strip-components=1']);
  });
  const listed = new Map<string, Set<string>>();
  for (const line of readFileSync(join(suite, 'cases-xp20.jsonl'), 'utf8').trim().split('\n')) {
    const { set, file, name } = JSON.parse(line);
    if (isChosen(`qt3:${set}/${name}`)) listed.set(file, (listed.get(file) ?? new Set()).add(name));
  }
  const common = environmentsOf(readRoot(join(suite, 'catalog.xml')), suite);
  return [...listed].flatMap(([file, names]) => {
    const root = readRoot(join(suite, file));
    const folder = dirname(join(suite, file));
    const environments = new Map([...common, ...environmentsOf(root, folder)]);
    const chosen = elementsOf(root, 'test-case').filter(({ attributes }) => names.has(attributes.name));
    return chosen.map((element) => {
      const [test] = elementsOf(element, 'test');
      const [own] = elementsOf(element, 'environment');
      return {
        name: element.attributes.name,
        set: root.attributes.name,
        folder,
        expression: test.attributes.file
          ? readFileSync(join(folder, test.attributes.file), 'utf8')
          : textOf(test),
        environment: own && (environments.get(own.attributes.ref ?? '\0') ?? { element: own, folder }),
        expected: elementsOf(elementsOf(element, 'result')[0])[0],
      };
    });
  });
}
