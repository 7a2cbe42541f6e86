// Small rule sets for the tests. Each runs with the rewrites and without them, and both must agree.
import * as assert from 'uvu/assert';
import { loadRules, schematronOf } from '../../src/api/load-schematron.js';
import { SchemaError } from '../../src/schematron.js';

export const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"';
export const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';

/** The prefix `u` is bound, for functions. */
export function schema(body: string, attributes = 'queryBinding="xslt2"'): string {
  return `<schema ${SCH} ${XSL} xmlns:u="urn:u" ${attributes}><ns prefix="u" uri="urn:u"/>\n${body}</schema>`;
}

export const pattern = (context: string, body: string, attributes = ''): string =>
  `<pattern ${attributes}><rule context="${context}">${body}</rule></pattern>`;

export const escaped = (expression: string): string =>
  expression.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A report that always succeeds, with the value of an expression as its text. */
export const show = (select: string): string =>
  `<report test="true()"><value-of select="${escaped(select)}"/></report>`;

export async function load(body: string, { attributes = undefined, ...options } = {}) {
  return schematronOf(
    await loadRules([{ content: schema(body, attributes), location: 'main.sch' }], options),
  );
}

export async function check(body: string, document: string, options = {}) {
  const [rewritten, plain] = [await load(body, options), await load(body, { ...options, optimize: false })];
  const result = rewritten.validate(document, { maxErrors: Infinity });
  assert.equal(plain.validate(document, { maxErrors: Infinity }), result, 'without rewrites');
  assert.equal(rewritten.validate(document, { maxErrors: Infinity }), result, 'the second time');
  return result;
}

export async function messages(body: string, document: string, options = {}): Promise<string[]> {
  return (await check(body, document, options)).errors.map(({ message }) => message);
}

/** The values of expressions on the root element, as text. */
export async function values(selects: string[], document = '<r/>', { before = '', ...options } = {}) {
  const reports = selects.map((select) => show(select).replace('<value-of', '=<value-of')).join('');
  const texts = await messages(before + pattern('/*', reports), document, options);
  return texts.map((text) => text.replace(/^= ?/, ''));
}

/** Takes rows of an expression and its value. */
export async function assertValues(rows: string[][], document?: string, options = {}): Promise<void> {
  const selects = rows.map(([select]) => select);
  const actual = await values(selects, document, options);
  assert.equal(
    actual.map((value, index) => [selects[index], value]),
    rows,
  );
}

/** The errors of rules that must not load. */
export async function loadErrors(body: string, options = {}) {
  const error = await load(body, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  assert.instance(error, SchemaError);
  return error.diagnostics;
}
