// Whether a copy means what its original does. It may spell a value another way, write out a default, or leave out
// an `xsi:type` that names the declared type: a validating reader sees no difference.
import { isDeepStrictEqual } from 'node:util';
import { builtInDatatypes } from '../../../src/node.js';
import { judgeOf } from './judge.js';

const xs = await builtInDatatypes();
const SAYS_NOTHING = new Set(['$schemaLocation', '$noNamespaceSchemaLocation', '$xmlns']);

/** The zone counts, although it is no part of the value. */
const withZone = (type) => (text) => [type.canonical(text), /[-+](?!00:00)\d\d:\d\d$/.exec(text)?.[0]];
const decoders = {
  'xs:decimal': (text) => xs.decimal.canonical(text),
  'xs:duration': (text) => xs.duration.canonical(text),
  'xs:float': (value) => (typeof value === 'number' ? Math.fround(value) : value),
  ...Object.fromEntries(
    ['dateTime', 'date', 'time', 'gYearMonth', 'gYear', 'gMonthDay', 'gMonth', 'gDay'].map((name) => [
      `xs:${name}`,
      withZone(xs[name]),
    ]),
  ),
};
const convert = Object.fromEntries(
  Object.entries(decoders).map(([name, decode]) => [name, { decode, encode: String }]),
);

/** Returns a function that gives the first fault of a copy, if it has one. */
export function valueJudgeOf(schema) {
  const judge = judgeOf(schema);
  const meaningOf = (bytes) =>
    essenceOf(schema.decode(withoutNeedlessTypes(bytes, schema.model), { convert }));
  return (original: Buffer, copy: Buffer): string | undefined => {
    const fault = attempt(() => judge(original, copy));
    if (!fault) return undefined;
    return attempt(() => isDeepStrictEqual(meaningOf(original), meaningOf(copy))) === true
      ? undefined
      : fault;
  };
}

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return `it cannot be compared: ${error.message}`;
  }
}

function essenceOf(data, isExtra = false) {
  if (Array.isArray(data)) return data.map((item) => essenceOf(item));
  if (typeof data !== 'object' || data === null || data instanceof Uint8Array) return data;
  const isEmpty = (value) => Object.keys(value).length === 0;
  const entries = Object.entries(data)
    .filter(([key, value]) => !SAYS_NOTHING.has(key) && !(key === '$nil' && value === false))
    .map(([key, value]) => [key, essenceOf(value, key === '$extra')])
    .filter(([key, value]) => !((isExtra || key === '$extra') && isEmpty(value)));
  return Object.fromEntries(entries);
}

function withoutNeedlessTypes(bytes: Buffer, model): Buffer {
  const declared = declaredTypesOf(model);
  const typed =
    /(<(?:[^\s:<>]+:)?([^\s:<>]+)(?:\s[^<>]*?)?)\s[\w.-]+:type\s*=\s*["']\s*(?:[^"':]+:)?([^"'\s]+)\s*["']/g;
  const text = bytes.toString('latin1').replace(typed, (whole, start, element, type) => {
    const types = [...(declared.get(element) ?? [])];
    return types.length === 1 && types[0].name?.localName === type ? start : whole;
  });
  return Buffer.from(text, 'latin1');
}

/** By the local names of the elements. */
function declaredTypesOf(model) {
  const declared = new Map();
  const components = new Set([...model.elements.values(), ...model.types.values()]);
  for (const { kind, name, type, content, particles = [] } of components) {
    if (kind === 'element')
      declared.set(name.localName, new Set([...(declared.get(name.localName) ?? []), type]));
    for (const part of [type, content?.particle?.term, ...particles.map(({ term }) => term)]) {
      if (part) components.add(part);
    }
  }
  return declared;
}
