import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse, posix } from 'node:path';
import { unpackSuite } from '../support/shared.js';
import type { Case, Group } from './cases.js';
import { childrenNamed, readCatalogue, type Entry } from './catalogue.js';

/** It imports schemas from the network. */
const LEFT_OUT_SET = 'introspection';
const CONTESTED_STATUS = /^(queried|disputed)/;

/**
 * The XSD 1.0 tests that suite.xml lists, without those that are contested, have no definite verdict,
 * depend on a version of Unicode, or name no schema.
 */
export async function readSchemaSuite(): Promise<Group[]> {
  const root = unpackSuite('xsdtests');
  const groups: Group[] = [];
  for (const reference of childrenNamed(await readCatalogue(join(root, 'suite.xml')), 'testSetRef')) {
    const path = join(root, reference.attributes.href!);
    if (parse(path).name === LEFT_OUT_SET) continue;
    const set = await readCatalogue(path);
    if (!appliesToXsd10(set)) continue;
    groups.push(...childrenNamed(set, 'testGroup').flatMap((group) => readGroup(group, path) ?? []));
  }
  return groups;
}

function readGroup(group: Entry, setPath: string): Group | undefined {
  const set = parse(setPath).name;
  const id = `${set}/${group.attributes.name}`;
  const [schemaTest] = childrenNamed(group, 'schemaTest');
  const schema = appliesToXsd10(group) && schemaTest && readCase(schemaTest, id, setPath);
  if (!schema) return undefined;
  const contributor = basename(dirname(setPath)).replace(/Meta$/, '');
  // NIST has one set for everything, and names like `SV-II-atomic-ID-length-1`.
  const feature = contributor === 'nist' ? id.split('-').at(-2) : set;
  const documents = (schema.valid ? childrenNamed(group, 'instanceTest') : []).flatMap(
    (test) => readCase(test, `${id}/${test.attributes.name}`, setPath) ?? [],
  );
  return { suite: 'xsd', contributor, feature: `${contributor}/${feature}`, schema, documents };
}

function readCase(test: Entry, id: string, setPath: string): Case | undefined {
  const status = childrenNamed(test, 'current')[0]?.attributes.status ?? '';
  const expectations = childrenNamed(test, 'expected').filter(appliesToXsd10);
  const expected = expectations.find(({ attributes }) => attributes.version) ?? expectations[0];
  const validity = expected?.attributes.validity;
  if (!appliesToXsd10(test) || CONTESTED_STATUS.test(status)) return undefined;
  if (validity !== 'valid' && validity !== 'invalid') return undefined;
  const documents = test.children.filter(
    ({ name }) => name === 'schemaDocument' || name === 'instanceDocument',
  );
  const paths = documents.map(({ attributes }) => join(dirname(setPath), attributes.href!));
  return paths.length > 0 ? { id, paths, valid: validity === 'valid' } : undefined;
}

function appliesToXsd10({ attributes: { version } }: Entry): boolean {
  return version === undefined || version.split(' ').includes('1.0');
}

/** The XML 1.0 (fifth edition) and Namespaces tests that need no external entity. */
export function readXmlSuite(): Group[] {
  const root = unpackSuite('xmlconf');
  const cases = readJsonLines<{ id: string; path: string; wellFormed: boolean }>(join(root, 'cases.jsonl'));
  return cases.map(({ id, path, wellFormed }) => ({
    suite: 'xml',
    contributor: path.split('/')[0]!,
    feature: posix.dirname(path).split('/').slice(0, 2).join('/'),
    documents: [{ id: `xmlconf/${id}`, paths: [join(root, path)], valid: wellFormed }],
  }));
}

export function readJsonLines<Line>(path: string): Line[] {
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line) as Line);
}
