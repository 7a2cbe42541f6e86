// Compares two documents as libxml2 reads them. The schema is asked only which names may be written in more
// than one way, or in any order; everything else must be the same to the character.
import { ParseOption, XmlCData, XmlDocument, XmlElement, XmlText } from 'libxml2-wasm';
import { clarkName, XSI_NAMESPACE } from '../../../src/model/names.js';

const PARSE =
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_NOWARNING |
  ParseOption.XML_PARSE_HUGE |
  ParseOption.XML_PARSE_DTDATTR;
const XSI_TYPE = `{${XSI_NAMESPACE}}type`;
const BOOLEANS = { 1: 'true', 0: 'false' };

/** The primitives that each element or `@attribute` may have, and the elements that `xs:all` groups hold. */
export function leewayOf(model) {
  const primitives = new Map();
  const unordered = new Set();
  const seen = new Set();
  const pending = [...model.elements.values(), ...model.attributes.values(), ...model.types.values()];
  for (const component of pending) {
    if (seen.has(component)) continue;
    seen.add(component);
    const { kind, name, content, attributeUses = [], particles = [] } = component;
    if (kind === 'element' || kind === 'attribute') {
      const key = (kind === 'attribute' ? '@' : '') + clarkName(name);
      const types = [component, ...(component.alternatives ?? [])].map(({ type }) => type);
      primitives.set(key, [...(primitives.get(key) ?? []), ...types.flatMap(primitivesOf)]);
      pending.push(...types);
    }
    if (content?.particle) pending.push(content.particle.term);
    pending.push(...attributeUses.map((use) => use.declaration), ...particles.map(({ term }) => term));
    const members =
      kind === 'all' ? particles.flatMap(({ term }) => (term.name ? [term, ...term.substitutes] : [])) : [];
    for (const member of members) unordered.add(clarkName(member.name));
  }
  return { primitives, unordered };
}

/** None for a type whose text is taken as it is. */
function primitivesOf(type) {
  if (type.content)
    return type.content.type
      ? primitivesOf(type.content.type)
      : type.content.kind === 'mixed'
        ? []
        : ['none'];
  if (type.itemType) return ['token', ...primitivesOf(type.itemType)];
  if (type.memberTypes) return type.memberTypes.flatMap(primitivesOf);
  return (type.facets.whiteSpace?.value ?? 'preserve') === 'preserve' ? [] : [type.primitive];
}

/** The first difference, if there is one. */
export function differenceBetween(original, copy, leeway) {
  const documents = [original, Buffer.from(copy)].map((bytes) =>
    XmlDocument.fromBuffer(bytes, { option: PARSE }),
  );
  try {
    return compare(read(documents[0].root), read(documents[1].root), '', leeway);
  } finally {
    for (const document of documents) document.dispose();
  }
}

/** A processing instruction has no `next` of its own. */
const nextOf = (node) => Reflect.get(XmlElement.prototype, 'next', node);

function read(node) {
  const nameOf = ({ namespaceUri, name }) => clarkName({ namespace: namespaceUri, localName: name });
  const element = {
    node,
    name: nameOf(node),
    attributes: new Map(node.attrs.map((it) => [nameOf(it), it.value])),
    children: [],
    texts: [''],
  };
  for (let child = node.firstChild; child; child = nextOf(child)) {
    if (child instanceof XmlText || child instanceof XmlCData)
      element.texts[element.children.length] += child.content;
    if (child instanceof XmlElement) element.texts[element.children.push(read(child))] = '';
  }
  return element;
}

function compare(a, b, parentPath, leeway) {
  const path = `${parentPath}/${a.node.name}`;
  if (a.name !== b.name) return `${path}: ${a.name} became ${b.name}`;
  const differs = (primitives, x, y) =>
    x === undefined || y === undefined || !isSameValue(primitives, x, a.node, y, b.node);

  for (const name of new Set([...a.attributes.keys(), ...b.attributes.keys()])) {
    const primitives = name.startsWith(`{${XSI_NAMESPACE}}`)
      ? ['QName', 'boolean', 'token']
      : (leeway.primitives.get(`@${name}`) ?? []);
    const [x, y] = [a.attributes.get(name), b.attributes.get(name)];
    if (differs(primitives, x, y)) return `${path}/@${name}: '${x}' became '${y}'`;
  }
  if (a.children.length !== b.children.length)
    return `${path}: ${a.children.length} children became ${b.children.length}`;

  const primitives = a.attributes.has(XSI_TYPE) ? ANY_PRIMITIVE : (leeway.primitives.get(a.name) ?? []);
  const changed = a.texts.findIndex((text, index) => differs(primitives, text, b.texts[index]));
  if (changed >= 0) return `${path}: '${a.texts[changed]}' became '${b.texts[changed]}'`;

  const inAnyOrder =
    a.children.every(({ name }) => leeway.unordered.has(name)) &&
    new Set(a.children.map(({ name }) => name)).size === a.children.length;
  for (const [index, child] of a.children.entries()) {
    const other = (inAnyOrder && b.children.find(({ name }) => name === child.name)) || b.children[index];
    const difference = compare(child, other, path, leeway);
    if (difference) return difference;
  }
  return undefined;
}

const ANY_PRIMITIVE = ['token', 'boolean', 'decimal', 'double', 'hexBinary', 'base64Binary', 'QName'];

function isSameValue(primitives, x, xNode, y, yNode) {
  if (primitives.length === 0) return x === y;
  const [xWords, yWords] = [x, y].map((text) => text.split(/[ \t\r\n]+/).filter(Boolean));
  if (primitives.includes('base64Binary') && xWords.join('') === yWords.join('')) return true;
  const isSameWord = (word, index) =>
    primitives.some((it) => canonicalWord(it, word, xNode) === canonicalWord(it, yWords[index], yNode));
  return xWords.length === yWords.length && xWords.every(isSameWord);
}

function canonicalWord(primitive, word, node) {
  switch (primitive) {
    case 'boolean':
      return BOOLEANS[word] ?? word;
    case 'decimal':
      // Only integers may be respelt: a decimal keeps its digits.
      return /^[-+]?\d+$/.test(word) ? String(BigInt(word)) : word;
    case 'float':
    case 'double': {
      const number = Number(word.replace('INF', 'Infinity'));
      return Number.isNaN(number) ? word : Object.is(number, -0) ? '-0' : String(number);
    }
    case 'hexBinary':
      return word.toUpperCase();
    case 'QName':
    case 'NOTATION': {
      const [localName, prefix = ''] = word.split(':').reverse();
      return `{${node.namespaces[prefix] ?? (prefix && `?${prefix}`)}}${localName}`;
    }
    default:
      return word;
  }
}
