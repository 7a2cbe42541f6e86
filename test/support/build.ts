// Builds models from schema text, for the tests of src/build/ and src/model/.
import * as assert from 'uvu/assert';
import type { Test } from 'uvu';
import { buildModel } from '../../src/build/index.js';
import { renderDiagnostic } from '../../src/diagnostics/render.js';
import { DEFAULT_LIMITS } from '../../src/xml/limits.js';
import { createDatatypes } from './datatypes.js';
import { load } from './load.js';

/** A schema document. The XML Schema namespace is the default, and `t` is bound to the target `urn:t`. */
export function schema(body: string, attributes = ''): string {
  return `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t" ${attributes}>${body}</schema>`;
}

export async function buildFrom(entry, { lax = false, limits = {}, xsdVersion = '1.0', ...options } = {}) {
  const { documents, diagnostics: loadDiagnostics } = await load(entry, options);
  const settings = { datatypes: createDatatypes(xsdVersion), lax, limits: { ...DEFAULT_LIMITS, ...limits } };
  const { model, diagnostics: drafts } = buildModel(documents, settings);
  const diagnostics = drafts.map((draft) => renderDiagnostic(draft));
  return { model, diagnostics, loadDiagnostics, codes: diagnostics.map(({ code }) => code) };
}

export function build(body: string, { attributes = '', ...options } = {}) {
  return buildFrom({ content: schema(body, attributes), location: 'main.xsd' }, options);
}

/** Builds a schema that must be sound, and looks its components up by local name. */
export async function buildValid(body: string, options = {}) {
  const { model, diagnostics } = await build(body, options);
  assert.equal(diagnostics, []);
  const finder = (space) => (name: string) => model[space].get(`{urn:t}${name}`);
  return { model, type: finder('types'), element: finder('elements'), group: finder('groups') };
}

export const XSD_1_1 = { xsdVersion: '1.1' };

/** Declares a test for each row: the codes that a schema body must give, separated by spaces. */
export function testFaults(
  test: Test,
  rows: [codes: string, body: string, options?: object][],
  common = {},
): void {
  for (const [expected, body, options] of rows) {
    test(`${expected || 'valid'}: ${body.slice(-120)}`, async () => {
      const { codes, diagnostics } = await build(body, { ...common, ...options });
      assert.is(codes.join(' '), expected);
      for (const { message } of diagnostics) assert.not.match(message, /\{\w+\}/);
    });
  }
}

/**
 * Particles in short: `(a, (b{2,3} | c))*`, with `&` for `all`, `#` for any element, `#other` or `#local`
 * for narrower wildcards, and `@name` for a reference to a global element.
 */
export function particle(text: string): string {
  const tokens = text.match(/\{[\d,]+\}|[#@]?\w+|\S/g)!;
  const read = (): string => {
    const token = tokens.shift()!;
    if (token[0] === '#') return `<any namespace="##${token.slice(1) || 'any'}"${occurs()}/>`;
    if (token[0] === '@') return `<element ref="t:${token.slice(1)}"${occurs()}/>`;
    if (token !== '(') return `<element name="${token}"${occurs()}/>`;
    let kind = 'sequence';
    let body = '';
    while (tokens[0] !== ')') {
      const separator = { ',': 'sequence', '|': 'choice', '&': 'all' }[tokens[0]];
      if (separator) kind = (tokens.shift(), separator);
      else body += read();
    }
    tokens.shift();
    return `<${kind}${occurs()}>${body}</${kind}>`;
  };
  const occurs = () => {
    const range = /^\{(\d+)(,?)(\d*)\}$/.exec(
      { '?': '{0,1}', '*': '{0,}', '+': '{1,}' }[tokens[0]] ?? tokens[0],
    );
    if (!range) return '';
    tokens.shift();
    return ` minOccurs="${range[1]}" maxOccurs="${range[2] ? range[3] || 'unbounded' : range[1]}"`;
  };
  return read();
}

export const complexType = (name: string, body = '', attributes = '') =>
  `<complexType name="${name}" ${attributes}>${body}</complexType>`;

export const derivedType = (name: string, how: string, base: string, body = '', content = 'complexContent') =>
  complexType(name, `<${content}><${how} base="${base}">${body}</${how}></${content}>`);

/** `facets` is like `minLength=1 maxLength=2!`, where `!` means fixed. */
export function simpleType(name: string, base: string, facets = '', attributes = ''): string {
  const children = [...facets.matchAll(/(\w+)=([^ !]*)(!?)/g)].map(
    ([, facet, value, fixed]) => `<${facet} value="${value}"${fixed && ' fixed="true"'}/>`,
  );
  return `<simpleType name="${name}" ${attributes}><restriction base="${base}">${children.join('')}</restriction></simpleType>`;
}
