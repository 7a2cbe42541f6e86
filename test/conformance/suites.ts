import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse, posix } from 'node:path';
import type { XsdVersion } from '../../src/model/components.js';
import { unpackSuite } from '../support/shared.js';
import type { Case, Group } from './cases.js';
import { childrenNamed, readCatalogue, type Entry } from './catalogue.js';

/** It imports schemas from the network. */
const LEFT_OUT_SET = 'introspection';
const CONTESTED_STATUS = /^(queried|disputed)/;

/**
 * The tests that suite.xml lists for a version of XSD, without those that are contested, have no definite verdict,
 * depend on a version of Unicode, or name no schema.
 */
export async function readSchemaSuite(version: XsdVersion): Promise<Group[]> {
  const root = unpackSuite('xsdtests');
  const groups: Group[] = [];
  for (const reference of childrenNamed(await readCatalogue(join(root, 'suite.xml')), 'testSetRef')) {
    const path = join(root, reference.attributes.href!);
    if (parse(path).name === LEFT_OUT_SET) continue;
    const set = await readCatalogue(path);
    if (!appliesTo(version, set)) continue;
    groups.push(...childrenNamed(set, 'testGroup').flatMap((group) => readGroup(group, path, version) ?? []));
  }
  return groups;
}

function readGroup(group: Entry, setPath: string, version: XsdVersion): Group | undefined {
  const set = parse(setPath).name;
  const id = `${version === '1.1' ? 'xsd11/' : ''}${set}/${group.attributes.name}`;
  const [schemaTest] = childrenNamed(group, 'schemaTest');
  const schema = appliesTo(version, group) && schemaTest && readCase(schemaTest, id, setPath, version);
  if (!schema) return undefined;
  const contributor = basename(dirname(setPath)).replace(/Meta$/, '');
  // NIST has one set for everything, and names like `SV-II-atomic-ID-length-1`.
  const feature = contributor === 'nist' ? id.split('-').at(-2) : set;
  const documents = (schema.valid ? childrenNamed(group, 'instanceTest') : []).flatMap(
    (test) => readCase(test, `${id}/${test.attributes.name}`, setPath, version) ?? [],
  );
  return {
    suite: version === '1.1' ? 'xsd11' : 'xsd',
    contributor,
    feature: `${contributor}/${feature}`,
    schema,
    documents,
  };
}

function readCase(test: Entry, id: string, setPath: string, version: XsdVersion): Case | undefined {
  const status = childrenNamed(test, 'current')[0]?.attributes.status ?? '';
  const expectations = childrenNamed(test, 'expected').filter((expected) => appliesTo(version, expected));
  const expected = expectations.find(({ attributes }) => attributes.version) ?? expectations[0];
  const validity = expected?.attributes.validity;
  if (!appliesTo(version, test) || CONTESTED_STATUS.test(status)) return undefined;
  if (validity !== 'valid' && validity !== 'invalid') return undefined;
  const documents = test.children.filter(
    ({ name }) => name === 'schemaDocument' || name === 'instanceDocument',
  );
  const paths = documents.map(({ attributes }) => join(dirname(setPath), attributes.href!));
  return paths.length > 0 ? { id, paths, valid: validity === 'valid' } : undefined;
}

/** The suite also uses `version` for what a processor chooses to support. xsdkit has all of XPath in type alternatives. */
const VERSION_TOKENS = { '1.0': ['1.0'], '1.1': ['1.1', 'full-xpath-in-CTA'] };

function appliesTo(version: XsdVersion, { attributes }: Entry): boolean {
  return attributes.version?.split(' ').some((token) => VERSION_TOKENS[version].includes(token)) ?? true;
}

/** The XML 1.0 (fifth edition) and Namespaces tests that need no external entity. */
interface XmlCase {
  id: string;
  path: string;
  wellFormed: boolean;
}

const XML_1_1_MANIFESTS = [
  'ibm/xml-1.1/ibm_valid.xml',
  'ibm/xml-1.1/ibm_invalid.xml',
  'ibm/xml-1.1/ibm_not-wf.xml',
  'eduni/xml-1.1/xml11.xml',
  'eduni/namespaces/1.1/rmt-ns11.xml',
];

/** The tests of XML 1.1 that have a definite result, use namespaces rightly, and need no external entity. */
function readXml11Cases(root: string, manifest: string): XmlCase[] {
  const text = readFileSync(join(root, manifest), 'utf8').replace(/<!--[^]*?-->/g, '');
  return [...text.matchAll(/<TEST\s[^>]*>/g)].flatMap(([tag]) => {
    const pairs = Array.from(tag.matchAll(/(\w+)\s*=\s*"([^"]*)"/g), ([, name, value]) => [name, value]);
    const { ID, URI, TYPE, VERSION, NAMESPACE, ENTITIES = 'none' } = Object.fromEntries(pairs);
    if (VERSION === '1.0' || TYPE === 'error' || NAMESPACE === 'no' || ENTITIES !== 'none') return [];
    return [{ id: ID, path: posix.join(posix.dirname(manifest), URI), wellFormed: TYPE !== 'not-wf' }];
  });
}

export function readXmlSuite(): Group[] {
  const root = unpackSuite('xmlconf');
  const cases = [
    ...readJsonLines<XmlCase>(join(root, 'cases.jsonl')),
    ...XML_1_1_MANIFESTS.flatMap((manifest) => readXml11Cases(root, manifest)),
  ];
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
