// The NIST facet tests of the W3C suite, some 4,000 schemas, merged into a few so that a language builds once.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE, cachedFolder, unpackSuite } from '../../support/shared.js';

export interface NistUnit {
  name: string;
  schemas: string[];
  /** Valid or not: the core decides. */
  documents: string[];
}

const UNITS = 4;
const XS = 'http://www.w3.org/2001/XMLSchema';

export function nistUnits(): NistUnit[] {
  const folder = cachedFolder(join(CACHE, 'nist-merged'), merge);
  return Array.from({ length: UNITS }, (_, index) => {
    const name = `nist${index + 1}`;
    const files = readdirSync(join(folder, name)).sort();
    return {
      name,
      schemas: [join(folder, `${name}.xsd`)],
      documents: files.map((file) => join(folder, name, file)),
    };
  });
}

function merge(folder: string): void {
  const root = join(unpackSuite('xsdtests'), 'nistData');
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
  const read = (path: string) =>
    readFileSync(join(root, path), 'utf8').replace(/<\?xml[^>]*>|<!--[^]*?-->/g, '');
  const schemas = paths.filter((path) => /NISTSchema-SV-[^/\\]*\.xsd$/.test(path));
  const bodies: string[][] = Array.from({ length: UNITS }, () => []);
  const places = new Map<string, { unit: number; id: string }>();
  schemas.forEach((path, index) => {
    const place = { unit: Math.floor((index * UNITS) / schemas.length), id: `t${index}` };
    places.set(basename(path, '.xsd'), place);
    bodies[place.unit]!.push(declarationsOf(read(path), basename(path, '.xsd'), place.id));
  });
  bodies.forEach((body, unit) => {
    mkdirSync(join(folder, `nist${unit + 1}`));
    const schema = `<xs:schema xmlns:xs="${XS}" xmlns="urn:nist" targetNamespace="urn:nist">${body.join('\n')}</xs:schema>`;
    writeFileSync(join(folder, `nist${unit + 1}.xsd`), schema);
  });
  for (const path of paths.filter((path) => /NISTXML-SV-[^/\\]*\.xml$/.test(path))) {
    const test = basename(path)
      .replace('NISTXML', 'NISTSchema')
      .replace(/-\d+\.xml$/, '');
    const place = places.get(test);
    if (!place) continue;
    const target = join(folder, `nist${place.unit + 1}`, basename(path).replace('NISTXML-SV-', ''));
    writeFileSync(target, documentOf(read(path), test, place.id));
  }
}

/** The first declaration of each prefix in a file, with the test's own namespace replaced. */
function namespacesOf(text: string, test: string): string {
  const declarations = [...text.matchAll(/(xmlns(?::(?!xsi?=)[^=\s]+)?)="[^"]*"/g)].reverse();
  const byPrefix = new Map(declarations.map(([declaration, name]) => [name, declaration]));
  return [...byPrefix.values()].join(' ').replaceAll(`${test}-NS`, 'urn:nist');
}

/** The test's element and its types, under names of their own. */
function declarationsOf(text: string, test: string, id: string): string {
  const body = text.replace(/<(xs:)?annotation>[^]*?<\/(xs:)?annotation>/g, '');
  let types = /<(xs:)?simpleType[^]*<\/(xs:)?simpleType>/.exec(body)![0];
  [...types.matchAll(/simpleType name="([^"]*)"/g)].forEach(([, name], index) => {
    const mention = new RegExp(`(?<=(name|base|itemType)="((?!xs:)\\w+:)?)${name}(?=")`, 'g');
    types = types.replace(mention, name === `${test}-Type` ? `${id}Type` : `${id}Part${index}`);
  });
  const declared = types.replaceAll('simpleType name', `simpleType ${namespacesOf(body, test)} name`);
  return `<xs:element name="${id}" type="${id}Type"/>${declared}`;
}

/** The test's element alone, without the wrapper that some have. */
function documentOf(text: string, test: string, id: string): string {
  const element = new RegExp(`<(\\w+:)?${test}(?:\\s[^>]*?)?(?:/>|>([^]*?)</(?:\\w+:)?${test}>)`);
  const [, prefix = '', value = ''] = element.exec(text)!;
  return `<${prefix}${id} ${namespacesOf(text, test)}>${value}</${prefix}${id}>`;
}
